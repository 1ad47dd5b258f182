#include "core/analysis/bands.h"
#include "app/cli/analysis_options.h"

namespace epifront::cli {
namespace {

Result<Report> runBands(Call& call) {
    EPIFRONT_TRY(const Scenario scenario, rangedScenarioFrom(call));
    BandsRequest request{.column = columnFrom(call, *scenario.model), .counting = countingFrom(call)};
    request.runs = call.whole("--runs").value_or(request.runs);
    EPIFRONT_TRY(const Fan fan, bandsOf(scenario, request));
    EPIFRONT_CHECK(saveIfAsked(call, scenario));
    call.note(fan.notes);
    return Report{tableOf(fan, scenario.startDate)};
}

} // namespace

Command bandsCommand() {
    return {"bands", "Quantiles of a curve when parameters lie within ranges",
            "bands --range beta0=0.135:0.165 --range k=2:10",
            scenarioOptions() + rangeOption() + columnOption() + countingOption() + saveOption() +
                Options{{"--runs", Option::Whole, "N", "By default 1024"}},
            runBands};
}

} // namespace epifront::cli
