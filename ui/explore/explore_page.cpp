#include "ui/explore/explore_page.h"

#include "core/compare/observed.h"
#include "ui/controls/front_chart.h"
#include "ui/controls/job_bar.h"
#include "ui/controls/measure_editor.h"
#include "ui/controls/notice.h"
#include "ui/controls/parameter_rows.h"
#include "ui/controls/parameter_sliders.h"
#include "ui/controls/widgets.h"
#include "ui/explore/model_menus.h"
#include "ui/explore/pinned_list.h"
#include "ui/explore/run_settings.h"
#include "ui/style/words.h"

namespace epifront::ui {

ExplorePage::ExplorePage(Document& document)
    : Page("explore", tr("Explore"), document), menus_(new ModelMenus(document)),
      parameters_(new ParameterSliders(document, "parameter.")),
      measures_(new MeasureEditor(document, "measure.")),
      changes_(new ParameterRows(ParameterRows::Changes, document, "change.")),
      pinned_(new PinnedList(document)), settings_(new RunSettings(document)),
      figures_(new KeyFigures("explore.figures")), notice_(new Notice("explore.notice")),
      waves_(makeChart("waves")), cumulative_(makeChart("cumulative")),
      front_(new FrontChart(document, makeChart("pareto"), this)),
      column_(makeChoice("explore.column", tr("What the chart shows"))),
      units_(makeChoice("explore.units", tr("Units"), {tr("Usual units"), tr("People"), tr("Shares")})),
      logarithmic_(makeLink("explore.logarithmic", tr("Log"))) {
    auto* lower = new QHBoxLayout;
    lower->addWidget(cumulative_, 1);
    lower->addWidget(front_->chart(), 1);
    auto* results = new QVBoxLayout;
    results->addWidget(figures_);
    results->addWidget(waves_, 1);
    results->addLayout(lower, 1);
    results->addWidget(notice_);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(pageGap);
    layout->addWidget(makeSidePanel());
    layout->addLayout(results, 1);

    addViewControls();
    waves_->linkZoomWith(cumulative_);
    MeasureEditor::connectSpans(waves_, document);
    MeasureEditor::connectSpans(cumulative_, document);
    connect(&document, &Document::draggingChanged, notice_, &Notice::setSteady);
    connect(&document, &Document::draggingChanged, this, [this](bool dragging) {
        if (drafted_ && !dragging)
            startRun();
    });
    connect(front_, &FrontChart::notesChanged, this, &ExplorePage::showNotes);
    connect(&run_, &Job::overdue, this, [this] { setStale(true); });
    connect(&run_, &Job::cancelled, this,
            [this] { showComparison(fail("The run was cancelled. Change a value to start it again.")); });
}

QWidget* ExplorePage::makeSidePanel() {
    auto* panel = new SidePanel;
    for (QWidget* part :
         std::initializer_list<QWidget*>{menus_, parameters_, measures_, changes_, pinned_, settings_})
        panel->contents()->addWidget(part);
    return panel;
}

void ExplorePage::addViewControls() {
    column_->setMinimumContentsLength(13);
    units_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    logarithmic_->setCheckable(true);
    logarithmic_->setAccessibleName(tr("Logarithmic scale"));
    logarithmic_->setToolTip(tr("Logarithmic scale"));
    waves_->addHeaderWidget(new JobBar("explore.running", tr("Running…"), run_));
    waves_->addHeaderWidget(column_);
    waves_->addHeaderWidget(units_);
    waves_->addHeaderWidget(logarithmic_);
    connect(column_, &QComboBox::activated, this, &ExplorePage::draw);
    connect(units_, &QComboBox::activated, this, &ExplorePage::draw);
    connect(logarithmic_, &QToolButton::clicked, this, &ExplorePage::draw);
}

void ExplorePage::startRun() {
    const Study& study = document().study();
    drafted_ = document().dragging() && study.scenario.solver == Solver::Adaptive;
    run_.run(
        [study,
         tolerance = drafted_ ? draftTolerance : SimulateOptions().tolerance](const Progress& progress) {
            return compare(study.scenario, study.pinned, progress.stop(), tolerance);
        },
        [this](Result<Comparison> result) { showComparison(std::move(result)); });
}

void ExplorePage::refresh() {
    startRun();
    front_->refresh();
    menus_->refresh();
    parameters_->refresh();
    measures_->refresh();
    changes_->refresh();
    pinned_->refresh();
    settings_->refresh();
}

void ExplorePage::showComparison(Result<Comparison> result) {
    setStale(!result);
    if (!result) {
        figures_->setFigures({});
        front_->markScenario(nullptr);
        return notice_->showError(result.error());
    }
    shown_ = std::move(*result);
    showNotes();
    figures_->setFigures(keyFiguresOf(*shown_));
    front_->markScenario(&*shown_);
    listColumns();
    draw();
}

void ExplorePage::setStale(bool stale) {
    waves_->setStale(stale);
    cumulative_->setStale(stale);
    figures_->setEnabled(!stale);
}

void ExplorePage::showNotes() {
    if (!shown_ || waves_->stale())
        return;
    std::vector<Message> notes = shown_->notes;
    for (const Message& note : front_->notes())
        notes.push_back(message("Pareto front: %1", translated(note).toStdString()));
    notice_->showNotes(notes);
}

void ExplorePage::listColumns() {
    const std::pair wanted{shown_->scenario.model, leadingColumn(shown_->scenario)};
    if (std::exchange(listedFor_, wanted) == wanted)
        return;
    column_->clear();
    for (const Column& column : wanted.first->columns)
        if ((column.kind != Column::Kind::Flow && column.name != "cumulative_infections") ||
            column.name == wanted.second)
            column_->addItem(localised(column.label), qt(column.name));
    column_->setCurrentIndex(column_->findData(qt(wanted.second)));
}

void ExplorePage::draw() {
    if (!shown_)
        return;
    CurveOptions options{column_->currentData().toString().toStdString(),
                         {},
                         logarithmic_->isChecked(),
                         document().selectedMeasure()};
    if (units_->currentIndex() > 0)
        options.inPeople = units_->currentIndex() == 1;
    waves_->setSpec(wavesChart(*shown_, options));
    cumulative_->setSpec(cumulativeChart(*shown_, options));
}

} // namespace epifront::ui
