#include "core/data/reading/records.h"

#include "core/base/names_of.h"
#include "core/data/names.h"
#include "core/data/reading/calendar.h"
#include "core/data/reading/numbers.h"

#include <algorithm>
#include <cmath>
#include <unordered_map>

namespace epifront::reading {
namespace {

constexpr int noDate = -1;
constexpr int brokenDate = -2;

void tally(Unreadable& unreadable, std::string_view cell, std::size_t line) {
    if (unreadable.count++ == 0)
        unreadable = {1, shown(firstBytes(cell, 60)), line};
}

Sense senseOfColumns(const Layout& layout) {
    return namesStrata(namesOf(layout.slices, &Slice::label)) ? Sense::Stratum : Sense::Place;
}

// Until the whole column has been seen, a group's dates hold positions in written_.
class RecordReader {
public:
    RecordReader(const Layout& layout, Decisions& decisions) : layout_(layout), decisions_(decisions) {
        for (const Profile& label : layout.labels)
            records_.dimensions.emplace_back(Dimension{label.heading}).heading.text = columnName(label);
        if (layout.labelledColumns)
            records_.dimensions.push_back({{"columns", senseOfColumns(layout)}});
        records_.measures = layout.measures;
        records_.unreadable.resize(layout.measures.size());
        records_.caseList = layout.caseList;
        labelNumbers_.resize(records_.dimensions.size());
        above_.resize(layout.filledDown.size());
        for (const Slice& slice : layout.slices)
            sliceDates_.push_back(layout.time.columns.empty() ? dateNumber(slice.date, 0) : noDate);
    }

    // False if the row has no date, and so is no row of data.
    bool add(Cells& cells, std::size_t line) {
        for (std::size_t i = 0; i < above_.size(); ++i) {
            std::string_view& cell = cells[layout_.filledDown[i]];
            if (!cell.empty())
                above_[i] = cell;
            cell = above_[i];
        }
        const int rowDate = layout_.slices[0].date.empty() ? dateOfRow(cells, line) : 0;
        if (rowDate < 0) {
            noteUndated(cells, rowDate, line);
            return false;
        }
        if (!layout_.slices[0].date.empty() && !hasNumber(cells))
            return false;
        RowGroup* group = nullptr;
        for (std::size_t s = 0; s < layout_.slices.size(); ++s) {
            const Slice& slice = layout_.slices[s];
            if (!readValues(slice, cells, line))
                continue;
            int date = slice.date.empty() ? rowDate : sliceDates_[s];
            if (date == noDate) // a column for each year
                date = dateOfRow(cells, line, slice.date);
            if (date < 0) {
                noteUndated(cells, date, line);
                return false;
            }
            if (!group || layout_.labelledColumns)
                group = &groupOf(cells, slice.label);
            group->dates.push_back({date});
            group->values.insert(group->values.end(), values_.begin(), values_.end());
        }
        if (group && layout_.population && !layout_.labelledColumns &&
            (!group->population || group->dates.size() % 16 == 0))
            if (const auto population = numberIn(cells[*layout_.population], layout_.decimal);
                population >= 1.0)
                group->population = population;
        return true;
    }

    Result<Records> finish() {
        if (broken_.count > 0)
            EPIFRONT_CHECK(decisions_.ask(
                {"unreadable",
                 message("\"%1\" cannot be read as a date. Correct it, or have unreadable cells skipped.",
                         broken_.first),
                 {{"skip", message("Skip what cannot be read")}}},
                broken_.line));
        if (const Unreadable& first = broken_.count > 0 ? broken_ : undated_; first.count > 0)
            decisions_.notes.push_back(message("Rows without a date were left out: %1, the first on line %2.",
                                               broken_.count + undated_.count, first.line));
        if (records_.groups.empty())
            return failAt(decisions_.at(), "No row has both a date and a number.");
        EPIFRONT_TRY(const std::vector<Date> dates,
                     settleDates(std::move(written_), layout_.time.senses, decisions_));
        for (RowGroup& group : records_.groups)
            for (Date& date : group.dates)
                date = dates[date.serial];
        return std::move(records_);
    }

private:
    int dateNumber(const std::string& text, std::size_t line) {
        const auto [known, added] = dateNumbers_.try_emplace(text, noDate);
        if (!added)
            return known->second;
        const Stamp stamp = stampOf(text);
        if (stamp.form != Stamp::Form::None) {
            known->second = static_cast<int>(written_.size());
            written_.push_back({shown(text), line, stamp});
        } else if (const Heading words = headingOf(text);
                   text.find_first_of("0123456789") != std::string::npos && text.size() <= 30 &&
                   !words.has({Sense::Total, Sense::Ignored})) {
            known->second = brokenDate;
        }
        return known->second;
    }

    int dateOfRow(const Cells& cells, std::size_t line, std::string_view year = {}) {
        timeKey_ = year;
        for (const std::size_t column : layout_.time.columns) {
            std::string_view cell = cells[column];
            if (cell.empty())
                return noDate;
            if (layout_.time.columns.size() > 1 && cell.ends_with(".0"))
                cell = cell.substr(cell.starts_with(Grid::numberMark) ? 1 : 0,
                                   cell.size() - (cell.starts_with(Grid::numberMark) ? 3 : 2));
            timeKey_.append(timeKey_.empty() ? "" : " ").append(cell);
        }
        // A note under the table, such as a year alone, must not be taken into the calendar.
        if (!dateNumbers_.contains(timeKey_) && !layout_.caseList && !hasValue(cells))
            return noDate;
        return dateNumber(timeKey_, line);
    }

