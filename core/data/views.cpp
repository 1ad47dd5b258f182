#include "core/data/views.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace epifront {
namespace {

// A step of a total covers all the days since the last one, so the mean of steps is taken per period.
std::vector<double> weeklyMeanOf(const Curve& curve, bool steps, int period) {
    std::vector<double> means;
    means.reserve(curve.dates.size());
    for (std::size_t i = 0, first = 0; i < curve.dates.size(); ++i) {
        while (curve.dates[i] - curve.dates[first] >= 7)
            ++first;
        double sum = 0;
        for (std::size_t j = first; j <= i; ++j)
            sum += curve.values[j];
        const bool byDays = steps && first > 0 && period < 7;
        means.push_back(sum / (byDays ? 1.0 * (curve.dates[i] - curve.dates[first - 1]) / period
                                      : static_cast<double>(i - first + 1)));
    }
    return means;
}

} // namespace

std::vector<std::string> kindNames() {
    return {"new", "cumulative", "level", "index"};
}

std::string kindName(SeriesKind kind) {
    return kindNames().at(static_cast<int>(kind));
}

Table tableOf(const Series& series, const DateRange& range) {
    const bool counted = series.isCounted();
    const Counts counts = countsOf(series);
    Table table{{"date", "new", "cumulative"}};
    for (std::size_t i = 0; i < series.dates.size(); ++i)
        if (range.contains(series.dates[i]))
            table.rows.push_back({series.dates[i], counted ? counts.added[i] : NAN,
                                  counted ? counts.cumulative[i] : series.values[i]});
    return table;
}

Table tableOf(const std::vector<Anomaly>& anomalies, const DateRange& range) {
    const std::array kinds{"abandoned", "typo", "negative", "backlog", "gap", "opening"};
    Table table{{"first", "last", "kind", "description"}};
    for (const Anomaly& anomaly : anomalies)
        if (anomaly.last >= range.from.value_or(anomaly.last) &&
            anomaly.first <= range.to.value_or(anomaly.first))
            table.rows.push_back({anomaly.first, anomaly.last, kinds.at(static_cast<int>(anomaly.kind)),
                                  anomaly.text().text()});
    return table;
}

Curve curveOf(const Series& series, const CurveOptions& options) {
    Curve curve{series.dates, series.values};
    const bool counted = series.isCounted();
    if (counted)
        curve.values = options.cumulative ? countsOf(series).cumulative : countsOf(series).added;
    if (!options.cumulative && !anomaliesOf(series, Anomaly::Kind::Opening).empty()) {
        curve.dates.erase(curve.dates.begin());
        curve.values.erase(curve.values.begin());
    }
    if (options.weeklyMean && !(counted && options.cumulative))
        curve.values = weeklyMeanOf(curve, series.kind == SeriesKind::Cumulative, periodOf(series));
    if (options.population && series.kind != SeriesKind::Index)
        for (double& value : curve.values)
            value *= 100'000 / *options.population;
    return curve;
}

} // namespace epifront
