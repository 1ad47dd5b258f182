// The first screen: sliders on the left; key figures, waves, cumulative infected and the front on the right.
#pragma once

#include "ui/controls/page.h"
#include "ui/controls/scenario_charts.h"

class QComboBox;
class QToolButton;

namespace epifront::ui {

class FrontChart;
class MeasureEditor;
class ModelMenus;
class Notice;
class ParameterRows;
class ParameterSliders;
class PinnedList;
class RunSettings;

class ExplorePage : public Page {
    Q_OBJECT
public:
    explicit ExplorePage(Document& document);

protected:
    void refresh() override;

private:
    QWidget* makeSidePanel();
    void addViewControls();
    void startRun();
    void listColumns();
    void showComparison(Result<Comparison> result);
    void setStale(bool stale);
    void showNotes();
    void draw();

    ModelMenus* menus_;
    ParameterSliders* parameters_;
    MeasureEditor* measures_;
    ParameterRows* changes_;
    PinnedList* pinned_;
    RunSettings* settings_;
    KeyFigures* figures_;
    Notice* notice_;
    ChartView* waves_;
    ChartView* cumulative_;
    FrontChart* front_;
    QComboBox* column_;
    QComboBox* units_;
    QToolButton* logarithmic_;

    std::optional<Comparison> shown_;
    std::pair<ModelPointer, std::string> listedFor_; // the model and its leading column
    bool drafted_ = false; // the last run was of a drag, and is repeated in full when that ends
    Job run_{Job::Quick, this};
};

} // namespace epifront::ui
