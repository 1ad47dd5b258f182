#include "app/cli/command_line.h"

#include "app/cli/command.h"
#include "core/base/names_of.h"
#include "core/base/text.h"

#include <CLI/CLI.hpp>
#include <nlohmann/json.hpp>

#include <cmath>
#include <iomanip>

namespace epifront::cli {
namespace {

constexpr int exitUnusable = 1;
constexpr int exitWrongCall = 2;

// Empty if the value suits the option.
std::string objectionTo(const Option& option, const std::string& value) {
    const std::optional<double> number = parseNumber(value);
    if (option.type == Option::Number && !number)
        return '"' + value + "\" is not a number. Write it like 0.25 or 1e6.";
    if (option.type == Option::Whole &&
        (!number || *number != std::floor(*number) || std::abs(*number) > 2e9))
        return '"' + value + "\" is not a whole number of up to 2,000,000,000.";
    if (option.type == Option::IsoDate && !Date::fromIso(value))
        return '"' + value + "\" is not a date. Write it like 2020-03-01.";
    if (const auto index = indexOfName(value, option.choices); !index && !option.choices.empty())
        return index.error().text();
    return {};
}

void declareOption(CLI::App& app, const Option& option) {
    if (option.type == Option::Flag) {
        app.add_flag(option.name)->description(option.help)->disable_flag_override();
        return;
    }
    app.add_option(option.name)
        ->description(option.help)
        ->type_name(option.choices.empty() ? option.valueName : joined(option.choices, "|"))
        ->multi_option_policy(option.repeats ? CLI::MultiOptionPolicy::TakeAll
                                             : CLI::MultiOptionPolicy::Throw)
        ->required(option.required)
        ->check([option](const std::string& value) { return objectionTo(option, value); });
}

void printOverview(const std::vector<Command>& commands, std::ostream& out) {
    out << "Epidemic scenarios, fits and forecasts, as CSV or JSON.\n"
           "Usage: epifront-cli COMMAND [OPTIONS]\n\n";
    for (const Command& command : commands)
        out << "  " << std::left << std::setw(16) << command.name << command.summary << '\n';
    out << "\nEach command has --help.\nExample: epifront-cli simulate --measure 100,150,0.18 --json\n";
}

void printReport(const Report& report, bool asJson, std::ostream& out) {
    if (report.table && !asJson) {
        out << toCsv(*report.table);
        for (Table more; report.moreRows && !(more = report.moreRows()).rows.empty();) {
            const std::string text = toCsv(more);
            out << std::string_view(text).substr(text.find('\n') + 1); // without the header
        }
        return;
    }
    const Json object =
        report.object ? *report.object : Json{{"rows", rowsOf(report.table.value_or(Table()))}};
    out << object.dump(2, ' ', false, Json::error_handler_t::replace) << '\n';
}

int runCommand(const Command& command, std::vector<std::string> reversed, std::ostream& out,
               std::ostream& err) {
    CLI::App app(command.summary, "epifront-cli " + command.name);
    app.footer("Example: epifront-cli " + command.example);
    const Options options = command.options + Options{{"--json", Option::Flag, "", "Print one JSON object"}};
    for (const Option& option : options)
        declareOption(app, option);
    try {
        app.parse(reversed);
    } catch (const CLI::CallForHelp&) {
        out << app.help();
        return 0;
    } catch (const CLI::ParseError& error) {
        std::string cause = error.what();
        for (const std::string& extra : app.remaining())
            if (extra.starts_with("--"))
                cause = unknownName(extra.substr(0, extra.find('=')), namesOf(options)).value().text();
        err << "error: " << cause << "\nSee: epifront-cli " << command.name << " --help\n";
        return exitWrongCall;
    }

    std::map<std::string, std::vector<std::string>> values;
    for (const Option& option : options)
        if (const CLI::Option* given = app.get_option(option.name); given->count() > 0)
            values[option.name] = given->results();
    Call call(std::move(values), err);
    const Result<Report> report = command.run(call);
    if (!report) {
        err << "error: " << report.error().text() << '\n';
        return call.wasWrong() ? exitWrongCall : exitUnusable;
    }
    printReport(*report, call.has("--json"), out);
    if (out.flush())
        return 0;
    err << "error: The output could not be written in full.\n";
    return exitUnusable;
}

} // namespace

int runCommandLine(const std::vector<std::string>& arguments, std::ostream& out, std::ostream& err) {
    const std::vector<Command> commands = allCommands();
    if (arguments.empty()) {
        printOverview(commands, err);
        return exitWrongCall;
    }
    const std::string& first = arguments.front();
    if (first == "--help" || first == "-h" || first == "help") {
        printOverview(commands, out);
        return 0;
    }
    if (first == "--version") {
        out << "epifront-cli " EPIFRONT_VERSION "\n";
        return 0;
    }
    const Result<int> index = indexOfName(first, namesOf(commands));
    if (!index) {
        err << "error: " << index.error().text() << '\n';
        return exitWrongCall;
    }
    try { // CLI11 takes its arguments last first
        return runCommand(commands[*index], {arguments.rbegin(), arguments.rend() - 1}, out, err);
    } catch (const std::bad_alloc&) {
        err << "error: There is not enough memory for this.\n";
        return exitUnusable;
    }
}

} // namespace epifront::cli
