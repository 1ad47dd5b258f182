#include "app/cli/policy_options.h"
#include "core/policy/heat_maps.h"

namespace epifront::cli {
namespace {

Result<Report> runHeatmap(Call& call) {
    EPIFRONT_TRY(const Scenario scenario, scenarioFrom(call));
    EPIFRONT_TRY(const SweepOptions options, sweepOptionsFrom(call));
    EPIFRONT_CHECK(backdropOf(scenario, options.replace));
    const Lever across = call.choice<Lever>("--x", leverNames()).value_or(Lever::Duration);
    const Lever up = call.choice<Lever>("--y", leverNames()).value_or(Lever::Strength);
    const Measure held = options.replace ? scenario.measures[*options.replace] : usualPolicy(scenario);
    EPIFRONT_TRY(const PolicyGrid grid, gridFrom(call, heatMapGrid(scenario, held, across, up)));
    EPIFRONT_TRY(const HeatMaps maps, heatMapsOf(scenario, grid, across, up, options));
    EPIFRONT_CHECK(checkJsonRows(call, maps.xs.size() * maps.ys.size()));
    call.note(maps.sweep.notes);
    return Report{tableOf(maps)};
}

} // namespace

Command heatmapCommand() {
    return {"heatmap", "Outcomes over two of a policy's start, duration and strength, for both shapes",
            "heatmap --set k=10 --x duration --y strength --start 100",
            scenarioOptions() + gridOptions() + sweepOptions() +
                Options{{"--x", Option::Text, "", "By default duration", leverNames()},
                        {"--y", Option::Text, "", "By default strength", leverNames()}},
            runHeatmap};
}

} // namespace epifront::cli
