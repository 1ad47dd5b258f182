// Many runs of one curve, summed up as quantiles for each day. No single run need follow any of them.
#pragma once

#include "core/base/result.h"
#include "core/base/table.h"

#include <array>

namespace epifront {

inline constexpr int mostFanRuns = 100'000;
inline constexpr double mostFanValues = 4e7; // runs times days

struct Fan {
    static constexpr std::array<double, 5> levels{0.05, 0.25, 0.5, 0.75, 0.95};

    std::array<std::vector<double>, levels.size()> quantiles;
    std::vector<double> plain; // the scenario's own run
    std::vector<Message> notes;
};

Result<> checkFanSize(int runs, int days);
// Each run has as many days as `plain`.
Fan fanOf(const std::vector<std::vector<double>>& runs, std::vector<double> plain);

Table tableOf(const Fan& fan, std::optional<Date> startDate = {});

} // namespace epifront
