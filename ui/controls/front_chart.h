// Keeps a chart of the Pareto front up to date, and adopts the policy that the user picks from it.
#pragma once

#include "core/compare/comparison.h"
#include "core/policy/sweep.h"
#include "ui/charts/chart_view.h"
#include "ui/jobs/job.h"

namespace epifront::ui {

class Document;

class FrontChart : public QObject {
    Q_OBJECT
public:
    FrontChart(Document& document, ChartView* chart, QObject* parent);

    [[nodiscard]] ChartView* chart() const { return chart_; }
    void refresh();
    void markScenario(const Comparison* comparison);  // "you are here"; null for nowhere
    [[nodiscard]] std::vector<Message> notes() const; // on the front that is shown

    struct Found {
        std::shared_ptr<const Sweep> sweep;
        std::vector<std::size_t> front;
        std::optional<Date> origin;
        bool inPeople = false;
        ChartSpec spec;
    };
    // On any thread. `backdrop` is from backdropOf().
    static Result<Found> search(const Scenario& backdrop, bool inPeople, const Progress& progress);
    // Nothing for a triggered measure, which is not among the policies.
    static std::vector<Marker> markersOf(const Comparison& comparison, std::optional<std::size_t> measure,
                                         bool inPeople, const QString& label);

Q_SIGNALS:
    void notesChanged();

private:
    void showFront(Result<Found> found);
    [[nodiscard]] std::vector<Marker> markers() const;
    void adopt(int index);
    [[nodiscard]] QString describe(int index) const;

    Document& document_;
    ChartView* chart_;
    std::optional<Scenario> searched_; // without the selected measure, which the front does not depend on
    std::optional<Found> found_;
    std::vector<Marker> here_;
    bool hereInPeople_ = false;
    Job job_{Job::Quick, this};
};

} // namespace epifront::ui