    template <class Test>
    [[nodiscard]] bool anyValue(const Cells& cells, const Test& holds) const {
        for (const Slice& slice : layout_.slices)
            for (const Slice::Value& value : slice.values)
                if (holds(cells[value.column]))
                    return true;
        return false;
    }
    [[nodiscard]] bool hasValue(const Cells& cells) const {
        return anyValue(cells, [](std::string_view cell) { return !cell.empty(); });
    }
    [[nodiscard]] bool hasNumber(const Cells& cells) const {
        return anyValue(cells, [](std::string_view cell) { return numberFormOf(cell) != NumberForm::None; });
    }

    void noteUndated(const Cells& cells, int date, std::size_t line) {
        const auto filled =
            std::count_if(cells.begin(), cells.end(), [](std::string_view cell) { return !cell.empty(); });
        if (layout_.caseList ? filled < 2 && cells.size() > 1 : !hasNumber(cells))
            return;
        if (!layout_.caseList && std::any_of(cells.begin(), cells.end(), isTotalLabel))
            return;
        tally(date == brokenDate ? broken_ : undated_, timeKey_, line);
    }

    // False if the slice has no number at all.
    bool readValues(const Slice& slice, const Cells& cells, std::size_t line) {
        values_.assign(layout_.measures.size(), layout_.caseList ? 1 : NAN);
        bool any = layout_.caseList;
        for (const Slice::Value& value : slice.values) {
            const std::string_view cell = cells[value.column];
            if (const auto number = numberIn(cell, layout_.decimal)) {
                values_[value.measure] = *number;
                any = true;
            } else if (!isMissing(cell)) {
                tally(records_.unreadable[value.measure], cell, line);
            }
        }
        return any;
    }

    RowGroup& groupOf(const Cells& cells, const std::string& columnLabel) {
        groupKey_ = columnLabel;
        for (const Profile& label : layout_.labels)
            (groupKey_ += Grid::separator) += cells[label.column];
        const auto [known, added] = groupNumbers_.try_emplace(groupKey_, records_.groups.size());
        if (!added)
            return records_.groups[known->second];
        RowGroup& group = records_.groups.emplace_back();
        for (std::size_t d = 0; d < records_.dimensions.size(); ++d) {
            const std::string label =
                d < layout_.labels.size() ? shown(cells[layout_.labels[d].column]) : columnLabel;
            std::vector<std::string>& labels = records_.dimensions[d].labels;
            const std::string key = foldedName(label);
            const auto [number, first] = labelNumbers_[d].try_emplace(key, labels.size());
            if (first)
                labels.push_back(key.empty() ? "" : label);
            group.labels.push_back(number->second);
        }
        if (layout_.time.columns.empty()) {
            group.dates.reserve(layout_.slices.size());
            group.values.reserve(layout_.slices.size() * layout_.measures.size());
        }
        return group;
    }

    const Layout& layout_;
    Decisions& decisions_;
    Records records_;
    std::vector<WrittenDate> written_;
    std::vector<int> sliceDates_;
    std::unordered_map<std::string, int> dateNumbers_;
    std::unordered_map<std::string, std::size_t> groupNumbers_;
    std::vector<std::unordered_map<std::string, std::uint32_t>> labelNumbers_;
    std::vector<std::string> above_;
    Unreadable undated_;
    Unreadable broken_;
    std::vector<double> values_;
    std::string timeKey_;
    std::string groupKey_;
};

} // namespace

Result<Records> recordsOf(Grid& grid, const Frame& frame, const Layout& layout, Decisions& decisions) {
    // Short rows under a wide header cost as much as full ones, so the file's size does not bound this.
    constexpr std::size_t mostCells = 250'000'000;
    const std::size_t width = std::max(grid.width(), layout.slices.size() * layout.measures.size());
    if (grid.rows() * width > mostCells)
        return failAt(decisions.at(),
                      "The table spans %1 rows and %2 columns, more than the limit of %3 million cells.",
                      grid.rows(), width, mostCells / 1'000'000);
    RecordReader reader(layout, decisions);
    Cells cells;
    std::size_t overlong = 0; // rows with a number past the end of the header
    std::size_t firstOverlong = 0;
    for (std::size_t row = frame.firstRow; row < grid.rows(); ++row) {
        if (grid.packedRow(row) == frame.header)
            continue;
        grid.read(row, cells);
        const bool spills = frame.headerWidth > 0 && cells.size() > frame.headerWidth &&
                            numberFormOf(cells[frame.headerWidth]) != NumberForm::None;
        cells.resize(grid.width());
        if (reader.add(cells, grid.line(row)) && spills && overlong++ == 0)
            firstOverlong = grid.line(row);
        if (row % 256 == 0) {
            if (decisions.progress.stopRequested())
                return cancelled();
            decisions.progress.report(0.3 +
                                      0.5 * static_cast<double>(row) / static_cast<double>(grid.rows()));
            grid.releaseBefore(row);
        }
    }
    if (overlong > 0)
        return failAt(decisions.at(firstOverlong),
                      "This row has more cells than the header has names. A number or a name that holds the "
                      "separator must be in quotation marks.");
    return reader.finish();
}

} // namespace epifront::reading
