// Burden: the area under a curve between two days, such as the person-days of illness.
#pragma once

#include "core/simulate/simulate.h"

namespace epifront {

// From the start of one day to the start of a later one. A daily flow is summed. A level is integrated along
// a smooth curve through its days, unless it is a ratio, which may jump, or its run took daily steps.
double areaBetween(const Scenario& scenario, const Trajectory& run, int column, int from, int to);

// What a scenario is compared with unless another is given: itself with no measure and no dated change.
Scenario baselineOf(Scenario scenario);

struct Burden {
    int from = 0;
    int to = 0;
    // In people or person-days, whatever each model counts in.
    double area = 0;
    double baselineArea = 0;
    std::vector<double> curve, baselineCurve; // from day 0 to the horizon or `to`, whichever is later
    std::vector<Message> notes;               // on the scenario's run

    [[nodiscard]] double change() const; // as a share of the baseline's area; NaN if that is 0
};

Result<Burden> burdenOf(Scenario scenario, Scenario baseline, std::string_view column, int from, int to,
                        std::stop_token stop = {});

Table tableOf(const Burden& burden);

} // namespace epifront
