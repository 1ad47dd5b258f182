// A comparison of scenarios, put into charts and key figures. Any page that shows a scenario's run uses
// these.
#pragma once

#include "core/compare/comparison.h"
#include "ui/charts/chart_spec.h"
#include "ui/controls/key_figures.h"

namespace epifront::ui {

struct CurveOptions {
    std::string column;           // by default leadingColumn()
    std::optional<bool> inPeople; // else as shares; by default as the column is, or in people beside data
    bool logarithmic = false;
    std::optional<std::size_t> selectedMeasure; // if there is one, measures can be dragged
};

// Whether outcomes are given in people, and not as shares: if the model counts people, or beside data.
bool countsPeople(const Scenario& scenario);

Axis timeAxis(const Scenario& scenario);
// The scenario, the same with no measures, the pinned ones, the data and the measures.
ChartSpec wavesChart(const Comparison& comparison, const CurveOptions& options = {});
ChartSpec cumulativeChart(const Comparison& comparison, CurveOptions options = {});
std::vector<Span> measureSpans(const Scenario& scenario, const Trajectory& run,
                               std::optional<std::size_t> selected);

std::vector<Rule> changeRules(const Scenario& scenario); // a line where each dated change begins

// The start of a study's description. Wrapping megabytes of it would hold up the window for minutes.
QString abridged(const QString& description);

std::vector<KeyFigure> keyFiguresOf(const Comparison& comparison);
QString shiftText(int days);                                             // "7 days earlier"; empty for 0
QString measureText(const Measure& measure, std::optional<Date> origin); // "18% for 150 days from day 100"

} // namespace epifront::ui
