// The part that each column plays: date, label, population, or the values of some series.
#pragma once

#include "core/data/reading/time_columns.h"

namespace epifront::reading {

// Cells of a row that belong to one date and one region.
struct Slice {
    struct Value {
        std::size_t column;
        std::size_t measure;
    };

    std::string date;  // from the heading: the date, or the year of the row's week or month
    std::string label; // from the heading, where there are columns for each region or age
    std::vector<Value> values;
};

struct Layout {
    TimeColumns time; // no columns where dates run across
    std::vector<Profile> labels;
    bool labelledColumns = false; // the slices' labels are one more label of each value
    std::vector<Heading> measures;
    std::vector<Slice> slices;
    std::optional<std::size_t> population;
    std::vector<std::size_t> filledDown; // columns of merged cells: a blank repeats the cell above
    bool caseList = false;               // each row is one case
    char decimal = '.';
};

// `names` are the sheet's and the file's: what names a series when its column does not.
// Makes the choices "rows" and "columns".
Result<Layout> layoutOf(const Grid& grid, const Frame& frame, const std::vector<std::string>& names,
                        Decisions& decisions);

} // namespace epifront::reading
