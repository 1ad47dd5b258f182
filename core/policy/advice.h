// The policies of a sweep that are worth naming to someone who has a measure in mind, or none.
#pragma once

#include "core/policy/sweep.h"

namespace epifront {

struct PolicyAdvice {
    std::optional<std::size_t> knee;
    // The least total for no more cost and no higher peak than the measure's, if it is over 1% lower.
    std::optional<std::size_t> better;
};

// `all` is a sweep in `backdrop`, and `front` its front on the default objectives.
Result<PolicyAdvice> adviceFrom(const Scenario& backdrop, const Sweep& all,
                                const std::vector<std::size_t>& front, const std::optional<Measure>& measure,
                                const Progress& progress = {});

} // namespace epifront
