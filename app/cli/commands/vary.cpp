#include "app/cli/scenario_options.h"
#include "core/analysis/response.h"
#include "core/base/text.h"

#include <cmath>

namespace epifront::cli {
namespace {

Result<DialAxis> dialAxisFrom(Call& call, const Scenario& scenario, const std::string& option) {
    const std::string text = *call.text(option);
    const std::vector<std::string> sides = split(text, '=');
    EPIFRONT_TRY(const Dial dial, dialNamed(scenario, sides.front()));
    if (sides.size() == 1)
        return DialAxis{dial, spacedValues(dial.low, dial.high, 21, dial.logarithmic)};

    const bool spaced = sides[1].find(':') != std::string::npos;
    const std::vector<double> numbers = parseNumbers(sides[1], spaced ? ':' : ',');
    if (sides.size() != 2 || numbers.empty() ||
        (spaced && (numbers.size() != 3 || numbers[2] != std::floor(numbers[2]))))
        return call.wrongCall(
            fail("%1 %2 is not NAME, NAME=LOW:HIGH:COUNT or NAME=A,B,…, such as k=0:20:21.", option, text));
    if (!spaced)
        return DialAxis{dial, numbers};
    EPIFRONT_CHECK(Limits{1, mostResponseRuns}.check("COUNT", numbers[2]));
    return DialAxis{dial, spacedValues(numbers[0], numbers[1], static_cast<int>(numbers[2]))};
}

Result<Report> runVary(Call& call) {
    EPIFRONT_TRY(const Scenario scenario, scenarioFrom(call));
    ResponseRequest request{.relative = call.has("--relative")};
    EPIFRONT_TRY(request.x, dialAxisFrom(call, scenario, "--x"));
    if (call.has("--y")) {
        EPIFRONT_TRY(request.y, dialAxisFrom(call, scenario, "--y"));
    }
    for (const std::string& name :
         split(call.text("--outcomes").value_or(readingsOf(*scenario.model)[0].name), ',')) {
        EPIFRONT_TRY(request.readings.emplace_back(), readingNamed(*scenario.model, name));
    }
    EPIFRONT_TRY(const Response response, responseOf(scenario, std::move(request)));
    call.note(response.notes);
    return Report{tableOf(response)};
}

} // namespace

Command varyCommand() {
    return {
        "vary", "Outcomes over one or two parameters",
        "vary --model multi-factor --days 90 --x alpha=0:0.005:6 --y sigma=0.4,0.7,0.95 --outcomes area:I "
        "--relative",
        scenarioOptions() +
            Options{{.name = "--x",
                     .valueName = "NAME[=LOW:HIGH:COUNT|=A,B,…]",
                     .help = "A parameter, days, measure1.start|duration|strength or change1.day|over|value",
                     .required = true},
                    {"--y", Option::Text, "NAME[=…]", "A second one"},
                    {"--outcomes", Option::Text, "A,B,…",
                     "total (the default), peak, peak_day, cost, the model's own, or area:, max: or last: "
                     "and a column"},
                    {"--relative", Option::Flag, "", "As the change from the scenario as it stands"}},
        runVary};
}

} // namespace epifront::cli
