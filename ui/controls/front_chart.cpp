#include "ui/controls/front_chart.h"

#include "core/policy/front.h"
#include "ui/controls/column_charts.h"
#include "ui/controls/job_bar.h"
#include "ui/controls/scenario_charts.h"
#include "ui/document/document.h"
#include "ui/style/words.h"

#include <QThread>

namespace epifront::ui {

FrontChart::FrontChart(Document& document, ChartView* chart, QObject* parent)
    : QObject(parent), document_(document), chart_(chart) {
    chart->setSpec({.title = tr("Pareto front"), .empty = tr("Searching the policies…")});
    chart->addHeaderWidget(new JobBar("pareto.searching", tr("Searching…"), job_));
    chart->describePointsWith([this](int, int index) { return describe(index); });
    connect(chart, &ChartView::pointPicked, this, [this](int, int index) { adopt(index); });
    connect(&job_, &Job::cancelled, this, [this] {
        searched_.reset();
        showFront(fail("The search was cancelled. Change a value to start it again."));
    });
}

void FrontChart::refresh() {
    Result<Scenario> backdrop = backdropOf(document_.scenario(), document_.selectedMeasure());
    if (!backdrop) {
        job_.cancel();
        searched_.reset();
        return showFront(Failure(backdrop.error()));
    }
    backdrop->name.clear();
    if (searched_ == *backdrop)
        return;
    searched_ = *backdrop;
    chart_->setStale(!chart_->spec().isEmpty());
    job_.run([scenario = *backdrop](
                 const Progress& progress) { return search(scenario, countsPeople(scenario), progress); },
             [this](Result<Found> found) { showFront(std::move(found)); });
}

Result<FrontChart::Found> FrontChart::search(const Scenario& backdrop, bool inPeople,
                                             const Progress& progress) {
    const Model& model = *backdrop.model;
    const SweepOptions options{.threads = std::max(QThread::idealThreadCount() - 1, 1)}; // one core paints
    EPIFRONT_TRY(Sweep swept, sweep(backdrop, defaultGrid(backdrop), options, progress));
    Found found{std::make_shared<const Sweep>(std::move(swept))};
    const Sweep& all = *found.sweep;
    found.front = paretoFront(all, defaultObjectives(model));
    found.origin = backdrop.startDate;
    found.inPeople = inPeople;

    ChartSpec& spec = found.spec;
    const Counting counting = inPeople ? Counting::People : Counting::Shares;
    const Column& peak = model.columns[model.epidemic.peakColumn];
    const double factor = scaleOf(backdrop, Unit::Amount, counting);
    const double peakFactor = scaleOf(backdrop, peak.unit, counting);
    const bool whole = all.scope != Outcomes::Scope::Horizon; // a note tells of those that linger
    spec.title = tr("Pareto front");
    spec.invitation = (whole ? tr("Infected in all, for %1 policies. Click one to adopt it.")
                             : tr("Infected so far, for %1 policies. Click one to adopt it."))
                          .arg(numberText(all.size()));
    spec.x = {.title = tr("Cost, in days of full lockdown")};
    spec.y = {.title = whole ? tr("Infected in all") : tr("Infected so far"),
              .format = inPeople ? Axis::Number : Axis::Percent,
              .fromZero = false};
    spec.shade = {.title = tr("Peak"), .format = countAxis(model, peak, counting).format, .fromZero = false};
    Cloud best{.radius = 2.8, .pickable = true};
    for (const std::size_t i : found.front) {
        best.x.push_back(all.cost[i]);
        best.y.push_back(all.total[i] * factor);
        best.shade.push_back(all.peak[i] * peakFactor);
    }
    spec.clouds = {{.ink = Ink::Faint, .x = all.cost, .y = all.total, .radius = 1.3, .setsScale = false},
                   best};
    for (double& total : spec.clouds.front().y)
        total *= factor;
    spec.table = [swept = found.sweep, front = found.front] { return tableOfAll(*swept, front); };
    return found;
}

void FrontChart::showFront(Result<Found> found) {
    const std::vector<Message> earlier = notes();
    chart_->setStale(found && job_.busy());
    if (found) {
        found_ = std::move(*found);
        found_->spec.markers = markers();
        chart_->setSpec(std::move(found_->spec));
    } else {
        found_.reset();
        chart_->setSpec({.title = tr("Pareto front"), .empty = translated(found.error().what)});
    }
    if (!earlier.empty() || !notes().empty())
        Q_EMIT notesChanged();
}

std::vector<Message> FrontChart::notes() const {
    return found_ ? found_->sweep->notes : std::vector<Message>();
}

std::vector<Marker> FrontChart::markersOf(const Comparison& comparison, std::optional<std::size_t> measure,
                                          bool inPeople, const QString& label) {
    const Scenario& scenario = comparison.scenario;
    const bool has = measure && *measure < scenario.measures.size();
    if (has && scenario.measures[*measure].trigger)
        return {};
    return {{has ? cost(scenario.measures[*measure], scenario.costExponent) : 0,
             comparison.run.outcomes.total *
                 scaleOf(scenario, Unit::Amount, inPeople ? Counting::People : Counting::Shares),
             label}};
}

void FrontChart::markScenario(const Comparison* comparison) {
    hereInPeople_ = comparison && countsPeople(comparison->scenario);
    here_ = comparison
                ? markersOf(*comparison, document_.selectedMeasure(), hereInPeople_, tr("You are here"))
                : std::vector<Marker>();
    chart_->setMarkers(markers());
}

// The front and the scenario's run arrive apart, so for a moment one may be in people and the other in
// shares.
std::vector<Marker> FrontChart::markers() const {
    return found_ && found_->inPeople == hereInPeople_ ? here_ : std::vector<Marker>();
}

void FrontChart::adopt(int index) {
    if (chart_->stale())
        return;
    const Measure policy = found_->sweep->policies[found_->front[index]];
    document_.setScenario(tr("Adopt a policy"),
                          withPolicy(document_.scenario(), policy, document_.selectedMeasure()));
}

QString FrontChart::describe(int index) const {
    const Sweep& all = *found_->sweep;
    const std::size_t i = found_->front[index];
    const ChartSpec& spec = chart_->spec();
    return measureText(all.policies[i], found_->origin) + '\n' +
           tr("Infected in all: %1\nPeak: %2\nCost: %3 lockdown days")
               .arg(spec.y.text(spec.clouds.back().y[index]),
                    spec.shade.text(spec.clouds.back().shade[index]), numberText(all.cost[i]));
}

} // namespace epifront::ui
