#include "ui/controls/column_charts.h"

#include "ui/controls/scenario_charts.h"
#include "ui/style/words.h"

#include <QCoreApplication>

#include <set>

namespace epifront::ui {
namespace {

struct Columns {
    Q_DECLARE_TR_FUNCTIONS(Columns)
};

constexpr std::size_t inkCount = 8;

bool isInGroup(const Model& model, std::size_t index, ColumnGroup group) {
    const Column& column = model.columns[index];
    if (column.kind == Column::Kind::Output)
        return group == ColumnGroup::Compartments && model.compartments.empty();
    if (column.kind != Column::Kind::Compartment)
        return group == ColumnGroup::Flows && column.kind == Column::Kind::Flow;
    return group == ColumnGroup::Compartments ||
           (group == ColumnGroup::Infected && model.compartments[index].infected) ||
           (group == ColumnGroup::Capacities && model.compartments[index].capacity);
}

} // namespace

std::vector<Ink> compartmentInks(const Model& model) {
    std::vector<Ink> inks;
    std::set<Ink> reserved;
    for (const Compartment& compartment : model.compartments) {
        const bool named = inkOf(compartment.name, 0) == inkOf(compartment.name, 1);
        inks.push_back(named ? inkOf(compartment.name, 0) : Ink::Faint);
        reserved.insert(inks.back());
    }
    std::size_t next = 0;
    for (Ink& ink : inks) {
        while (ink == Ink::Faint && next < inkCount && reserved.contains(nthInk(next)))
            ++next;
        ink = ink == Ink::Faint ? nthInk(next++) : ink;
    }
    return inks;
}

Counting definite(Counting counting, const Model& model, Unit unit) {
    if (counting != Counting::AsModel)
        return counting;
    return model.inPeople || unit == Unit::People ? Counting::People : Counting::Shares;
}

Axis countAxis(const Model& model, const Column& column, Counting counting) {
    if (column.unit == Unit::Ratio)
        return {};
    if (definite(counting, model, column.unit) == Counting::People)
        return {column.perDay ? Columns::tr("People a day") : Columns::tr("People")};
    return {column.perDay ? Columns::tr("Share of the population a day")
                          : Columns::tr("Share of the population"),
            Axis::Percent};
}

ChartSpec timeChart(const QString& title, const Scenario& scenario, const Trajectory* run) {
    const Trajectory none;
    ChartSpec spec{.title = title, .x = timeAxis(scenario)};
    spec.spans = measureSpans(scenario, run ? *run : none, std::nullopt);
    for (Span& span : spec.spans)
        span.label.clear();
    spec.rules = changeRules(scenario);
    return spec;
}

void addBands(ChartSpec& spec, const Fan& fan) {
    const QString most = QCoreApplication::translate("FanView", "90% of runs");
    const QString half = QCoreApplication::translate("FanView", "Half of runs");
    const auto& q = fan.quantiles;
    spec.traces.insert(spec.traces.begin(), {{most, {}, Trace::Band, scenarioInk, {}, q[0], q[4], 0.8},
                                             {half, {}, Trace::Band, scenarioInk, {}, q[1], q[3], 1.5}});
}

ChartSpec groupChart(const Scenario& scenario, const Trajectory& run, ColumnGroup group, Counting counting) {
    const Model& model = *scenario.model;
    const std::array titles{Columns::tr("Compartments"), Columns::tr("Infected"), Columns::tr("Daily flows"),
                            Columns::tr("Demand and capacity")};
    ChartSpec spec = timeChart(titles.at(static_cast<int>(group)), scenario, &run);
    spec.empty = Columns::tr("This model has none. Choose another on the Explore page.");
    const std::vector<Ink> inks = compartmentInks(model);
    std::multiset<Ink> used;
    const auto add = [&](std::size_t index, Ink ink) -> Trace& {
        const Column& column = model.columns[index];
        for (std::size_t other = 0; group == ColumnGroup::Flows && other < inkCount; ++other)
            ink = used.count(nthInk(other)) < used.count(ink) ? nthInk(other) : ink;
        const Trace::Style style = used.count(ink) % 2 == 1 ? Trace::Dashed : Trace::Line;
        used.insert(ink);
        // The legend names the topmost trace first.
        return *spec.traces.insert(spec.traces.begin(),
                                   {localised(column.label),
                                    column.name,
                                    style,
                                    ink,
                                    {},
                                    *curveOf(scenario, run, column.name, definite(counting, model))});
    };
    for (std::size_t c = 0; c < model.columns.size(); ++c) {
        const auto& values = run.columns[c];
        const bool idle = std::all_of(values.begin(), values.end(), [](double value) { return value == 0; });
        if (!isInGroup(model, c, group) || (group == ColumnGroup::Flows && idle))
            continue;
        spec.y = countAxis(model, model.columns[c], definite(counting, model));
        if (group == ColumnGroup::Flows) {
            const Flow& flow =
                model.flows[c - inks.size()]; // in the ink of the compartment that it fills, if that is free
            add(c, inks[flow.to == Flow::outside ? flow.from : flow.to]);
            continue;
        }
        add(c, c < inks.size() ? inks[c] : nthInk(c));
        if (group == ColumnGroup::Capacities)
            add(*model.compartments[c].capacity, inks[c]).weight = 0.7;
    }
    if (!spec.isEmpty())
        spec.table = [traces = spec.traces, origin = scenario.startDate] {
            std::vector<std::string> names;
            std::vector<std::vector<double>> curves;
            for (auto trace = traces.rbegin(); trace != traces.rend(); ++trace) {
                names.push_back(trace->column);
                curves.push_back(trace->y);
            }
            return dailyTable(names, curves, origin);
        };
    return spec;
}

} // namespace epifront::ui
