#include "ui/compare/dossier.h"

#include "core/analysis/bands.h"
#include "core/policy/front.h"
#include "core/policy/policy_limits.h"
#include "ui/controls/scenario_charts.h"

#include <QCoreApplication>

namespace epifront::ui {
namespace {

Result<std::vector<ChartSpec>> withBands(std::vector<ChartSpec> charts, const Scenario& scenario,
                                         const Progress& progress) {
    for (ChartSpec& spec : charts) {
        Trace& own = spec.traces.back();
        EPIFRONT_TRY(const Fan fan,
                     bandsOf(scenario, {own.column, Dossier::draws, Counting::People}, progress));
        own.style = Trace::Line;
        const auto& q = fan.quantiles;
        spec.traces.insert(spec.traces.begin(), {{QCoreApplication::translate("FanView", "90% of runs"),
                                                  {},
                                                  Trace::Band,
                                                  scenarioInk,
                                                  {},
                                                  q[0],
                                                  q[4],
                                                  0.8},
                                                 {QCoreApplication::translate("FanView", "Half of runs"),
                                                  {},
                                                  Trace::Band,
                                                  scenarioInk,
                                                  {},
                                                  q[1],
                                                  q[3],
                                                  1.5}});
    }
    return charts;
}

Result<Dossier::Alternatives> alternativesOf(const Comparison& comparison, std::optional<std::size_t> measure,
                                             const Progress& progress) {
    const Scenario& scenario = comparison.scenario;
    EPIFRONT_TRY(const Scenario backdrop, backdropOf(scenario, measure));
    EPIFRONT_TRY(FrontChart::Found found, FrontChart::search(backdrop, true, progress));
    found.spec.subtitle.clear(); // there is nothing to click
    found.spec.markers = FrontChart::markersOf(comparison, measure, true,
                                               QCoreApplication::translate("Runs", "This scenario"));
    Dossier::Alternatives others{std::move(found)};
    const Sweep& all = *others.found.sweep;
    const std::vector<Objective> objectives = defaultObjectives(*scenario.model);
    others.knee = kneeOf(all, objectives, others.found.front);
    if (!measure)
        return others;

    others.replaced = scenario.measures[*measure];
    EPIFRONT_TRY(const Objective total, objectiveNamed(*scenario.model, "total"));
    EPIFRONT_TRY(const Sweep own, sweep(backdrop, std::vector{*others.replaced}, {}, progress));
    constexpr double worthTelling = 0.99;
    if (const auto best = bestBy(all, total, noWorseThan(own, 0, objectives));
        best && all.total[*best] < worthTelling * own.total[0])
        others.better = best;
    return others;
}

} // namespace

Result<Dossier> dossierOf(const Study& study, std::optional<std::size_t> measure, const Progress& progress) {
    Dossier dossier{study.description};
    EPIFRONT_TRY(dossier.comparison, compare(study.scenario, study.pinned, progress.stop()));
    const CurveOptions inPeople{.inPeople = true};
    dossier.curves = {wavesChart(dossier.comparison, inPeople),
                      cumulativeChart(dossier.comparison, inPeople)};
    std::erase_if(dossier.curves, [](const ChartSpec& spec) { return spec.isEmpty(); });
    dossier.spreads =
        spreadsOf(study.scenario, Dossier::draws, progress).and_then([&](Spreads spreads) -> Result<Spreads> {
            EPIFRONT_TRY(dossier.curves, withBands(dossier.curves, study.scenario, progress));
            return spreads;
        });
    dossier.alternatives = alternativesOf(dossier.comparison, measure, progress);
    if (progress.stopRequested())
        return cancelled();
    return dossier;
}

} // namespace epifront::ui
