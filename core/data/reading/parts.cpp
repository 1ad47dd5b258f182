#include "core/data/reading/parts.h"

#include "core/base/text.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <set>

namespace epifront::reading {
namespace {

constexpr std::size_t longestCaseList = 200 * 366; // days; more is a slip in a year

void sortByDate(RowGroup& group, std::size_t width) {
    if (std::is_sorted(group.dates.begin(), group.dates.end()))
        return;
    std::vector<std::uint32_t> order(group.dates.size());
    std::iota(order.begin(), order.end(), 0);
    if (std::adjacent_find(group.dates.begin(), group.dates.end(), std::less_equal()) == group.dates.end())
        std::reverse(order.begin(), order.end());
    else
        std::stable_sort(order.begin(), order.end(),
                         [&](auto a, auto b) { return group.dates[a] < group.dates[b]; });
    RowGroup sorted{group.labels, {}, {}, group.population};
    sorted.dates.reserve(order.size());
    sorted.values.reserve(group.values.size());
    for (const std::size_t row : order) {
        sorted.dates.push_back(group.dates[row]);
        sorted.values.insert(sorted.values.end(), &group.values[row * width],
                             &group.values[row * width] + width);
    }
    group = std::move(sorted);
}

std::vector<RowGroup> mergedGroups(Records& records, const DimensionUses& uses) {
    std::vector<RowGroup> merged;
    for (const auto& alike : groupsBy(records, uses.all())) {
        RowGroup& whole = merged.emplace_back(RowGroup{records.groups[alike[0]].labels});
        for (const std::size_t i : alike) {
            RowGroup& group = records.groups[i];
            whole.population = group.population ? group.population : whole.population;
            if (whole.dates.empty()) {
                whole.dates.swap(group.dates);
                whole.values.swap(group.values);
            }
            whole.dates.insert(whole.dates.end(), group.dates.begin(), group.dates.end());
            whole.values.insert(whole.values.end(), group.values.begin(), group.values.end());
            group = {group.labels};
        }
        sortByDate(whole, records.measures.size());
    }
    return merged;
}

// True if rows of one date are to be added; else the last stands.
Result<bool> settleRepeats(const Records& records, const std::vector<RowGroup>& groups,
                           Decisions& decisions) {
    const std::size_t width = records.measures.size();
    std::size_t rows = 0;
    std::size_t repeats = 0;
    bool differ = false;
    Date example;
    for (const RowGroup& group : groups) {
        rows += group.dates.size();
        for (std::size_t i = 1; i < group.dates.size(); ++i) {
            bool repeated = false;
            for (std::size_t m = 0; m < width && group.dates[i] == group.dates[i - 1]; ++m) {
                const auto valueIn = [&](std::size_t row) { return group.values[row * width + m]; };
                std::size_t before = i - 1; // the last row of this date that has a value
                while (!std::isnan(valueIn(i)) && std::isnan(valueIn(before)) && before > 0 &&
                       group.dates[before - 1] == group.dates[i])
                    --before;
                const double change = valueIn(i) - valueIn(before);
                repeated = repeated || !std::isnan(change);
                if (std::abs(change) > 0 && !std::exchange(differ, true))
                    example = group.dates[i];
            }
            if (repeated && repeats++ == 0 && !differ)
                example = group.dates[i];
        }
    }
    if (repeats == 0)
        return false;
    if (differ || repeats > 1 + rows / 20)
        EPIFRONT_CHECK(decisions.ask(
            {"repeated-dates",
             message("Several rows have the same region and date, such as %1. They can be parts of one count "
                     "(sum) or revisions of it (last). Choose which.",
                     example.iso()),
             {{"sum", message("Add them up")}, {"last", message("Keep the last in the file")}}}));
    EPIFRONT_TRY(const std::string policy, decisions.choose("repeated-dates", "last", {"sum", "last"}));
    if (!decisions.given("repeated-dates"))
        decisions.notes.push_back(
            message("Rows that repeat another exactly were counted once: %1, the first dated %2.", repeats,
                    example.iso()));
    return policy == "sum";
}

Series seriesIn(RowGroup& group, std::size_t measure, std::size_t width, bool addRepeats) {
    Series series;
    if (width == 1 && std::adjacent_find(group.dates.begin(), group.dates.end()) == group.dates.end())
        return {.dates = std::move(group.dates), .values = std::move(group.values)};
    std::size_t known = 0;
    for (std::size_t i = 0; i < group.dates.size(); ++i)
        known += std::isnan(group.values[i * width + measure]) ? 0 : 1;
    series.dates.reserve(known);
    series.values.reserve(known);
    for (std::size_t i = 0; i < group.dates.size(); ++i) {
        const double value = group.values[i * width + measure];
        if (std::isnan(value))
            continue;
        if (!series.dates.empty() && series.dates.back() == group.dates[i]) {
            series.values.back() = value + (addRepeats ? series.values.back() : 0);
        } else {
            series.dates.push_back(group.dates[i]);
            series.values.push_back(value);
        }
    }
    return series;
}

// In a list of cases, a day without a row had no case.
Result<> addDaysWithoutCases(std::vector<Part>& parts, const Decisions& decisions) {
    Series all;
    for (const Part& part : parts)
        all.dates.insert(all.dates.end(), part.region.series[0].dates.begin(),
                         part.region.series[0].dates.end());
    std::sort(all.dates.begin(), all.dates.end());
    int step = 0;
    for (const Date date : all.dates)
        step = std::gcd(step, date - all.dates.front());
    step = step == 7 ? 7 : 1;
    const std::size_t days = (all.dates.back() - all.dates.front()) / step + 1;
    if (days > longestCaseList || days * parts.size() > 50'000'000)
        return failAt(decisions.at(),
                      "The cases run from %1 to %2, which is too long to count by day. Check those dates.",
                      all.dates.front().iso(), all.dates.back().iso());
    for (Part& part : parts) {
        Series& series = part.region.series[0];
        Series filled{.name = series.name, .values = std::vector<double>(days)};
        for (std::size_t i = 0; i < days; ++i)
            filled.dates.push_back(all.dates.front() + step * static_cast<int>(i));
        for (std::size_t i = 0; i < series.dates.size(); ++i)
            filled.values[(series.dates[i] - all.dates.front()) / step] = series.values[i];
        series = std::move(filled);
    }
    return {};
}

// Statistical packages write -999 for "missing". It is that mark if no other value is negative.
void dropMissingCodes(Parts& parts, Decisions& decisions) {
    std::map<std::string, std::set<double>> negatives;
    for (const Part& part : parts.parts)
        for (const Series& series : part.region.series)
            for (const double value : series.values)
                if (value < 0)
                    negatives[series.name].insert(value);
    for (const auto& [name, values] : negatives) {
        const double code = *values.begin();
        if (values.size() > 1 || (code != -999 && code != -9999 && code != -99999))
            continue;
        decisions.notes.push_back(message("In \"%1\", %2 was read as missing.", name, code));
        for (Part& part : parts.parts) {
            for (Series& series : part.region.series) {
                if (series.name != name)
                    continue;
                std::size_t kept = 0;
                for (std::size_t i = 0; i < series.dates.size(); ++i) {
                    series.dates[kept] = series.dates[i];
                    series.values[kept] = series.values[i];
                    kept += series.values[i] != code ? 1 : 0;
                }
                series.dates.resize(kept);
                series.values.resize(kept);
            }
            std::erase_if(part.region.series, [](const Series& series) { return series.dates.empty(); });
        }
    }
    std::erase_if(parts.parts, [](const Part& part) { return part.region.series.empty(); });
}

// Where labels name the series, a measure is such a label and a column together.
std::size_t measureOf(Parts& all, std::map<std::string, std::size_t>& numbers, const Records& records,
                      const std::vector<std::string>& labels, std::size_t column) {
    const Heading& own = records.measures[column];
    std::string name = joined(labels, " ");
    if (labels.empty() || records.measures.size() > 1 || name.empty())
        name = trimmed(name + ' ' + own.text);
    const auto [known, added] = numbers.try_emplace(name, all.measures.size());
    if (added) {
        Heading heading = labels.empty() ? own : headingOf(name);
        if (const Heading written = headingOf(own.text); !labels.empty())
            heading.senses.add(written.senses);
        all.measures.push_back({std::move(heading), records.unreadable[column]});
    }
    return known->second;
}

} // namespace

Path pathOf(const Records& records, const DimensionUses& uses, const RowGroup& group) {
    Path path;
    for (const std::size_t d : uses.places) {
        const std::string& label = records.dimensions[d].labels[group.labels[d]];
        if (!label.empty() && (path.empty() || !isTotalLabel(label)))
            path.push_back(label);
    }
    return path;
}

Result<Parts> partsOf(Records& records, const DimensionUses& uses, Decisions& decisions) {
    std::vector<RowGroup> groups = mergedGroups(records, uses);
    EPIFRONT_TRY(const bool addRepeats, records.caseList ? true : settleRepeats(records, groups, decisions));

    Parts all;
    std::map<std::string, std::size_t> measureNumbers;
    std::map<std::tuple<Path, bool, std::vector<std::string>>, std::size_t> partNumbers;
    for (RowGroup& group : groups) {
        const auto labelsIn = [&](std::initializer_list<std::vector<std::size_t>> lists) {
            std::vector<std::string> labels;
            for (const auto& list : lists)
                for (const std::size_t d : list)
                    labels.push_back(records.dimensions[d].labels[group.labels[d]]);
            return labels;
        };
        const std::vector<std::string> places = labelsIn({uses.places});
        Part fresh{pathOf(records, uses, group),
                   places.size() > 1 && std::any_of(places.begin() + 1, places.end(), isTotalLabel),
                   labelsIn({uses.strata, uses.others})};
        const auto [known, added] =
            partNumbers.try_emplace({fresh.path, fresh.statedTotal, fresh.splits}, all.parts.size());
        Region& region = (added ? all.parts.emplace_back(std::move(fresh)) : all.parts[known->second]).region;
        region.population = group.population ? group.population : region.population;
        const std::vector<std::string> labels = labelsIn({uses.series});
        for (std::size_t column = 0; column < records.measures.size(); ++column) {
            Series series = seriesIn(group, column, records.measures.size(), addRepeats);
            series.name = all.measures[measureOf(all, measureNumbers, records, labels, column)].heading.text;
            if (!series.dates.empty())
                region.series.push_back(std::move(series));
        }
        group = {};
        if (decisions.progress.stopRequested())
            return cancelled();
    }
    dropMissingCodes(all, decisions);
    if (all.parts.empty())
        return failAt(decisions.at(), "No row has both a date and a number.");
    if (records.caseList)
        EPIFRONT_CHECK(addDaysWithoutCases(all.parts, decisions));
    return all;
}

} // namespace epifront::reading
