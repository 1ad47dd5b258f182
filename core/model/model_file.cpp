#include "core/model/model_file.h"

#include "core/base/files.h"
#include "core/base/resources.h"
#include "core/base/text.h"
#include "core/base/toml_section.h"
#include "core/model/model_programs.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace epifront {
namespace {

Formula readFormula(const TomlSection& in, std::string_view key, std::optional<std::string> fallback = {}) {
    return {in.textOrNumber(key, std::move(fallback)), in.place(key)};
}

Limits readLimits(const TomlSection& in) {
    Limits limits{.aboveMin = in.has("above")};
    limits.min = in.number("above", in.number("min", limits.min));
    limits.max = in.number("max", limits.max);
    return limits;
}

class ModelReader {
public:
    explicit ModelReader(TomlSection top) : top_(std::move(top)) {}

    Result<Model> read() {
        EPIFRONT_CHECK(top_.checkFormat(modelFormat, modelFormat));
        readHeading();
        for (const TomlSection& in : top_.sections("parameters", mostModelEntries))
            readParameter(in);
        const std::vector<TomlSection> compartments = top_.sections("compartments", mostCompartments);
        for (const TomlSection& in : compartments)
            readCompartment(in);
        readDefinitions(top_.section("definitions"));
        for (const TomlSection& in : top_.sections("flows", mostModelEntries))
            readFlow(in);
        for (const TomlSection& in : top_.sections("outputs", mostModelEntries))
            readOutput(in);
        addInfectionColumns();
        for (std::size_t c = 0; c < compartments.size(); ++c)
            if (compartments[c].has("capacity"))
                model_.compartments[c].capacity = compartments[c].choice("capacity", namesOf(model_.columns));
        for (const TomlSection& in : top_.sections("outcomes", mostModelEntries))
            readOutcome(in);
        for (const TomlSection& in : top_.sections("figures", mostModelEntries))
            model_.figures.push_back({resultName(in), in.text("label", in.text("name")), in.text("help", ""),
                                      readFormula(in, "value"), in.flag("percent")});
        readEpidemic(top_.section("epidemic"));
        readFit(top_.section("fit"));
        EPIFRONT_CHECK(top_.finish());
        if (model_.columns.empty())
            return failAt(top_.place(), "A model needs at least one of [[compartments]] or [[outputs]].");
        EPIFRONT_CHECK(compilePrograms(model_));
        return std::move(model_);
    }

private:
    void readHeading() {
        model_.text = top_.fileText();
        model_.id = top_.text("id");
        model_.name = top_.text("name", model_.id);
        model_.description = top_.text("description", "");
        model_.source = top_.text("source", "");
        model_.inPeople = top_.choice("units", {"fraction", "people"}, 0) == 1;
        model_.solver = Solver(top_.choice("solver", solverNames(), static_cast<int>(Solver::Adaptive)));
        model_.days = top_.whole("days", 730);
        top_.check("days", dayLimits.check("days", model_.days));
        model_.population = top_.number("population", 1e6);
        top_.check("population", populationLimits.check("population", model_.population));
    }

    std::string declare(const TomlSection& in, std::string_view key, std::string name) {
        if (!isIdentifier(name))
            in.reject(key, fail("\"%1\" cannot be a name. Use letters, digits and _, a letter first.", name));
        else if (!declared_.insert(name).second)
            in.reject(key, fail("The name \"%1\" is already in use. Choose another.", name));
        return name;
    }

