#include "core/forecast/model_forecast.h"
#include "core/forecast/reports.h"
#include "core/model/model_file.h"
#include "tests/core/forecast/made_up_counts.h"

namespace epifront::test {
namespace {

// A logistic wave of 200,000 cases that peaks on day 60, with noise of a tenth.
DataReference logisticWave(int days) {
    std::mt19937 random(5);
    const auto total = [](int day) { return 2e5 / (1 + std::exp(-0.08 * (day - 60))); };
    Region region = regionOf(days, [&](int day) {
        const double noise = 0.9 + 0.2 * static_cast<double>(random() % 1000) / 1000;
        return day == 0 ? total(0) : (total(day) - total(day - 1)) * noise;
    });
    region.population = 1e7;
    return {.region = std::make_shared<const Region>(region)};
}

Scenario logisticStart() {
    return scenarioOf(must(builtInModel("logistic")));
}

TEST(ModelForecast, TheRightModelForeseesTheNextDays) {
    const DataReference data = logisticWave(120);
    const Reports reports = reportsOf(data.region->series[0]);
    const Date day = mondayOfWeek(10);
    for (const FitTarget target : {FitTarget::Cumulative, FitTarget::New})
        for (const int days : {7, 15, 30}) {
            const ModelForecast made =
                must(forecastWithModel(logisticStart(), data, day,
                                       {.fit = {.target = target}, .daysAhead = days, .replicates = 30}));
            ASSERT_EQ(std::ssize(made.dates), days);
            EXPECT_EQ(made.dates.front(), day);
            EXPECT_NEAR(medianOf(made.totals.back()) / countedIn(reports, day, made.dates.back()), 1, 0.1);
            EXPECT_NEAR(medianOf(made.weekly->weeks[0]) / weekTotal(reports, weekEnd(day, 1)), 1, 0.1);
            EXPECT_LT(made.rows[0].front(), made.rows[0].back());
            EXPECT_TRUE(isOrderedCounts(*made.weekly));
        }
}

TEST(ModelForecast, SeesNothingFromTheForecastDayOnEvenThroughRepairs) {
    DataReference data = logisticWave(120);
    data.repairs = {"negatives"};
    DataReference changed = data;
    Region region = *data.region;
    std::fill(region.series[0].values.begin() + 71, region.series[0].values.end(), -900);
    changed.region = std::make_shared<const Region>(region);
    const auto run = [](const DataReference& from) {
        return toCsv(
            tableOf(must(forecastWithModel(logisticStart(), from, mondayOfWeek(10), {.replicates = 20}))));
    };
    EXPECT_EQ(run(changed), run(data));
}

TEST(ModelForecast, IsBacktestedAsTheCombinedForecasterIs) {
    const ModelBacktest test = must(backtestModel(logisticStart(), logisticWave(120), {.replicates = 20},
                                                  {mondayOfWeek(9), mondayOfWeek(12)}));
    EXPECT_EQ(test.record.horizons[3].ours.count(), 4);
    EXPECT_LT(test.record.pooled().logRatio(), 0.5);
}

TEST(ModelForecast, ALongBacktestCanTakeEverySecondMonday) {
    const ModelBacktest test =
        must(backtestModel(logisticStart(), logisticWave(120), {.replicates = 20, .mostMondays = 2},
                           {mondayOfWeek(9), mondayOfWeek(12)}));
    EXPECT_EQ(test.record.horizons[0].ours.count(), 2);
    EXPECT_THAT(textOf(test.notes), testing::HasSubstr("One Monday in 2"));
}

TEST(ModelForecast, SaysWhyItCannotRun) {
    const DataReference data = logisticWave(60);
    EXPECT_THAT(errorOf(forecastWithModel(logisticStart(), data, mondayOfWeek(20))),
                testing::HasSubstr("no data"));
    EXPECT_THAT(errorOf(forecastWithModel(logisticStart(), data, mondayOfWeek(8), {.daysAhead = 1000})),
                testing::HasSubstr("120"));
}

TEST(ModelForecast, FortnightlyRowsGiveNoWeeks) {
    Series total{.name = "cases", .role = "cases", .kind = SeriesKind::Cumulative};
    for (int day = 0; day <= 112; day += 14) {
        total.dates.push_back(firstSunday + day);
        total.values.push_back(std::round(2e5 / (1 + std::exp(-0.05 * (day - 80)))));
    }
    const DataReference data{.region =
                                 std::make_shared<const Region>(Region{.name = "A", .series = {total}})};
    const Forecast made = must(weeklyForecastWithModel(logisticStart(), data, mondayOfWeek(16),
                                                       {.fittedDays = 120, .replicates = 20}));
    EXPECT_THAT(errorOf(made.regions[0]), testing::HasSubstr("more than a week apart"));
}

} // namespace
} // namespace epifront::test
