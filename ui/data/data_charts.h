// The Data page's charts, from a reference to data. Safe to make on any thread.
#pragma once

#include "core/data/anomalies.h"
#include "core/data/dataset.h"
#include "ui/charts/chart_spec.h"

namespace epifront::ui {

struct DataChartOptions {
    bool cumulative = false;
    bool perHundredThousand = false;
    bool weeklyMean = true;
    std::shared_ptr<const Dataset> dataset; // holds the compared regions
    std::vector<std::string> compared;
    std::shared_ptr<const Dataset> overlay;
    std::string overlaySeries;

    bool operator==(const DataChartOptions&) const = default;
};

struct DataCharts {
    ChartSpec counts;               // its only cloud, if any, has a point for each anomaly
    ChartSpec overlay;              // on the same dates
    std::vector<Anomaly> anomalies; // of the series as published
    QStringList caveats;
};

DataCharts dataChartsOf(const DataReference& data, const DataChartOptions& options);

// A backlog shows on the day when it was reported.
inline Date markedDate(const Anomaly& anomaly) {
    return anomaly.kind == Anomaly::Kind::Backlog ? anomaly.last : anomaly.first;
}

} // namespace epifront::ui