    void readParameter(const TomlSection& in) {
        Parameter& p = model_.parameters.emplace_back();
        p.name = declare(in, "name", in.text("name"));
        p.symbol = in.text("symbol", "");
        p.label = in.text("label", p.name);
        p.group = in.text("group", "");
        p.unit = in.text("unit", "");
        p.help = in.text("help", "");
        p.defaultValue = in.number("default");
        p.limits = readLimits(in);
        in.check("default", p.limits.check(p.name, p.defaultValue));
        p.withinPopulation = in.flag("within_population");
        p.logarithmic = in.flag("logarithmic");
        p.percent = in.flag("percent");
        p.advanced = in.flag("advanced");
        const TomlSection implies = in.section("implies");
        p.implied = readFormula(implies, "value", "0");
        p.impliedText = implies.text("text", "");

        const double reach = p.defaultValue == 0 ? 1 : 4 * std::abs(p.defaultValue);
        const double low = p.logarithmic ? p.defaultValue / 100 : std::min(0.0, 4 * p.defaultValue);
        const std::vector<double> slider = in.numbers("slider");
        p.sliderMin = slider.empty() ? std::max(p.limits.min, low) : slider.front();
        p.sliderMax = slider.empty() ? std::min(p.limits.max, reach) : slider.back();
        if (slider.empty() && p.limits.aboveMin && p.sliderMin == p.limits.min)
            p.sliderMin += (p.defaultValue - p.sliderMin) / 100;
        if (!std::isfinite(p.sliderMax - p.sliderMin) ||
            (!slider.empty() && (slider.size() != 2 || p.sliderMin >= p.sliderMax)))
            in.reject("slider", fail("A slider is two numbers, the lower first, such as [0, 1]."));
        if (p.logarithmic && p.sliderMin <= 0)
            in.reject("slider", fail("A logarithmic slider must start above 0."));
        for (const double end : slider)
            in.check("slider", p.limits.check(p.name, end));
    }

    void readCompartment(const TomlSection& in) {
        Compartment c{.name = declare(in, "name", in.text("name"))};
        c.label = in.text("label", c.name);
        c.initial = readFormula(in, "initial", "0");
        c.infected = in.flag("infected");
        c.takesRest = trimmed(c.initial.text) == "rest";
        if (c.takesRest && std::exchange(restTaken_, true))
            in.reject("initial", fail("Only one compartment can start with the rest of the population."));
        model_.columns.push_back({c.name, c.label, Column::Kind::Compartment});
        model_.compartments.push_back(std::move(c));
    }

    void readDefinitions(const TomlSection& in) {
        if (in.keys().size() > mostModelEntries)
            return in.reject({}, fail("There may be at most %1 %2, but there are %3.", mostModelEntries,
                                      "definitions", in.keys().size()));
        for (const std::string& key : in.keys())
            model_.definitions.push_back({declare(in, key, key), readFormula(in, key)});
    }

    void readFlow(const TomlSection& in) {
        Flow flow{.name = declare(in, "name", in.text("name"))};
        flow.label = in.text("label", flow.name);
        flow.from = in.choice("from", namesOf(model_.compartments), Flow::outside);
        flow.to = in.choice("to", namesOf(model_.compartments), Flow::outside);
        flow.rate = readFormula(in, "rate");
        flow.infection = in.flag("infection");
        if (flow.from == flow.to)
            in.reject("to",
                      fail("The flow \"%1\" leads nowhere. Give it a \"from\" and a \"to\" that differ.",
                           flow.name));
        model_.columns.push_back({flow.name, flow.label, Column::Kind::Flow, Unit::Amount, true});
        model_.flows.push_back(std::move(flow));
    }

    void readOutput(const TomlSection& in) {
        Column column{.name = declare(in, "name", in.text("name"))};
        column.label = in.text("label", column.name);
        column.unit = Unit(in.choice("unit", {"amount", "people", "ratio"}, 0));
        column.value = readFormula(in, "value");
        model_.columns.push_back(std::move(column));
    }

    void addInfectionColumns() {
        if (std::none_of(model_.flows.begin(), model_.flows.end(), [](const Flow& f) { return f.infection; }))
            return;
        model_.columns.push_back(
            {"new_infections", "New infections", Column::Kind::Derived, Unit::Amount, true});
        model_.columns.push_back({"cumulative_infections", "Cumulative infected", Column::Kind::Derived});
    }

    void readOutcome(const TomlSection& in) {
        OutcomeRule rule{.name = resultName(in)};
        rule.label = in.text("label", rule.name);
        rule.column = in.choice("of", namesOf(model_.columns));
        rule.take = OutcomeRule::Take(in.choice("take", {"max", "sum", "last"}));
        model_.outcomes.push_back(std::move(rule));
    }

