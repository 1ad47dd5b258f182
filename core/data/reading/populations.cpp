#include "core/data/reading/populations.h"

#include "core/base/text.h"
#include "core/data/names.h"
#include "core/data/reading/numbers.h"

#include <algorithm>

namespace epifront::reading {
namespace {

std::string keyOfPlaces(Path places) {
    std::transform(places.begin(), places.end(), places.begin(), nameKey);
    std::sort(places.begin(), places.end());
    return joined(places, "|");
}

} // namespace

Result<PopulationTable> PopulationTable::read(const Grid& grid, Decisions& decisions) {
    EPIFRONT_TRY(const Frame frame, frameOf(grid, decisions));
    std::vector<Profile> labels = profilesOf(grid, frame);
    const auto found = std::find_if(labels.begin(), labels.end(), [](const Profile& p) {
        return p.heading.has(Sense::Population) && !p.heading.has(measureSenses) && p.numbers > 0;
    });
    if (found == labels.end())
        return failAt(decisions.at(), "No column of this table is headed \"population\".");
    const std::size_t column = found->column;
    EPIFRONT_TRY(const char decimal, settleDecimalMark(grid, frame, {{column, true}}, decisions));
    std::erase_if(labels, [](const Profile& p) {
        return p.numbers > 0 ? p.numeric() : p.heading.has({Sense::Continent, Sense::Ignored});
    });

    PopulationTable table;
    table.file = decisions.file;
    table.entries_.reserve(grid.rows());
    table.byPath_.reserve(grid.rows());
    Cells cells;
    for (std::size_t row = frame.firstRow; row < grid.rows(); ++row) {
        grid.read(row, cells, grid.width());
        const auto population = numberIn(cells[column], decimal);
        if (!(population >= 1.0))
            continue;
        const std::size_t number = table.entries_.size();
        Entry& entry = table.entries_.emplace_back(Entry{*population});
        Path places;
        for (const Profile& label : labels) {
            const std::string_view cell = cells[label.column];
            if (cell.empty())
                continue;
            if (!label.heading.has(Sense::Code))
                places.emplace_back(cell);
            if (label.distinct == label.rows)
                entry.names.emplace_back(cell);
            if (auto [known, added] = table.byLabel_.try_emplace(nameKey(cell), number);
                !added && known->second != number)
                known->second.reset();
        }
        // Rows for several years or ages leave it open which is meant.
        if (auto [known, added] = table.byPath_.try_emplace(keyOfPlaces(std::move(places)), number);
            known->second && table.entries_[*known->second].population != *population)
            known->second.reset();
    }
    return table;
}

const PopulationTable::Entry* PopulationTable::find(const Path& path) const {
    if (path.empty())
        return nullptr;
    if (const auto whole = byPath_.find(keyOfPlaces(path)); whole != byPath_.end())
        return whole->second ? &entries_[*whole->second] : nullptr;
    const auto one = path.size() == 1 ? byLabel_.find(nameKey(path[0])) : byLabel_.end();
    return one != byLabel_.end() && one->second ? &entries_[*one->second] : nullptr;
}

} // namespace epifront::reading
