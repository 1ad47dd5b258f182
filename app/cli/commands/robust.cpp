#include "app/cli/analysis_options.h"
#include "app/cli/policy_options.h"
#include "core/policy/robustness.h"

#include <nlohmann/json.hpp>

namespace epifront::cli {
namespace {

Result<Report> runRobust(Call& call) {
    EPIFRONT_TRY(const Scenario scenario, rangedScenarioFrom(call));
    EPIFRONT_TRY(const SweepOptions options, sweepOptionsFrom(call));
    EPIFRONT_TRY(const PolicyGoal goal, goalFrom(call, scenario));
    const int top = call.whole("--top").value_or(20);
    EPIFRONT_CHECK(Limits{1, 100'000}.check("--top", top));
    RobustnessRequest request{.startError = call.number("--start-error").value_or(0)};
    request.draws = call.whole("--draws").value_or(request.draws);
    const Statistic statistic = call.choice<Statistic>("--by", statisticNames()).value_or(Statistic::Mean);
    EPIFRONT_TRY(const Robustness robustness, robustnessOf(scenario, goal.within, request, options));
    call.note(robustness.mean.notes);

    std::vector<std::size_t> ranked = rankedBy(robustness.by(statistic), goal.objective, goal.limits);
    ranked.resize(std::min<std::size_t>(ranked.size(), top));
    if (ranked.empty())
        call.note(message("None of the %1 policies meets the limits.", robustness.exact.size()));
    const std::vector<Objective> outcomes = objectivesOf(*scenario.model);
    Json object{{"objective", goal.objective.name}};
    if (const auto brittle = brittlenessOf(robustness, statistic, goal.objective, goal.limits)) {
        call.note(message(
            "The best policy for the exact scenario promises a %1 of %2 and gives %3 over the draws. "
            "The first one here gives %4.",
            goal.objective.name, brittle->tuned.exact, brittle->tuned.uncertain, brittle->robust.uncertain));
        object["best_if_exact"] = rowsOf(tableOf(robustness, {&brittle->tuned.policy, 1}, outcomes)).front();
    }
    Table table = tableOf(robustness, ranked, outcomes);
    object["rows"] = rowsOf(table);
    return Report{std::move(table), shared(std::move(object))};
}

} // namespace

Command robustCommand() {
    return {"robust", "Policies ranked by how they fare when parameters and the start day are uncertain",
            "robust --range beta0=0.135:0.165 --start-error 7 --limit cost=30 --by worst-tenth --draws 32",
            scenarioOptions() + rangeOption() + goalOptions() + sweepOptions() +
                Options{{"--start-error", Option::Number, "DAYS",
                         "A policy begins up to this much early or late"},
                        {"--by", Option::Text, "", "What is ranked and limited; by default the mean",
                         statisticNames()},
                        {"--draws", Option::Whole, "N", "By default 64"},
                        {"--top", Option::Whole, "N", "How many policies to print; by default 20"}},
            runRobust};
}

} // namespace epifront::cli
