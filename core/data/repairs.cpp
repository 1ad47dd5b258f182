#include "core/data/repairs.h"

#include "core/base/text.h"
#include "core/data/anomalies.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

namespace epifront {
namespace {

bool holdsWholeNumbers(const Series& series) {
    return std::all_of(series.values.begin(), series.values.end(),
                       [](double x) { return x == std::round(x); });
}

std::size_t positionOf(const Series& series, Date date) {
    return std::lower_bound(series.dates.begin(), series.dates.end(), date) - series.dates.begin();
}

// Rounding the running total, not each day, keeps whole counts whole and their sum exact.
void setTotals(Series& series, std::vector<double> totals) {
    if (holdsWholeNumbers(series))
        for (double& total : totals)
            total = std::round(total);
    if (series.kind == SeriesKind::New)
        std::adjacent_difference(totals.begin(), totals.end(), totals.begin());
    series.values = std::move(totals);
}

void dropAbandoned(Series& series) {
    for (const Anomaly& end : anomaliesOf(series, Anomaly::Kind::Abandoned)) {
        series.values.resize(positionOf(series, end.first));
        series.dates.resize(series.values.size());
    }
}

void mendTypos(Series& series) {
    const bool whole = holdsWholeNumbers(series);
    for (const Anomaly& typo : anomaliesOf(series, Anomaly::Kind::Typo)) {
        const std::size_t i = positionOf(series, typo.first);
        const double mean = std::midpoint(series.values[i - 1], series.values[i + 1]);
        series.values[i] = whole ? std::round(mean) : mean;
    }
}

void takeBackNegatives(Series& series) {
    if (anomaliesOf(series, Anomaly::Kind::Negative).empty())
        return;
    const std::vector<double> published = countsOf(series).cumulative;
    std::vector<double> totals = published;
    double scale = 1; // what the corrections after a date leave of the counts up to it
    for (std::size_t i = totals.size() - 1; i-- > 0;) {
        if (published[i] > published[i + 1])
            scale *= published[i + 1] > 0 ? published[i + 1] / published[i] : 0;
        totals[i] = std::max(0.0, std::min(published[i] * scale, totals[i + 1]));
    }
    setTotals(series, std::move(totals));
}

// Gives the series a value on each of `dates`, which hold all of its own. The count of a date is shared
// evenly among the `reach` days up to it, or among those since the date before if they are fewer.
void spreadOver(Series& series, std::vector<Date> dates, int reach) {
    const std::vector<double> known = countsOf(series).cumulative;
    std::vector<double> totals;
    totals.reserve(dates.size());
    for (const Date date : dates) {
        const std::size_t i = positionOf(series, date);
        const double before = i > 0 ? known[i - 1] : 0;
        const int days =
            i > 0 ? std::min(reach, series.dates[i] - series.dates[i - 1]) : series.dates[0] - dates[0] + 1;
        totals.push_back(known[i] -
                         (known[i] - before) * std::min(1.0, 1.0 * (series.dates[i] - date) / days));
    }
    setTotals(series, std::move(totals));
    series.dates = std::move(dates);
}

void spreadBacklogs(Series& series) {
    if (!series.isCounted() || series.dates.size() < 2)
        return;
    std::vector<double> totals = countsOf(series).cumulative;
    for (const Anomaly& backlog : anomaliesOf(series, Anomaly::Kind::Backlog)) {
        const std::size_t before = positionOf(series, backlog.first) - 1;
        for (std::size_t i = before + 1; series.dates[i] < backlog.last; ++i)
            totals[i] += backlog.value * (series.dates[i] - series.dates[before]) /
                         (backlog.last - series.dates[before]);
    }
    setTotals(series, std::move(totals));

    // A total covers every day since the last one; a new count covers one period, and nothing of a gap.
    const int period = periodOf(series);
    const bool cumulative = series.kind == SeriesKind::Cumulative;
    const int reach = cumulative ? series.dates.back() - series.dates.front() : period + period / 8;
    std::vector<Date> dates;
    for (std::size_t i = 0; i < series.dates.size(); ++i) {
        const int days = i > 0        ? std::min(reach, series.dates[i] - series.dates[i - 1])
                         : cumulative ? 1
                                      : period;
        for (int back = days - 1; back >= 0; --back)
            dates.push_back(series.dates[i] - back);
    }
    spreadOver(series, std::move(dates), reach);
}

void fillGaps(Series& series) {
    if (series.kind == SeriesKind::Index || series.dates.empty())
        return;
    const int period = periodOf(series);
    Series filled{series.name, series.role, series.kind, {series.dates[0]}, {series.values[0]}};
    for (std::size_t i = 1; i < series.dates.size(); ++i) {
        while (2 * (series.dates[i] - filled.dates.back()) > 3 * period) {
            filled.dates.push_back(filled.dates.back() + period);
            filled.values.push_back(series.kind == SeriesKind::New ? 0 : series.values[i - 1]);
        }
        filled.dates.push_back(series.dates[i]);
        filled.values.push_back(series.values[i]);
    }
    series = std::move(filled);
}

struct RepairStep {
    const char* name;
    void (*apply)(Series&);
};

constexpr std::array<RepairStep, 5> repairSteps{{{"abandoned", dropAbandoned},
                                                 {"typos", mendTypos},
                                                 {"negatives", takeBackNegatives},
                                                 {"backlogs", spreadBacklogs},
                                                 {"gaps", fillGaps}}};

} // namespace

std::vector<std::string> repairNames() {
    std::vector<std::string> names;
    names.reserve(repairSteps.size());
    for (const RepairStep& step : repairSteps)
        names.emplace_back(step.name);
    return names;
}

Result<Series> repaired(const Series& series, const std::vector<std::string>& repairs) {
    const std::vector<std::string> known = repairNames();
    for (const std::string& name : repairs)
        EPIFRONT_CHECK(indexOfName(name, known));
    Series mended = series;
    for (const RepairStep& step : repairSteps)
        if (std::find(repairs.begin(), repairs.end(), step.name) != repairs.end())
            step.apply(mended);
    return mended;
}

Result<Series> seriesOf(const DataReference& data) {
    return seriesOf(data, data.series);
}

Result<Series> seriesOf(const DataReference& data, const std::string& roleOrName) {
    const Series* series = findSeries(*data.region, roleOrName);
    if (!series)
        return failAt({data.file}, "%1 has no series \"%2\".", data.region->name, roleOrName);
    return repaired(*series, data.repairs);
}

} // namespace epifront
