// How far a curve can stray when parameters are known only within ranges.
#pragma once

#include "core/analysis/curves.h"
#include "core/analysis/fan.h"
#include "core/base/progress.h"

namespace epifront {

struct BandsRequest {
    std::string column;
    int runs = 1024;
    Counting counting = Counting::AsModel;
};

// Over even draws from the scenario's ranges.
Result<Fan> bandsOf(const Scenario& scenario, const BandsRequest& request, const Progress& progress = {});

} // namespace epifront
