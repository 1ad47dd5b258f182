#include "app/cli/policy_options.h"

#include "core/base/text.h"

#include <nlohmann/json.hpp>

namespace epifront::cli {

Options sweepOptions() {
    return {{"--replace", Option::Whole, "N",
             "The policy takes the place of the scenario's measure N, counted from 1"},
            {"--threads", Option::Whole, "N", "By default every core. The results are the same"}};
}

Result<SweepOptions> sweepOptionsFrom(const Call& call) {
    SweepOptions options{.threads = call.whole("--threads").value_or(0)};
    if (const auto number = call.whole("--replace")) {
        if (*number < 1)
            return fail("There is no measure %1 to replace: measures are counted from 1.", *number);
        options.replace = *number - 1;
    }
    return options;
}

Result<GridAxis> gridAxisFrom(Call& call, const std::string& option, const GridAxis& fallback) {
    if (!call.has(option))
        return fallback;
    Result<GridAxis> axis = parseGridAxis(option, *call.text(option));
    if (!axis)
        return call.wrongCall(Failure(axis.error()));
    return axis;
}

Options gridOptions() {
    return {{"--start", Option::Text, "R", "Start days: a value, or LOW:HIGH:COUNT with both ends included"},
            {"--duration", Option::Text, "R", "Durations in days, likewise"},
            {"--strength", Option::Text, "R", "Shares of contacts cut, likewise"},
            {"--shape", Option::Text, "", "By default both", {"constant", "linear", "both"}},
            {"--trigger", Option::Text, "ON,OFF",
             "Within its span a policy is on above ON cases a day and off below OFF"}};
}

Result<PolicyGrid> gridFrom(Call& call, PolicyGrid fallback) {
    PolicyGrid grid = std::move(fallback);
    EPIFRONT_TRY(grid.start, gridAxisFrom(call, "--start", grid.start));
    EPIFRONT_TRY(grid.duration, gridAxisFrom(call, "--duration", grid.duration));
    EPIFRONT_TRY(grid.strength, gridAxisFrom(call, "--strength", grid.strength));
    if (const auto shape = call.choice<Shape>("--shape", shapeNames()))
        grid.shapes = {*shape};
    if (const auto text = call.text("--trigger")) {
        const std::vector<double> levels = parseNumbers(*text, ',');
        if (levels.size() != 2)
            return call.wrongCall(fail("--trigger %1 is not ON,OFF, such as 500,100.", *text));
        grid.trigger = Trigger{levels[0], levels[1]};
    }
    EPIFRONT_CHECK(validate(grid));
    return grid;
}

Result<PolicyGrid> searchGridFrom(Call& call, const Scenario& scenario) {
    EPIFRONT_TRY(const SweepOptions options, sweepOptionsFrom(call));
    EPIFRONT_TRY(const Scenario backdrop, backdropOf(scenario, options.replace));
    EPIFRONT_TRY(const PolicyGrid given, gridFrom(call, {}));
    return gridFrom(call, gridFor(backdrop, {.trigger = given.trigger}));
}

Result<> checkJsonRows(const Call& call, std::size_t rows) {
    constexpr std::size_t mostRows = 250'000;
    if (call.has("--json") && rows > mostRows)
        return fail("That is %1 rows, and --json prints at most %2. Leave it out to get them as CSV.", rows,
                    mostRows);
    return {};
}

Options limitOption() {
    return {{.name = "--limit",
             .valueName = "NAME=VALUE",
             .help = "The most that an objective may be, or the earliest start; may be repeated",
             .repeats = true}};
}

Result<PolicyLimits> limitsFrom(Call& call, const Model& model) {
    PolicyLimits limits;
    for (const std::string& text : call.all("--limit")) {
        const std::vector<std::string> sides = split(text, '=');
        if (sides.size() != 2 || !parseNumber(sides[1]))
            return call.wrongCall(
                fail("--limit %1 is not NAME=VALUE with a number, such as peak=0.004.", text));
        EPIFRONT_TRY(Objective objective, objectiveNamed(model, sides[0]));
        limits.push_back({std::move(objective), *parseNumber(sides[1])});
    }
    return limits;
}

Options goalOptions() {
    return gridOptions() + limitOption() +
           Options{{"--objective", Option::Text, "NAME", "What to improve; by default total"}};
}

Result<PolicyGoal> goalFrom(Call& call, const Scenario& scenario) {
    const Model& model = *scenario.model;
    PolicyGoal goal;
    EPIFRONT_TRY(goal.objective,
                 objectiveNamed(model, call.text("--objective").value_or(defaultObjectives(model)[1].name)));
    EPIFRONT_TRY(goal.limits, limitsFrom(call, model));
    EPIFRONT_TRY(goal.within, searchGridFrom(call, scenario));
    return goal;
}

Result<Report> reportOf(Call& call, const Scenario& scenario, const PolicyGoal& goal,
                        const Improvement& found, const std::string& beforeName,
                        const std::string& afterName) {
    EPIFRONT_TRY(const SweepOptions options, sweepOptionsFrom(call));
    EPIFRONT_CHECK(saveIfAsked(call, withSchedule(scenario, found.after.phases, options.replace)));
    call.note(found.after.outcome.notes);
    if (found.after.meetsLimits)
        call.note(message("%1 goes from %2 to %3, a gain of %4%.", goal.objective.name, found.before.value,
                          found.after.value, 100 * found.gain(goal.objective)));
    else
        call.note(message("No policy was found that meets the limits. This one comes nearest."));
    Table table = tableOf(found, beforeName, afterName);
    Json object{{"objective", goal.objective.name},
                {beforeName, found.before.value},
                {afterName, found.after.value},
                {"gain", found.gain(goal.objective)},
                {"meets_limits", found.after.meetsLimits},
                {"rows", rowsOf(table)}};
    return Report{std::move(table), shared(std::move(object))};
}

} // namespace epifront::cli
