// How far a scenario's outcomes can stray when parameters are known only within ranges.
#pragma once

#include "core/analysis/fan.h"
#include "core/analysis/readings.h"
#include "core/base/progress.h"

namespace epifront {

struct Spread {
    Reading reading;
    double plain = 0; // of the scenario's own run
    std::array<double, Fan::levels.size()> quantiles{};
};

struct Spreads {
    std::vector<Spread> outcomes; // the total, the peak, its day, and the model's own; in the model's units
    Outcomes::Scope scope = Outcomes::Scope::WholeEpidemic; // the narrowest of any run
};

// Over the same draws as bandsOf(). Each run's own peak counts, so this can lie above the bands.
Result<Spreads> spreadsOf(const Scenario& scenario, int runs, const Progress& progress = {});

} // namespace epifront
