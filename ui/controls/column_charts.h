// Several columns of one run in one chart.
#pragma once

#include "core/analysis/curves.h"
#include "core/analysis/fan.h"
#include "ui/charts/chart_spec.h"

namespace epifront::ui {

enum class ColumnGroup {
    Compartments, // or the outputs of a model that has none
    Infected,
    Flows,
    Capacities, // the compartments that have one, each with its own
};

// Empty, with the reason, if the model has nothing in that group.
ChartSpec groupChart(const Scenario& scenario, const Trajectory& run, ColumnGroup group, Counting counting);

std::vector<Ink> compartmentInks(const Model& model); // the same in every chart and in the flow diagram

// Whichever of people and shares the column is in by itself, if `counting` leaves it to the model.
Counting definite(Counting counting, const Model& model, Unit unit = Unit::Amount);
Axis countAxis(const Model& model, const Column& column, Counting counting);

// Over time, with the scenario's measures and dated changes marked.
ChartSpec timeChart(const QString& title, const Scenario& scenario, const Trajectory* run = nullptr);
void addBands(ChartSpec& spec, const Fan& fan); // beneath its other traces

} // namespace epifront::ui