    // Outcomes and figures are reported side by side.
    std::string resultName(const TomlSection& in) {
        std::string name = in.text("name");
        if (!resultNames_.insert(name).second)
            in.reject("name", fail("The name \"%1\" is already in use. Choose another.", name));
        return name;
    }

    void readEpidemic(const TomlSection& in) {
        std::vector<std::string> infected;
        int lastInfected = 0;
        for (std::size_t i = 0; i < model_.compartments.size(); ++i)
            if (model_.compartments[i].infected) {
                infected.push_back(model_.compartments[i].name);
                lastInfected = static_cast<int>(i);
            }
        Epidemic& epidemic = model_.epidemic;
        epidemic.peakColumn = in.choice("peak", namesOf(model_.columns), lastInfected);
        epidemic.initiallyInfected =
            readFormula(in, "initially_infected", infected.empty() ? "0" : joined(infected, " + "));
        epidemic.endless = readFormula(in, "endless", "0");
        epidemic.cycle = readFormula(in, "cycle", "1");
        epidemic.settles = readFormula(in, "settles", "0");

        const TomlSection tail = in.section("tail");
        if (!in.has("tail"))
            return;
        epidemic.tail = {tail.choice("susceptible", namesOf(model_.compartments)),
                         readFormula(tail, "holds", "1"), readFormula(tail, "k", "0"),
                         readFormula(tail, "removal")};
        if (!model_.findColumn("r_eff"))
            in.reject("tail", fail("A tail needs an output named r_eff."));
    }

    void readFit(const TomlSection& in) {
        model_.fit = {in.texts("free"), in.text("target", ""), in.text("loss", "")};
        for (const std::string& name : model_.fit.free)
            in.check("free", model_.parameter(name));
        in.choice("target", {"new", "cumulative"}, 0);
        in.choice("loss", {"squares", "negative-binomial"}, 0);
    }

    TomlSection top_;
    Model model_;
    std::set<std::string> declared_{"t",   "pi",   "contact",        "population",           "rest",
                                    "day", "date", "new_infections", "cumulative_infections"};
    std::set<std::string> resultNames_{"total", "peak",  "peak_day", "cost",    "scope",
                                       "units", "start", "duration", "strength"};
    bool restTaken_ = false;
};

Result<Model> readModel(std::string_view text, std::string fileName) {
    if (text.size() > mostModelBytes)
        return failAt({fileName}, "The file is larger than the limit of %1 MB.", mostModelBytes / 1e6);
    EPIFRONT_TRY(TomlSection top, TomlSection::parse(text, std::move(fileName)));
    return ModelReader(std::move(top)).read();
}

} // namespace

Result<ModelPointer> parseModel(std::string_view text, std::string fileName) {
    EPIFRONT_TRY(Model model, readModel(text, std::move(fileName)));
    return std::make_shared<const Model>(std::move(model));
}

std::vector<std::string> builtInModelIds() {
    std::vector<std::string> ids;
    for (const Resource& file : resourcesUnder("models/"))
        ids.push_back(pathToUtf8(pathFromUtf8(file.name).stem()));
    std::sort(ids.begin(), ids.end());
    std::stable_partition(ids.begin(), ids.end(), [](const std::string& id) { return id == mainModelId; });
    return ids;
}

Result<ModelPointer> builtInModel(std::string_view id) {
    const std::string name = "models/" + std::string(id) + ".toml";
    const auto text = findResource(name);
    if (!text)
        return unknownName(id, builtInModelIds());
    EPIFRONT_TRY(Model model, readModel(*text, name));
    model.builtIn = true;
    return std::make_shared<const Model>(std::move(model));
}

Result<ModelPointer> findModel(std::string_view idOrPath) {
    const auto path = pathFromUtf8(idOrPath);
    std::error_code ignored;
    const bool namesFile =
        path.has_extension() || path.has_parent_path() ||
        (!indexOfName(idOrPath, builtInModelIds()) && std::filesystem::exists(path, ignored));
    if (!namesFile)
        return builtInModel(idOrPath);
    EPIFRONT_TRY(const std::string text, readFile(path, mostModelBytes));
    return parseModel(text, std::string(idOrPath));
}

} // namespace epifront
