// A sweep as the Front tab shows it. It is made off the GUI thread.
#pragma once

#include "ui/policies/policy_tab.h"

namespace epifront::ui {

struct FrontAxes {
    Objective x, y, colour;
    std::vector<Objective> judged; // what the front is on
};

struct FrontView {
    PolicyQuestion question;
    FrontAxes axes;
    std::shared_ptr<const Sweep> sweep;
    std::vector<std::size_t> front; // of the allowed policies: the pickable points, and the table's rows
    std::optional<std::size_t> knee;
    ChartSpec chart;
    Table table;
    QString finding;
    std::vector<Measure> offered; // the policy that the finding names, if any
};

// Takes over the sweep of `before`, which may be null, if it is of the same policies in the same scenario.
Result<FrontView> frontViewOf(const PolicyQuestion& question, const FrontAxes& axes, const FrontView* before,
                              const Progress& progress);

// The wave under one policy, for long enough to show its peak. It is of what is limited, such as beds in use.
Result<ChartSpec> previewOf(const PolicyQuestion& question, const std::optional<Measure>& policy,
                            const Progress& progress);

} // namespace epifront::ui
