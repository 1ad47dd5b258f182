#include "core/compare/differences.h"
#include "core/compare/observed.h"
#include "tests/support/scenarios.h"

namespace epifront::test {
using testing::ElementsAre;

TEST(Comparison, SaysWhenTheHighestWaveLiesPastTheHorizon) {
    const Comparison comparison = must(compare(stratified({}, {{100, 150, 1}})));
    EXPECT_NEAR(comparison.baseline->outcomes.total, 0.122136, 1e-6);
    EXPECT_THAT(comparison.notes.at(0).text(), testing::HasSubstr("day 943"));
}

TEST(Comparison, OverlappingCutsCombine) {
    EXPECT_DOUBLE_EQ(deepestCut(std::vector<Measure>{{0, 20, 0.3}, {10, 20, 0.7}, {50, 5, 0.75}}), 0.79);
}

TEST(Observed, WeeklyCountsAreDrawnAsDailyMeans) {
    Scenario scenario = stratified();
    EXPECT_EQ(leadingColumn(scenario), "I");
    const Series weekly{
        "total", "cases", SeriesKind::Cumulative, {{100}, {107}, {114}, {128}}, {50, 120, 260, 288}};
    scenario.data = DataReference{.region = std::make_shared<Region>(Region{.series = {weekly}}),
                                  .range = {{}, Date{114}}};
    scenario.startDate = Date{100};
    EXPECT_EQ(leadingColumn(scenario), "new_cases");
    const Observed observed = observedFor(scenario, "new_cases").value();
    EXPECT_THAT(observed.days, ElementsAre(7, 14, 28));
    EXPECT_THAT(observed.values, ElementsAre(10, 20, 2));
    EXPECT_THAT(observed.fitted, ElementsAre(true, true, false));
    EXPECT_THAT(observedFor(scenario, "cumulative_infections")->values, ElementsAre(50, 120, 260, 288));
    EXPECT_FALSE(observedFor(scenario, "I"));
    scenario.startDate = Date{108};
    EXPECT_THAT(observedFor(scenario, "cumulative_infections")->values, ElementsAre(140, 168));
}

TEST(Comparison, SaysWhenTheModelsDeathsAreNotThoseReported) {
    Scenario scenario = builtIn("hospital");
    scenario.startDate = Date{0};
    const Trajectory run = must(simulate(scenario));
    const auto notesWith = [&](double factor) {
        Series deaths{"deaths", "deaths", SeriesKind::New};
        for (int day = 0; day < 400; ++day) {
            deaths.dates.push_back({day});
            deaths.values.push_back(factor * run.column("new_deaths")[day]);
        }
        scenario.data =
            DataReference{.region = std::make_shared<Region>(Region{.series = {deaths}}), .series = "deaths"};
        return must(compare(scenario)).notes;
    };
    EXPECT_TRUE(notesWith(1.1).empty());
    EXPECT_THAT(notesWith(0.5).at(0).text(), testing::HasSubstr("200% of those reported"));
}

TEST(Differences, TellTwoCalibrationsAndTwoModelsOfOneNameApart) {
    Scenario first = stratified();
    first.transmission = {0, 14, {0, 0, 0, 0}};
    Scenario second = first;
    second.transmission.coefficients[1] = 0.1;
    second.model = must(parseModel(first.model->text + "# edited\n"));
    const Table table = differencesOf(must(compare(first, {second, first})), "now", "none").table;
    for (const char* name : {"model", "calibrated"}) {
        const auto column = std::ranges::find(table.columns, name) - table.columns.begin();
        EXPECT_NE(table.rows[0].at(column), table.rows[1].at(column));
        EXPECT_EQ(table.rows[0].at(column), table.rows[2].at(column));
    }
}

} // namespace epifront::test
