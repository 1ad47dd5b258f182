// What chance alone does to an epidemic: seeded runs in whole people.
#pragma once

#include "core/analysis/bands.h"

namespace epifront {

struct ChanceRequest {
    std::string column;
    int runs = 500;
    std::uint32_t seed = 1;
    Counting counting = Counting::People;
};

// An outbreak dies out if nobody is infected at the horizon and it infected fewer than `below` people: a
// tenth of what the equations give in all. Where they never let the infected grow, any size counts.
struct DyingOut {
    double share = 0;
    double lower = 0; // Wilson's 95% interval, for the number of runs
    double upper = 0;
    double below = 0;
    double undecided = 0; // the share of runs that are still that small, and still going
};

struct Chance {
    Fan fan; // its plain run is in continuous time, from the same whole people
    std::vector<std::vector<double>> samples; // the first few runs
    std::optional<DyingOut> dyingOut;         // if the model has infected compartments
};

// The same seed gives the same result on any number of threads.
Result<Chance> chanceOf(const Scenario& scenario, const ChanceRequest& request,
                        const Progress& progress = {});

} // namespace epifront
