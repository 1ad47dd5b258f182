#include "core/data/reading/table_reading.h"

#include "core/base/files.h"
#include "core/base/names_of.h"
#include "core/data/reading/containers.h"
#include "core/data/reading/meaning.h"
#include "core/data/reading/places.h"
#include "core/data/reading/strata.h"

#include <algorithm>

#include <zlib.h>

namespace epifront::reading {
namespace {

Result<Dataset> datasetOf(Grid& grid, Decisions& decisions, const PopulationTable* populations) {
    std::string stem = pathToUtf8(pathFromUtf8(decisions.file).filename());
    stem = stem.substr(0, stem.find('.', 1));
    EPIFRONT_TRY(const Frame frame, frameOf(grid, decisions));
    EPIFRONT_TRY(const Layout layout, layoutOf(grid, frame, {grid.name, stem}, decisions));
    EPIFRONT_TRY(Records records, recordsOf(grid, frame, layout, decisions));
    grid = {};
    EPIFRONT_TRY(const DimensionUses uses, usesOfDimensions(records, decisions));
    EPIFRONT_TRY(Parts parts, partsOf(records, uses, decisions));
    decisions.progress.report(0.9);
    Dataset dataset{.file = decisions.file, .choices = decisions.overrides};
    EPIFRONT_CHECK(settleMeaning(parts, dataset, decisions));
    EPIFRONT_CHECK(joinStrata(parts.parts, records, uses, dataset.mainSeries, decisions));
    EPIFRONT_CHECK(nameRegions(std::move(parts.parts), records, uses, populations, stem, dataset, decisions));
    dataset.notes = decisions.notes;
    dataset.guesses = decisions.guesses;
    return dataset;
}

Import importGrid(Grid& grid, Decisions decisions, const PopulationTable* populations) {
    constexpr std::size_t previewRows = 100;
    constexpr std::size_t previewColumns = 60;
    std::vector<std::vector<std::string>> preview;
    for (std::size_t row = 0; row < grid.rows() && grid.line(row) <= previewRows; ++row) {
        const Cells cells = grid.cells(row);
        preview.resize(grid.line(row));
        for (std::size_t c = 0; c < std::min(cells.size(), previewColumns); ++c)
            preview.back().push_back(shown(firstBytes(cells[c], 200)));
    }
    auto dataset = datasetOf(grid, decisions, populations);
    return {std::move(dataset), std::move(decisions.question), std::move(decisions.made), std::move(preview)};
}

// A sheet that names its cases beats one that does not; then the one with more values wins.
std::pair<int, std::size_t> meritOfSheet(const Import& import, std::size_t rows) {
    if (!import.dataset)
        return {import.question ? 2 : 0, rows};
    bool named = false;
    std::size_t values = 0;
    for (const Region& region : import.dataset->regions) {
        if (const Series* series = findSeries(region, import.dataset->mainSeries)) {
            named = named || (series->role == "cases" && headingOf(series->name).has(Sense::Cases));
            values += series->dates.size() > 1 ? series->dates.size() : 0;
        }
    }
    return {values == 0 || import.dataset->mainSeries != "cases" ? 1 : named && values >= 5 ? 3 : 2, values};
}

Import importBestGrid(std::string bytes, Decisions decisions, const PopulationTable* populations) {
    auto grids = gridsIn(std::move(bytes), decisions);
    if (!grids)
        return {Failure(std::move(grids.error())), std::nullopt, std::move(decisions.made)};
    if (grids->size() == 1 && (*grids)[0].name.empty())
        return importGrid((*grids)[0], std::move(decisions), populations);

    const std::vector<std::string> sheets = namesOf(*grids);
    std::optional<Import> best;
    std::pair<int, std::size_t> highest;
    for (Grid& grid : *grids) {
        Decisions own = decisions;
        const std::string name = grid.name;
        const auto wanted = own.choose("sheet", name, sheets);
        if (!wanted)
            return {Failure(wanted.error()), std::nullopt, std::move(own.made)};
        if (*wanted != name)
            continue;
        if (sheets.size() > 1 && !own.given("sheet"))
            own.notes.push_back(
                message("The sheet \"%1\" was read, as the likeliest of %2.", name, sheets.size()));
        const std::size_t rows = grid.rows();
        Import import = importGrid(grid, std::move(own), populations);
        if (!import.dataset && import.dataset.error().cancelled)
            return import;
        if (const auto merit = meritOfSheet(import, rows); !best || merit > highest) {
            highest = merit;
            best = std::move(import);
        }
    }
    return std::move(*best);
}

} // namespace

Import readTables(std::string bytes, Decisions decisions, const PopulationTable* populations) {
    const Place place = decisions.at();
    const auto checksum = crc32_z(0, reinterpret_cast<const Bytef*>(bytes.data()), bytes.size());
    try {
        Import import = importBestGrid(std::move(bytes), std::move(decisions), populations);
        if (import.dataset)
            import.dataset->checksum = static_cast<std::uint32_t>(checksum);
        return import;
    } catch (const std::bad_alloc&) {
        return {failAt(place, "There is not enough memory for this file. Save a part of it and open that.")};
    }
}

} // namespace epifront::reading
