#include "core/analysis/burden.h"
#include "core/analysis/curves.h"
#include "core/analysis/phase_plane.h"
#include "core/analysis/warning_norms.h"
#include "core/analysis/waves.h"
#include "tests/support/scenarios.h"

#include <cmath>
#include <numbers>
#include <numeric>

namespace epifront::test {
namespace {

std::vector<int> peakDaysOf(std::span<const double> curve) {
    std::vector<int> days;
    for (const Wave& wave : wavesOf(curve))
        days.push_back(wave.peakDay);
    return days;
}

} // namespace

TEST(WarningNorms, AreThoseOfASineOverEachHalfWave) {
    std::vector<double> r(1000);
    for (std::size_t day = 0; day < r.size(); ++day)
        r[day] = 1 + 0.5 * std::sin(std::numbers::pi * (day - 10.25) / 400);
    for (const auto& [p, norm] :
         {std::pair{1.0, 400 / std::numbers::pi}, {2, 0.5 * std::sqrt(200)}, {HUGE_VAL, 0.5}}) {
        const auto found = must(warningNorms(r, p));
        ASSERT_EQ(found.size(), 4);
        EXPECT_TRUE(found[0].cutOff && !found[1].cutOff && !found[2].cutOff && found[3].cutOff);
        EXPECT_TRUE(found[1].above && !found[2].above);
        EXPECT_NEAR(found[1].from, 10.25, 1e-4);
        EXPECT_NEAR(found[1].norm / norm, 1, 1e-5);
        EXPECT_NEAR(found[2].norm / norm, 1, 1e-5);
        EXPECT_NEAR(must(runningNorm(r, p))[810] / norm, -1, 1e-5);
    }
    EXPECT_NEAR(must(warningNorms(r, 1e6))[1].norm, 0.5, 1e-4);
}

TEST(WarningNorms, AGapEndsAStretchAndExactlyOneIsNone) {
    const auto found = must(warningNorms(std::vector<double>{1, 1, 2, 2, std::nan(""), 2, 1, 1}, 1));
    ASSERT_EQ(found.size(), 2);
    EXPECT_DOUBLE_EQ(found[0].norm, 1.5);
    EXPECT_DOUBLE_EQ(found[1].norm, 0.5);
    EXPECT_TRUE(found[0].cutOff && found[1].cutOff);
    EXPECT_TRUE(must(warningNorms({}, 2)).empty());
    EXPECT_THAT(errorOf(warningNorms({}, 0.5)), testing::HasSubstr("p must be at least 1"));
}

TEST(Waves, StrongSeasonsMakeThree) {
    const Trajectory run = must(simulate(stratified({{"amplitude", 0.5}})));
    const auto curve = run.column("new_infections");
    EXPECT_THAT(peakDaysOf(curve), testing::ElementsAre(92, 253, 424));
    double sizes = 0;
    for (const Wave& wave : wavesOf(curve))
        sizes += wave.size;
    EXPECT_NEAR(sizes, std::accumulate(curve.begin(), curve.end(), 0.0), 1e-12);
}

TEST(Waves, RipplesAreNotWaves) {
    EXPECT_THAT(peakDaysOf(must(simulate(builtIn("seiird"))).column("new_cases")),
                testing::ElementsAre(30, 307));
}

TEST(Waves, OneThatTheHorizonCutsIsStillRising) {
    EXPECT_TRUE(wavesOf(std::vector<double>{5, 9, 2, 3, 6}).at(1).stillRising);
    EXPECT_TRUE(wavesOf(std::vector<double>(9)).empty());
    EXPECT_EQ(wavesOf(std::vector<double>{4, 0, 0, 0}).size(), 1);
}

TEST(Curves, ComeInPeopleOrSharesAndFollowDatedChanges) {
    Scenario scenario = stratified();
    scenario.changes = {{"beta0", 10, 20, 0.25}};
    const Trajectory run = must(simulate(scenario));
    EXPECT_DOUBLE_EQ(must(curveOf(scenario, run, "I", Counting::People))[0], 100);
    EXPECT_DOUBLE_EQ(must(curveOf(scenario, run, "new_cases", Counting::Shares))[9], run.column("onsets")[9]);
    EXPECT_EQ(must(curveOf(scenario, run, "r_eff", Counting::People))[0], run.column("r_eff")[0]);
    EXPECT_DOUBLE_EQ(must(curveOf(scenario, run, "beta0"))[20], 0.2);
}

TEST(Burden, VaccinationSavesAThirdOfNewYorksPersonDays) {
    const Burden burden =
        must(burdenOf(builtIn("multi-factor", {{"alpha", 0.003}}), builtIn("multi-factor"), "I", 0, 100));
    EXPECT_NEAR(burden.baselineArea, 23'539'130, 1);
    EXPECT_NEAR(burden.area, 15'614'637, 1);
    EXPECT_NEAR(burden.change(), -0.33665, 1e-5);
}

TEST(Burden, OfADailyFlowIsItsSumInPeopleWhateverTheHorizon) {
    Scenario scenario = stratified({}, {{100, 150, 0.18}});
    scenario.days = 10;
    const Burden burden = must(burdenOf(scenario, baselineOf(scenario), "new_infections", 0, 730));
    EXPECT_NEAR(burden.area + 100, 105'411, 0.5);
    EXPECT_THAT(errorOf(burdenOf(scenario, scenario, "I", 50, 20)),
                testing::HasSubstr("to must be at least 50"));
}

TEST(ClosedForms, GiveTheSirsFinalSizePeakAndInflection) {
    const ClosedForms forms = must(closedFormsOf(builtIn("sir"))).value();
    EXPECT_NEAR(forms.total, 0.940487036, 1e-9);
    EXPECT_NEAR(forms.peak.infected, 0.300495905, 1e-9);
    EXPECT_NEAR(forms.peak.susceptible, 1.0 / 3, 1e-12);
    EXPECT_NEAR(forms.peak.day.value(), 49.897, 5e-4);
    EXPECT_NEAR(forms.inflection.value().day.value(), 43.432, 5e-4);
    EXPECT_NEAR(forms.inflection->susceptible - forms.inflection->infected, 1.0 / 3, 1e-12);
}

TEST(ClosedForms, TakeTheirDaysFromTheRatesOfAnEditedModel) {
    std::string text = must(builtInModel("sir"))->text;
    for (const auto& [before, after] :
         {std::pair<std::string, std::string>("\"gamma * I\"", "\"2 * gamma * I\""),
          {"spread / gamma", "spread / (2 * gamma)"}})
        text.replace(text.find(before), before.size(), after);
    const ClosedForms forms = must(closedFormsOf(scenarioOf(must(parseModel(text))))).value();
    EXPECT_NEAR(forms.peak.day.value(), 80.258, 1e-3);
    EXPECT_NEAR(forms.inflection.value().day.value(), 75.605, 1e-3);
}

TEST(ClosedForms, LambertsBranchesGiveBackTheSimulatedSusceptible) {
    const PhasePlane plane = must(phasePlaneOf(builtIn("sir", {{"immune", 0.2}})));
    for (std::size_t day = 0; day < plane.infected.size(); ++day) {
        const double susceptible = plane.susceptible[day];
        EXPECT_NEAR(plane.forms.value().susceptibleAt(plane.infected[day], susceptible < 1.0 / 3).value(),
                    susceptible, 1e-6);
    }
    ASSERT_EQ(plane.comparisons.size(), 6);
    for (const auto& comparison : plane.comparisons)
        EXPECT_NEAR(comparison.simulated / comparison.closedForm, 1, 1e-3) << comparison.name;
}

TEST(ClosedForms, GiveTheStratifiedModelsTotalAndThreshold) {
    Scenario scenario = stratified();
    scenario.solver = Solver::Adaptive;
    const PhasePlane plane = must(phasePlaneOf(scenario));
    EXPECT_NEAR(plane.forms.value().total, 0.121682035, 1e-9);
    EXPECT_NEAR(1 - plane.forms->peak.susceptible, figureValues(scenario)[1], 1e-12);
    for (int day = 0; day <= scenario.days; ++day) // the conserved quantity
        EXPECT_NEAR(plane.forms->infectedAt(plane.susceptible[day]), plane.infected[day], 1e-9);
    EXPECT_TRUE(plane.notes.empty());
}

TEST(ClosedForms, AWaveTooFastForDailyRowsGivesNoNegativeShare) {
    for (const auto& comparison : must(phasePlaneOf(builtIn("sir", {{"beta", 10}}))).comparisons)
        EXPECT_FALSE(comparison.simulated < 0) << comparison.name;
}

TEST(ClosedForms, AreNotClaimedWhereTheyDoNotHold) {
    for (const Scenario& scenario : {stratified({{"amplitude", 0.2}}), builtIn("sir-mp"), builtIn("hospital"),
                                     builtIn("sir", {{"seed", 0}})})
        EXPECT_FALSE(must(phasePlaneOf(scenario)).forms);
    EXPECT_THAT(errorOf(phasePlaneOf(builtIn("planck"))), testing::HasSubstr("no phase plane"));
    for (const double beta : {1e-6, 0.05, 0.1, 100.0}) {
        const Scenario scenario = builtIn("sir", {{"beta", beta}});
        EXPECT_NEAR(must(closedFormsOf(scenario)).value().total, must(simulate(scenario)).outcomes.total,
                    1e-9);
    }
}

} // namespace epifront::test
