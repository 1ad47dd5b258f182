#include "ui/controls/scenario_charts.h"

#include "core/compare/observed.h"
#include "core/data/names.h"
#include "ui/controls/column_charts.h"
#include "ui/style/words.h"

#include <QCoreApplication>

#include <cmath>

namespace epifront::ui {
namespace {

struct Runs {
    Q_DECLARE_TR_FUNCTIONS(Runs)
};

std::vector<double> timesFactor(std::span<const double> values, double factor) {
    std::vector<double> scaled(values.begin(), values.end());
    for (double& value : scaled)
        value *= factor;
    return scaled;
}

void addObserved(ChartSpec& spec, const Observed& observed, double factor) {
    const QString name = observed.role == "cases"    ? Runs::tr("Reported cases")
                         : observed.role == "deaths" ? Runs::tr("Reported deaths")
                                                     : Runs::tr("Reported");
    Trace within{name, "observed", Trace::Dots, observedInk};
    Trace outside{Runs::tr("Outside the chosen dates"), "observed_outside_range", Trace::Dots, Ink::Grey};
    outside.setsScale = false;
    outside.weight = 0.75;
    for (std::size_t i = 0; i < observed.days.size(); ++i) {
        Trace& trace = observed.fitted[i] ? within : outside;
        trace.x.push_back(observed.days[i]);
        trace.y.push_back(observed.values[i] * factor);
    }
    for (Trace* trace : {&outside, &within})
        if (!trace->y.empty())
            spec.traces.push_back(std::move(*trace));
}

void addPinned(ChartSpec& spec, const Comparison& comparison, const std::string& name, Counting counting) {
    for (std::size_t i = comparison.pinned.size(); i-- > 0;) {
        const auto& [other, run] = comparison.pinned[i];
        const auto column = other.model->findColumn(name);
        if (!column)
            continue;
        Trace trace{qt(other.name), name + "_" + other.name, i < 7 ? Trace::Line : Trace::Dashed,
                    nthInk(1 + i % 7)};
        trace.y =
            timesFactor(run.columns[*column], scaleOf(other, other.model->columns[*column].unit, counting));
        trace.weight = 0.85;
        const auto& origin = comparison.scenario.startDate;
        for (int day = 0; origin && other.startDate && day <= other.days; ++day)
            trace.x.push_back(*other.startDate - *origin + day);
        spec.traces.push_back(std::move(trace));
    }
}

QString signedText(double change, const QString& size) {
    return (change < 0 ? QChar(0x2212) : QChar('+')) + size;
}

// Less is better.
KeyFigure againstBaseline(QString caption, QString text, double value, std::optional<double> baseline,
                          QString help) {
    KeyFigure figure{.caption = std::move(caption), .value = std::move(text), .help = std::move(help)};
    if (!baseline || *baseline <= 0)
        return figure;
    const double change = value / *baseline - 1;
    const bool same = std::abs(change) < 5e-4;
    const int digits = change > -1 && change < -0.99 ? 4 : 2; // nearly all is not all
    figure.remark =
        same ? Runs::tr("as with no measures")
             : Runs::tr("%1 by the measures").arg(signedText(change, percentText(std::abs(change), digits)));
    figure.tone = same ? KeyFigure::Neutral : change < 0 ? KeyFigure::Good : KeyFigure::Bad;
    return figure;
}

} // namespace

bool countsPeople(const Scenario& scenario) {
    return scenario.model->inPeople || (scenario.data && scenario.startDate);
}

Axis timeAxis(const Scenario& scenario) {
    return {.title = Runs::tr("Day"),
            .format = Axis::Days,
            .origin = scenario.startDate,
            .min = 0,
            .max = scenario.days};
}

std::vector<Span> measureSpans(const Scenario& scenario, const Trajectory& run,
                               std::optional<std::size_t> selected) {
    std::vector<Span> spans;
    for (std::size_t i = 0; i < scenario.measures.size(); ++i) {
        const Measure& measure = scenario.measures[i];
        const QString cut = percentText(measure.strength);
        const bool tapers = measure.shape == Shape::Linear;
        spans.push_back({measure.start, measure.end(),
                         measure.trigger ? Runs::tr("Contacts −%1 when triggered").arg(cut)
                         : tapers        ? Runs::tr("Contacts −%1, tapering").arg(cut)
                                         : Runs::tr("Contacts −%1").arg(cut),
                         measureInk, measure.trigger ? 0 : measure.strength, tapers && !measure.trigger,
                         selected == i, selected ? static_cast<int>(i) : -1});
    }
    for (const Forcing::Stretch& stretch : run.stretches)
        if (const Measure& measure = scenario.measures[stretch.measure]; measure.trigger)
            spans.push_back({.from = stretch.from, .to = stretch.to, .strength = measure.strength});
    return spans;
}

std::vector<Rule> changeRules(const Scenario& scenario) {
    std::vector<Rule> rules;
    for (const ParameterChange& change : scenario.changes) {
        const Parameter& p = scenario.model->parameters[*scenario.model->parameter(change.parameter)];
        const QString value = p.percent ? percentText(change.value) : compactText(change.value);
        rules.push_back({change.day, localised(p.label) + " → " + value, Ink::Grey, true});
    }
    return rules;
}

ChartSpec wavesChart(const Comparison& comparison, const CurveOptions& options) {
    const Scenario& scenario = comparison.scenario;
    const Model& model = *scenario.model;
    const std::string name = model.findColumn(options.column) ? options.column : leadingColumn(scenario);
    const int index = *model.findColumn(name);
    const Column& column = model.columns[index];
    const std::optional<Observed> observed = observedFor(scenario, name);
    const bool inPeople =
        options.inPeople.value_or(model.inPeople || column.unit == Unit::People || observed);
    const bool ratio = column.unit == Unit::Ratio;
    const Counting counting = inPeople ? Counting::People : Counting::Shares;
    const double factor = scaleOf(scenario, column.unit, counting);

    ChartSpec spec{.title = localised(column.label), .x = timeAxis(scenario)};
    if (observed)
        spec.title += " · " + qt(regionTitle(scenario.data->region->name));
    spec.y = countAxis(model, column, counting);
    spec.y.logarithmic = options.logarithmic;
    if (observed)
        addObserved(spec, *observed, inPeople ? 1 : 1 / scenario.population);
    if (comparison.baseline)
        spec.traces.push_back({Runs::tr("No measures"),
                               name + "_no_measures",
                               Trace::Line,
                               baselineInk,
                               {},
                               timesFactor(comparison.baseline->columns[index], factor),
                               {},
                               0.8});
    addPinned(spec, comparison, name, counting);
    if (column.kind == Column::Kind::Compartment && model.compartments[index].capacity) {
        const int room = *model.compartments[index].capacity;
        const Column& capacity = model.columns[room];
        spec.traces.push_back(
            {localised(capacity.label),
             capacity.name,
             Trace::Dashed,
             Ink::Text,
             {},
             timesFactor(comparison.run.columns[room], scaleOf(scenario, capacity.unit, counting))});
    }
    const bool named = !comparison.pinned.empty() && !scenario.name.empty();
    spec.traces.push_back({named ? qt(scenario.name) : Runs::tr("This scenario"),
                           name,
                           ratio || !comparison.pinned.empty() ? Trace::Line : Trace::Area,
                           scenarioInk,
                           {},
                           timesFactor(comparison.run.columns[index], factor),
                           {},
                           1.15});
    spec.spans = measureSpans(scenario, comparison.run, options.selectedMeasure);
    spec.rules = changeRules(scenario);
    if (observed && !scenario.transmission.coefficients.empty()) // from here on the curve is an assumption
        spec.rules.push_back(
            {scenario.transmission.lastDay(), Runs::tr("Transmission held from here"), Ink::Grey, true});
    if (name == "r_eff")
        spec.rules.push_back({1});
    return spec;
}

ChartSpec cumulativeChart(const Comparison& comparison, CurveOptions options) {
    const Model& model = *comparison.scenario.model;
    options.column = model.findColumn("cumulative_cases") ? "cumulative_cases" : "cumulative_infections";
    if (!model.findColumn(options.column))
        return {.title = Runs::tr("Cumulative infected"),
                .empty = Runs::tr("This model does not count infections.")};
    ChartSpec spec = wavesChart(comparison, options);
    spec.title = localised(model.columns[*model.findColumn(options.column)].label);
    for (Span& span : spec.spans)
        span.label.clear();
    for (Rule& rule : spec.rules)
        rule.label.clear();
    return spec;
}

QString shiftText(int days) {
    if (std::abs(days) <= 1)
        return days == 0 ? QString() : days > 0 ? Runs::tr("1 day later") : Runs::tr("1 day earlier");
    return (days > 0 ? Runs::tr("%1 days later") : Runs::tr("%1 days earlier"))
        .arg(numberText(std::abs(days)));
}

QString abridged(const QString& description) {
    constexpr qsizetype longest = 4000;
    return description.size() > longest ? description.left(longest) + QChar(0x2026) : description;
}

std::vector<KeyFigure> keyFiguresOf(const Comparison& comparison) {
    const Scenario& scenario = comparison.scenario;
    const Model& model = *scenario.model;
    const Outcomes& outcomes = comparison.run.outcomes;
    const Outcomes* baseline = comparison.baseline ? &comparison.baseline->outcomes : nullptr;
    const auto amount = [&](double value, Unit unit) {
        if (unit != Unit::Amount)
            return compactText(value);
        return countsPeople(scenario) ? compactText(value * scenario.peoplePerUnit()) : percentText(value);
    };
    const bool whole = outcomes.scope == Outcomes::Scope::WholeEpidemic;
    const QString scope =
        whole ? Runs::tr("Over the whole epidemic, however long the charts are.")
              : Runs::tr("This epidemic has no end within reach, so this covers only a part of it.");
    const Column& peak = model.columns[model.epidemic.peakColumn];
    std::vector<KeyFigure> figures;
    if (!std::isnan(outcomes.total))
        figures.push_back(againstBaseline(whole ? Runs::tr("Infected in all") : Runs::tr("Infected so far"),
                                          amount(outcomes.total, Unit::Amount), outcomes.total,
                                          baseline ? std::optional(baseline->total) : std::nullopt, scope));
    figures.push_back(againstBaseline(Runs::tr("Peak: %1").arg(localised(peak.label)),
                                      amount(outcomes.peak, peak.unit), outcomes.peak,
                                      baseline ? std::optional(baseline->peak) : std::nullopt, scope));
    KeyFigure& day = figures.emplace_back(KeyFigure{.caption = Runs::tr("Peak day"), .help = scope});
    day.value = scenario.startDate ? dayText(outcomes.peakDay, scenario.startDate)
                                   : numberText(std::round(outcomes.peakDay));
    if (baseline)
        day.remark = shiftText(qRound(outcomes.peakDay - baseline->peakDay));
    for (std::size_t i = 0; i < model.outcomes.size(); ++i)
        figures.push_back(againstBaseline(
            localised(model.outcomes[i].label),
            amount(outcomes.declared[i], model.columns[model.outcomes[i].column].unit), outcomes.declared[i],
            baseline ? std::optional(baseline->declared[i]) : std::nullopt, scope));
    for (std::size_t i = 0; i < model.figures.size(); ++i) {
        const Figure& figure = model.figures[i];
        const double value = comparison.figures[i];
        figures.push_back({.caption = localised(figure.label),
                           .value = figure.percent ? percentText(value) : compactText(value),
                           .help = localised(figure.help)});
    }
    return figures;
}

QString measureText(const Measure& measure, std::optional<Date> origin) {
    const QString wording = measure.shape == Shape::Linear ? Runs::tr("−%1 tapering over %2 days from %3")
                                                           : Runs::tr("−%1 for %2 days from %3");
    return wording.arg(percentText(measure.strength), numberText(measure.duration, 4),
                       dayText(measure.start, origin));
}

} // namespace epifront::ui
