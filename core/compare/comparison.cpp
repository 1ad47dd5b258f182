#include "core/compare/comparison.h"

#include <algorithm>

namespace epifront {

Result<Comparison> compare(const Scenario& scenario, const std::vector<Scenario>& pinned,
                           std::stop_token stop) {
    Comparison comparison{scenario};
    EPIFRONT_TRY(comparison.run, simulate(scenario, {}, stop));
    comparison.figures = figureValues(scenario);
    comparison.notes = comparison.run.notes;
    if (!scenario.measures.empty()) {
        Scenario unchecked = scenario;
        unchecked.measures.clear();
        EPIFRONT_TRY(comparison.baseline, simulate(unchecked, {}, stop));
    }
    for (const Scenario& other : pinned) {
        auto run = simulate(other, {}, stop);
        if (run)
            comparison.pinned.push_back({other, std::move(*run)});
        else if (run.error().cancelled)
            return cancelled();
        else
            comparison.notes.push_back(message("The pinned scenario \"%1\" cannot be run.", other.name));
    }
    if (const double day = comparison.run.outcomes.peakDay; day > scenario.days)
        comparison.notes.push_back(
            message("The highest wave comes after the charts end, on day %1. The figures "
                    "cover the whole epidemic.",
                    static_cast<long>(day)));
    return comparison;
}

double deepestCut(std::span<const Measure> measures) {
    double contact = 1;
    for (const Measure& measure : measures) // cuts only fall between starts
        contact = std::min(contact, contactAt(measures, measure.start));
    return 1 - contact;
}

} // namespace epifront
