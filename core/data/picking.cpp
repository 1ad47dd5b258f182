#include "core/data/picking.h"

#include "core/base/text.h"
#include "core/data/names.h"
#include "core/data/reading/numbers.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace epifront {
namespace {

std::optional<Message> noteOnMissingRegions(const Dataset& dataset, const Series& sum,
                                            const DateRange& range) {
    std::vector<std::pair<Date, std::string>> firstGaps;
    for (const Region& region : dataset.regions) {
        const Series* part = region.aggregate ? nullptr : findSeries(region, sum.name);
        if (!part || part->dates.size() == sum.dates.size())
            continue;
        const auto gap = std::ranges::find_if(sum.dates, [&](Date date) {
            return date > part->dates.front() && range.contains(date) &&
                   !std::ranges::binary_search(part->dates, date);
        });
        if (gap != sum.dates.end())
            firstGaps.emplace_back(*gap, region.name);
    }
    if (firstGaps.empty())
        return std::nullopt;
    const auto& [date, name] = *std::ranges::min_element(firstGaps);
    return message(
        "This sum is too low where a region has no count. That holds for %1 of them, first for %2 on %3.",
        firstGaps.size(), name, date.iso());
}

} // namespace

bool hasSum(const Dataset& dataset) {
    const Series* series = findSeries(dataset.regions.front(), dataset.mainSeries);
    return dataset.regions.size() > 1 && !dataset.total && !(series && series->kind == SeriesKind::Index);
}

std::string sumName(const Dataset& dataset) {
    return dataset.wholeName.empty() ? "All regions" : dataset.wholeName;
}

std::optional<Message> noteOnSum(const Dataset& dataset, const DataReference& data) {
    const Series* sum = findSeries(*data.region, data.series);
    if (!sum)
        return std::nullopt;
    const bool ofAll = data.region->name == sumName(dataset);
    if (auto note =
            ofAll && sum->isCounted() ? noteOnMissingRegions(dataset, *sum, data.range) : std::nullopt)
        return note;
    std::set<Date> incomplete;
    for (const Region& region : dataset.regions) {
        const bool counts = region.name == data.region->name || (ofAll && !region.aggregate);
        if (const Series* own = counts ? findSeries(region, sum->name) : nullptr)
            std::ranges::copy_if(own->incomplete, std::inserter(incomplete, incomplete.end()),
                                 [&](Date date) { return data.range.contains(date); });
    }
    if (incomplete.empty())
        return std::nullopt;
    return message("This count is a sum of groups or places. Dates on which one of them has no value: %1, "
                   "the first %2. Unless that means none, the sum is too low there.",
                   incomplete.size(), incomplete.begin()->iso());
}

Result<DataReference> selectNearest(const Dataset& dataset, Selection wanted) {
    auto region = findRegion(dataset, wanted.region);
    if (!region && (wanted.region.empty() || !doubtBehind(dataset, region.error()))) {
        wanted.population.reset();
        wanted.region = dataset.total                                        ? ""
                        : hasSum(dataset) && !dataset.doubts.contains("all") ? "all"
                                                                             : dataset.regions.front().name;
        region = findRegion(dataset, wanted.region);
    }
    if (!region)
        return Failure(region.error());
    if (!findSeries(*region, wanted.series) || wanted.series.empty())
        wanted.series =
            findSeries(*region, dataset.mainSeries) ? dataset.mainSeries : region->series.front().name;
    if (auto data = selectData(dataset, wanted); data || wanted.range == DateRange())
        return data;
    wanted.range = {};
    return selectData(dataset, wanted);
}

Dataset fullestRegionOf(const Dataset& dataset, const Selection& selection) {
    const auto rowsOfSeries = [&](const Region& region) {
        const Series* series =
            findSeries(region, selection.series.empty() ? dataset.mainSeries : selection.series);
        return series ? std::ranges::count_if(series->dates,
                                              [&](Date date) { return selection.range.contains(date); })
                      : 0;
    };
    return {.file = dataset.file,
            .regions = {*std::ranges::max_element(dataset.regions, {}, rowsOfSeries)},
            .mainSeries = dataset.mainSeries,
            .doubts = dataset.doubts};
}

std::optional<Question> doubtBehind(const Dataset& dataset, const Error& error) {
    for (const auto& [name, doubt] : dataset.doubts)
        if (doubt.text == error.what)
            return doubt;
    return std::nullopt;
}

std::optional<Region> sameRegionIn(const Dataset& dataset, const Region& region) {
    if (auto named = findRegion(dataset, region.name))
        return std::move(*named);
    for (const std::string& code :
         region.codes) // two letters may be a state's in one file and a country's in another
        if (auto coded = findRegion(dataset, code); coded && code.size() > 2)
            return std::move(*coded);
    const Region& only = dataset.regions.front();
    const bool nameless = dataset.regions.size() == 1 && only.codes.empty() &&
                          dataset.file.find(only.name) != std::string::npos;
    return nameless ? std::optional(only) : std::nullopt;
}

std::vector<std::string> overlaySeriesOf(const Dataset& dataset) {
    std::vector<std::string> names;
    std::set<std::string_view> seen;
    for (const Region& region : dataset.regions)
        for (const Series& series : region.series)
            if (seen.insert(series.name).second)
                names.push_back(series.name);
    for (const char* word : {"vaccin", "index", "stringency"})
        std::stable_partition(names.begin(), names.end(), [&](const std::string& name) {
            return nameKey(name).find(word) != std::string::npos;
        });
    return names;
}

Result<> setRange(DataReference& data, const DateRange& range) {
    if (range.from && range.to && *range.to < *range.from)
        return fail("The range ends on %1, before it starts on %2.", range.to->iso(), range.from->iso());
    const Series* series = findSeries(*data.region, data.series);
    if (series && !series->dates.empty() &&
        std::none_of(series->dates.begin(), series->dates.end(),
                     [&](Date date) { return range.contains(date); }))
        return failAt({data.file}, "%1 has no value in the chosen range. Its data run from %2 to %3.",
                      data.region->name, series->dates.front().iso(), series->dates.back().iso());
    data.range = range;
    return {};
}

Result<> setPopulation(DataReference& data, std::optional<double> population) {
    if (population && !(*population >= 1 && *population <= 1e11))
        return fail("The population must be from 1 to 100 billion, not %1.", *population);
    auto region = std::make_shared<Region>(*data.region);
    region->population = population;
    data.region = std::move(region);
    return {};
}

Result<std::optional<double>> typedPopulation(std::string_view text) {
    text = trimmed(text);
    if (text.empty())
        return std::nullopt;
    std::optional<double> whole;
    for (const char decimal : {'.', ','})
        if (const auto number = reading::numberIn(text, decimal); number && *number == std::round(*number))
            whole = std::max(whole.value_or(*number), *number); // 5.000 is five thousand people, not five
    if (!whole)
        return fail("\"%1\" is not a whole number of people.", text);
    return whole;
}

} // namespace epifront
