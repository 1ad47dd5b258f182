// Everything that was read from one file, and how a region and a series are picked from it.
#pragma once

#include "core/base/result.h"
#include "core/base/table.h"
#include "core/data/choices.h"
#include "core/data/data_reference.h"

#include <string_view>

namespace epifront {

struct Dataset {
    std::string file;
    std::string credit;
    Choices choices;                        // the overrides that it was read with
    std::vector<Region> regions;            // never empty; sorted by name
    std::string mainSeries = "cases";       // a role or a name: what the file is about
    std::string wholeName;                  // what its regions make up together, if the file says
    std::optional<double> wholePopulation;  // of that whole
    std::optional<std::size_t> total;       // the region that is the file's own total of all the others
    std::vector<Message> notes;             // what was assumed or left out; to be shown to the user
    std::vector<Question> guesses;          // likely readings that nothing proves, each with the other answer
    std::map<std::string, Question> doubts; // by the series (or "all") that cannot be used unanswered
    std::uint32_t checksum = 0; // CRC-32 of the file's bytes, plus those of the files joined to it

    // False if the file has changed since, or is another of the same name, as pasted tables are.
    [[nodiscard]] bool isSourceOf(const DataReference& data) const {
        return file == data.file && choices == data.choices && checksum == data.checksum;
    }
};

// By name or code, ignoring case, accents and underscores. "all" is the sum of the regions, each person
// counted once. An empty name means the only region, or else the file's own total.
Result<Region> findRegion(const Dataset& dataset, std::string_view name);

struct Selection {
    std::string region; // as for findRegion()
    std::string series; // a role or a column; empty for the file's main series
    DateRange range;
    std::optional<double> population; // in place of the region's own
    std::vector<std::string> repairs; // from repairNames()
};

// In the result, findSeries(*region, series) is never null. The region keeps all its dates.
Result<DataReference> selectData(const Dataset& dataset, const Selection& selection);

// region,series,first,last: a row for each series of each region.
Table contentsOf(const Dataset& dataset);

} // namespace epifront
