#include "core/policy/advice.h"

#include "core/policy/front.h"
#include "core/policy/policy_limits.h"

namespace epifront {

Result<PolicyAdvice> adviceFrom(const Scenario& backdrop, const Sweep& all,
                                const std::vector<std::size_t>& front, const std::optional<Measure>& measure,
                                const Progress& progress) {
    const std::vector<Objective> objectives = defaultObjectives(*backdrop.model);
    PolicyAdvice advice{kneeOf(all, objectives, front)};
    if (!measure)
        return advice;

    EPIFRONT_TRY(const Objective total, objectiveNamed(*backdrop.model, "total"));
    EPIFRONT_TRY(const Sweep own, sweep(backdrop, std::vector{*measure}, {}, progress));
    constexpr double worthTelling = 0.99;
    if (const auto best = bestBy(all, total, noWorseThan(own, 0, objectives));
        best && all.total[*best] < worthTelling * own.total[0])
        advice.better = best;
    return advice;
}

} // namespace epifront
