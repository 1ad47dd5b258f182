#include "app/cli/analysis_options.h"

#include "core/base/text.h"

namespace epifront::cli {

Options columnOption(const std::string& fallback) {
    return {{"--column", Option::Text, "NAME", "A compartment, flow or output; by default " + fallback}};
}

std::string columnFrom(const Call& call, const Model& model) {
    return call.text("--column").value_or(model.columns[model.epidemic.peakColumn].name);
}

Options countingOption() {
    return {{"--in", Option::Text, "", "Count in the model's units, in people or in shares of the population",
             countingNames()}};
}

Counting countingFrom(const Call& call, Counting fallback) {
    return call.choice<Counting>("--in", countingNames()).value_or(fallback);
}

Options rangeOption() {
    return {{.name = "--range",
             .valueName = "NAME=LOW:HIGH",
             .help = "How uncertain a parameter is; may be repeated",
             .repeats = true}};
}

Result<Scenario> rangedScenarioFrom(Call& call) {
    EPIFRONT_TRY(Scenario scenario, scenarioFrom(call));
    for (const std::string& text : call.all("--range")) {
        const std::vector<std::string> sides = split(text, '=');
        const std::vector<double> ends = parseNumbers(sides.back(), ':');
        if (sides.size() != 2 || ends.size() != 2)
            return call.wrongCall(fail("--range %1 is not NAME=LOW:HIGH, such as beta0=0.13:0.17.", text));
        std::erase_if(scenario.ranges,
                      [&](const ParameterRange& range) { return range.parameter == sides[0]; });
        scenario.ranges.push_back({sides[0], ends[0], ends[1]});
    }
    EPIFRONT_CHECK(validate(scenario));
    return scenario;
}

} // namespace epifront::cli
