#include "core/policy/deceleration.h"
#include "app/cli/policy_options.h"
#include "core/base/text.h"

namespace epifront::cli {
namespace {

Result<Report> runDeceleration(Call& call) {
    EPIFRONT_TRY(const Scenario scenario, scenarioFrom(call));
    DecelerationRequest request;
    EPIFRONT_TRY(request.k, gridAxisFrom(call, "--k", request.k));
    if (const auto text = call.text("--active")) {
        request.active = parseNumbers(*text, ',');
        if (request.active.empty())
            return call.wrongCall(fail("--active %1 is not a list of shares, such as 1,0.1,0.01.", *text));
    }
    EPIFRONT_TRY(const Deceleration stage, decelerationOf(scenario, request));
    return Report{tableOf(stage)};
}

} // namespace

Command decelerationCommand() {
    return {"deceleration",
            "How many more are infected after R has fallen to 1, for each one infected before",
            "deceleration --k 0:10:3 --active 0.1,0.01",
            scenarioOptions() +
                Options{{"--k", Option::Text, "R", "A value or LOW:HIGH:COUNT; by default 0:20:21"},
                        {"--active", Option::Text, "A,B,…",
                         "Shares of the infected that are still in E or I; by default 1,0.1,0.01,0.001"}},
            runDeceleration};
}

} // namespace epifront::cli
