#include "core/analysis/chance.h"
#include "app/cli/analysis_options.h"

#include <nlohmann/json.hpp>

#include <cmath>

namespace epifront::cli {
namespace {

Result<Report> runChance(Call& call) {
    EPIFRONT_TRY(const Scenario scenario, scenarioFrom(call));
    ChanceRequest request{.column = columnFrom(call, *scenario.model),
                          .counting = countingFrom(call, Counting::People)};
    request.runs = call.whole("--runs").value_or(request.runs);
    EPIFRONT_CHECK(Limits{0}.check("--seed", call.whole("--seed").value_or(1)));
    request.seed = call.whole("--seed").value_or(1);
    EPIFRONT_TRY(const Chance chance, chanceOf(scenario, request));
    call.note(chance.fan.notes);

    const Table table = tableOf(chance.fan, scenario.startDate);
    Json object{{"runs", request.runs}, {"seed", request.seed}};
    if (const auto& dying = chance.dyingOut) {
        object["dies_out"] = {{"share", dying->share},
                              {"lower", dying->lower},
                              {"upper", dying->upper},
                              {"below", dying->below},
                              {"undecided", dying->undecided}};
        call.note(
            message("%1 of %2 outbreaks die out.", std::lround(dying->share * request.runs), request.runs));
    }
    object["rows"] = rowsOf(table);
    return Report{table, shared(std::move(object))};
}

} // namespace

Command chanceCommand() {
    return {"chance", "Random runs in whole people: quantiles, and the share of outbreaks that die out",
            "chance --model sir --set population=10000 --runs 2000 --json",
            scenarioOptions() + columnOption() + countingOption() +
                Options{{"--runs", Option::Whole, "N", "By default 500"},
                        {"--seed", Option::Whole, "N", "Of the random numbers; by default 1"}},
            runChance};
}

} // namespace epifront::cli
