#include "core/data/anomalies.h"

#include "core/data/repairs.h"

#include <algorithm>
#include <cmath>

namespace epifront {
namespace {

using Anomalies = std::vector<Anomaly>;

Anomalies abandonedEnd(const Series& series) {
    std::size_t end = series.values.size();
    while (end > 0 && series.values[end - 1] == 0)
        --end;
    if (series.kind != SeriesKind::Cumulative || end == 0 || end == series.values.size())
        return {};
    return {{Anomaly::Kind::Abandoned, series.dates[end], series.dates.back(), series.values[end - 1]}};
}

Anomalies typosIn(const Series& series) {
    Anomalies found;
    const std::vector<double>& total = series.values;
    for (std::size_t i = 1; series.kind == SeriesKind::Cumulative && i + 1 < total.size(); ++i) {
        const double across = total[i + 1] - total[i - 1];
        const double outside = std::max(total[i] - total[i + 1], total[i - 1] - total[i]);
        if (across >= 0 && outside > 3 * across + 5)
            found.push_back({Anomaly::Kind::Typo, series.dates[i], series.dates[i], total[i++]});
    }
    return found;
}

Anomalies negativesIn(const Counts& counts) {
    Anomalies found;
    for (std::size_t i = 0; i < counts.dates.size(); ++i)
        if (counts.added[i] < 0)
            found.push_back({Anomaly::Kind::Negative, counts.dates[i], counts.dates[i], counts.added[i]});
    return found;
}

// A report after empty dates is a backlog if chance cannot explain them: at the rate of the report spread
// over them all, and at the rate of the reports before them, a Poisson count is 0 less than once in e^7.
Anomalies backlogsIn(const Counts& counts) {
    constexpr double leastExpected = 7;
    constexpr std::size_t longestSilence = 28;
    Anomalies found;
    std::size_t silent = 0;
    for (std::size_t i = 0; i < counts.dates.size(); ++i) {
        if (counts.added[i] == 0) {
            ++silent;
            continue;
        }
        const std::size_t start = i - silent;
        if (silent > 0 && silent <= longestSilence && start > 0) {
            const std::size_t from = start - std::min<std::size_t>(start, 7);
            const double before =
                (counts.cumulative[start - 1] - (from > 0 ? counts.cumulative[from - 1] : 0)) /
                static_cast<double>(start - from);
            const double rate = std::min(before, counts.added[i] / static_cast<double>(silent + 1));
            if (rate * static_cast<double>(silent) >= leastExpected)
                found.push_back(
                    {Anomaly::Kind::Backlog, counts.dates[start], counts.dates[i], counts.added[i]});
        }
        silent = 0;
    }
    return found;
}

Anomalies openingOf(const Series& series) {
    const std::vector<double>& total = series.values;
    const std::size_t steps = std::min<std::size_t>(total.size(), 8) - (total.empty() ? 0 : 1);
    if (series.kind != SeriesKind::Cumulative || steps == 0 || total[0] < 50 ||
        total[0] <= 5 * (total[steps] - total[0]) / static_cast<double>(steps))
        return {};
    return {{Anomaly::Kind::Opening, series.dates[0], series.dates[0], total[0]}};
}

Anomalies gapsIn(const Series& series) {
    Anomalies found;
    const int period = periodOf(series);
    for (std::size_t i = 1; i < series.dates.size(); ++i)
        if (2 * (series.dates[i] - series.dates[i - 1]) > 3 * period)
            found.push_back({Anomaly::Kind::Gap, series.dates[i - 1] + 1, series.dates[i] - 1});
    return found;
}

} // namespace

Message Anomaly::text() const {
    const double count = std::round(value);
    const int days = last - first + 1;
    switch (kind) {
    case Kind::Abandoned: return message("Only zeros follow a total of %1.", count);
    case Kind::Typo: return message("A total of %1 is out of line.", count);
    case Kind::Negative: return message("A correction of %1.", count);
    case Kind::Backlog: return message("%1 reported at once for %2 days.", count, days);
    case Kind::Opening: return message("The first total, %1, holds earlier days too.", count);
    case Kind::Gap: break;
    }
    return days == 1 ? message("No value on this day.") : message("No value for %1 days.", days);
}

std::vector<Anomaly> anomaliesOf(const Series& series, Anomaly::Kind kind) {
    switch (kind) {
    case Anomaly::Kind::Abandoned: return abandonedEnd(series);
    case Anomaly::Kind::Typo: return typosIn(series);
    case Anomaly::Kind::Negative: return series.isCounted() ? negativesIn(countsOf(series)) : Anomalies();
    case Anomaly::Kind::Backlog: return series.isCounted() ? backlogsIn(countsOf(series)) : Anomalies();
    case Anomaly::Kind::Opening: return openingOf(series);
    case Anomaly::Kind::Gap: break;
    }
    return gapsIn(series);
}

std::vector<Anomaly> anomaliesOf(const Series& series) {
    Anomalies all = abandonedEnd(series);
    const auto add = [&](const Anomalies& more) { all.insert(all.end(), more.begin(), more.end()); };
    add(typosIn(repaired(series, {"abandoned"}).value_or(series)));
    const Series sound = repaired(series, {"abandoned", "typos"}).value_or(series);
    for (const auto kind :
         {Anomaly::Kind::Opening, Anomaly::Kind::Negative, Anomaly::Kind::Backlog, Anomaly::Kind::Gap})
        add(anomaliesOf(sound, kind));
    std::stable_sort(all.begin(), all.end(),
                     [](const Anomaly& a, const Anomaly& b) { return a.first < b.first; });
    return all;
}

} // namespace epifront
