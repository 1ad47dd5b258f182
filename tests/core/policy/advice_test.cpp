#include "core/policy/advice.h"
#include "core/policy/front.h"
#include "tests/support/scenarios.h"

namespace epifront::test {

TEST(Advice, ABetterPolicyCostsNoMoreAndCannotItselfBeBettered) {
    const Scenario backdrop = stratified();
    const Sweep all = must(sweep(backdrop, defaultGrid(backdrop)));
    const std::vector<std::size_t> front = paretoFront(all, defaultObjectives(*backdrop.model));
    const PolicyAdvice plain = must(adviceFrom(backdrop, all, front, {}));
    EXPECT_TRUE(plain.knee);
    EXPECT_FALSE(plain.better);

    const Measure late{700, 150, 0.5};
    const std::size_t better = must(adviceFrom(backdrop, all, front, late)).better.value();
    EXPECT_LE(all.cost[better], cost(late, backdrop.costExponent));
    EXPECT_FALSE(must(adviceFrom(backdrop, all, front, all.policies[better])).better);
}

} // namespace epifront::test
