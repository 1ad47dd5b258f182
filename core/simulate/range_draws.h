// Scenarios drawn from the ranges of their parameters, more evenly than chance would spread them.
#pragma once

#include "core/simulate/scenario.h"

namespace epifront {

// Points of the unit cube: Sobol's, or Halton's above the 40 dimensions for which GSL has those.
std::vector<std::vector<double>> evenPoints(std::size_t dimensions, std::size_t count);

// Refuses correlations that name no parameter, or that cannot all hold at once.
Result<> validateCorrelations(const Scenario& scenario);

// Sets the parameter of each range to that share of the way through it, by ratio if its slider is
// logarithmic. Correlations first mix the shares. Coordinates past the last range are left to the caller. A
// calibrated past is fitted under the scenario's own values, so there the drawn ones take over on the
// transmission curve's last day.
Scenario drawnFromRanges(Scenario scenario, std::span<const double> point);

} // namespace epifront
