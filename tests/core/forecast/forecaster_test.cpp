#include "core/forecast/growth_curves.h"
#include "tests/core/forecast/made_up_counts.h"

#include <numeric>

namespace epifront::test {
namespace {

using testing::HasSubstr;
using testing::IsEmpty;

double nextWeek(const Result<RegionForecast>& made) {
    return medianOf(must(made).weeks[0]);
}

TEST(Forecaster, SeesNothingFromTheForecastDayOn) {
    const std::vector<Region> regions = wavyRegions(6, 300);
    const Date monday = mondayOfWeek(30);
    std::vector<Region> changed = regions;
    std::vector<Region> cut = regions;
    for (std::size_t r = 0; r < regions.size(); ++r)
        for (std::size_t s = 0; s < 2; ++s) {
            const int known = monday - firstSunday;
            std::vector<double>& values = changed[r].series[s].values;
            std::iota(values.begin() + known, values.end(), r % 2 == 0 ? 1e7 : -500);
            cut[r].series[s].dates.resize(known);
            cut[r].series[s].values.resize(known);
        }
    for (const char* series : {"cases", "deaths"})
        for (const auto* other : {&changed, &cut}) {
            const Forecast expected = must(forecast(regions, monday, {series}));
            const Forecast made = must(forecast(*other, monday, {series}));
            for (std::size_t r = 0; r < regions.size(); ++r)
                EXPECT_EQ(must(made.regions[r]), must(expected.regions[r]));
        }
}

TEST(Forecaster, UsesTheDayBefore) {
    Region region = wavyRegion(211, 1);
    const double before = nextWeek(forecastAlone(region, mondayOfWeek(30)));
    region.series[0].values.back() *= 1.5;
    EXPECT_GT(nextWeek(forecastAlone(region, mondayOfWeek(30))), before);
}

TEST(Forecaster, ReadsNewAndCumulativeCountsAlike) {
    const Region daily = wavyRegion(211, 2);
    Region cumulative = daily;
    Series& series = cumulative.series[0];
    series.values = countsOf(series).cumulative;
    series.kind = SeriesKind::Cumulative;
    series.dates.insert(series.dates.begin(), firstSunday - 1);
    series.values.insert(series.values.begin(), 0);
    EXPECT_EQ(must(forecastAlone(cumulative, mondayOfWeek(30))),
              must(forecastAlone(daily, mondayOfWeek(30))));
}

TEST(Forecaster, LearnsNothingFromATotalOfOtherRegions) {
    std::vector<Region> regions = wavyRegions(5, 211);
    const Forecast without = must(forecast(regions, mondayOfWeek(30)));
    regions.push_back(wavyRegion(211, 9));
    regions.back().aggregate = true;
    const Forecast with = must(forecast(regions, mondayOfWeek(30)));
    EXPECT_EQ(must(with.regions[0]), must(without.regions[0]));
    EXPECT_TRUE(with.regions.back());
}

TEST(Forecaster, ExpectsDeathsToFollowARiseInCases) {
    std::vector<Region> regions = wavyRegions(6, 281);
    const auto deathsInThreeWeeks = [&] {
        return medianOf(must(must(forecast(regions, mondayOfWeek(40), {"deaths"})).regions[0]).weeks[2]);
    };
    const double before = deathsInThreeWeeks();
    for (int day = 267; day < 281; ++day)
        regions[0].series[0].values[day] *= std::exp(0.05 * (day - 266));
    EXPECT_GT(deathsInThreeWeeks(), 1.15 * before);
}

TEST(Forecaster, FollowsAYoungOutbreakAndSaysHowLittleItKnows) {
    const auto outbreak = [](int day) { return 20 * std::exp(0.08 * day); };
    const RegionForecast made = must(forecastAlone(regionOf(22, outbreak), mondayOfWeek(3)));
    EXPECT_THAT(textOf(made.notes), HasSubstr("little history"));
    EXPECT_GT(medianOf(made.weeks[0]), 1.25 * made.lastWeek);
    for (int h = 0; h < forecastWeeks; ++h) {
        double came = 0;
        for (int day = 0; day < 7; ++day)
            came += outbreak(21 + 7 * h + day);
        EXPECT_TRUE(bandHolds(made.weeks[h], CentralBand::Percent95, came)) << h;
    }
    EXPECT_GT(upperEnd(made.weeks[3], CentralBand::Percent95),
              10 * lowerEnd(made.weeks[3], CentralBand::Percent95));
}

TEST(Forecaster, TakesWeeklyRowsForWeeksOnAnyWeekday) {
    for (int weekday = 0; weekday < 7; ++weekday) {
        Region region{.name = "A", .series = {{.name = "cases", .role = "cases"}}};
        for (int week = 0; week < 30; ++week) {
            region.series[0].dates.push_back(firstSunday + (7 * week + weekday + 1));
            region.series[0].values.push_back(7000 + 100 * (week % 3));
        }
        const RegionForecast made = must(forecastAlone(region, mondayOfWeek(30)));
        EXPECT_NEAR(made.lastWeek, 7200, 1e-6) << weekday;
        EXPECT_NEAR(medianOf(made.weeks[0]), 7100, 300) << weekday;
        EXPECT_THAT(textOf(made.notes), testing::Not(HasSubstr("incomplete"))) << weekday;
    }
}

class Mishap : public testing::Test {
protected:
    // No noise, so that losing some days loses nothing but the mishap.
    Region region = regionOf(
        281, [](int day) { return (day % 7 == 0 ? 600 : 1000) * std::exp(1.2 * std::sin(day / 25.0 + 3)); });
    std::vector<double>& counts = region.series[0].values;
    const double usual = nextWeek(forecastAlone(region, mondayOfWeek(40)));

    void expectUnmoved(const std::string& note) {
        const auto made = forecastAlone(region, mondayOfWeek(40));
        EXPECT_NEAR(nextWeek(made) / usual, 1, 0.15);
        EXPECT_THAT(textOf(made->notes), HasSubstr(note));
    }
};

TEST_F(Mishap, SoundCountsGetNoNote) {
    EXPECT_THAT(forecastAlone(region, mondayOfWeek(40))->notes, IsEmpty());
}

TEST_F(Mishap, MissingLastDaysAreNotAFall) {
    counts.resize(277);
    region.series[0].dates.resize(277);
    expectUnmoved("incomplete");
}

TEST_F(Mishap, ZerosOnTheLastDaysAreNotAFall) {
    std::fill(counts.end() - 4, counts.end(), 0);
    expectUnmoved("incomplete");
}

TEST_F(Mishap, LastDaysStillFillingInAreNotAFall) {
    counts[279] *= 0.3;
    counts[280] *= 0.1;
    expectUnmoved("incomplete");
}

TEST_F(Mishap, ABacklogIsNotAWave) {
    counts[278] *= 40;
    expectUnmoved("backlog");
}

TEST_F(Mishap, ANegativeCorrectionIsNotAFall) {
    counts[278] = -50000;
    expectUnmoved("negative correction of 50000");
}

TEST(Forecaster, NoticesAWeeklyRowThatIsStillFillingIn) {
    Region region = regionOf(211, [](int day) { return day % 7 == 6 ? 7000 : 0; });
    region.series[0].values[209] = 1500;
    const auto made = forecastAlone(region, mondayOfWeek(30));
    EXPECT_NEAR(nextWeek(made), 7000, 500);
    EXPECT_THAT(textOf(made->notes), HasSubstr("incomplete"));
}

TEST(Forecaster, SilentWeekendsAreNotAnIncompleteWeek) {
    const auto made =
        forecastAlone(regionOf(281, [](int day) { return day % 7 % 6 == 0 ? 0 : 1000; }), mondayOfWeek(40));
    EXPECT_NEAR(nextWeek(made), 5000, 100);
    EXPECT_THAT(made->notes, IsEmpty());
}

TEST(Forecaster, ExpectsNothingWhereNothingHasBeenCounted) {
    const RegionForecast made = must(forecastAlone(regionOf(141, [](int) { return 0; }), mondayOfWeek(20)));
    EXPECT_EQ(upperEnd(made.weeks[0], CentralBand::Percent80), 0);
    EXPECT_THAT(textOf(made.notes), HasSubstr("Nothing has been counted"));
}

TEST(Forecaster, NeverExpectsMoreThanEveryone) {
    Region region = regionOf(29, [](int day) { return 10 * std::exp(0.15 * day); });
    region.population = 10000;
    EXPECT_EQ(must(forecastAlone(region, mondayOfWeek(4))).weeks[3].back(), 10000);
}

TEST(Forecaster, SaysWhyItCannotForecast) {
    const auto steady = [](int) { return 100; };
    EXPECT_THAT(errorOf(forecastAlone(regionOf(13, steady), mondayOfWeek(2))), HasSubstr("too short"));
    EXPECT_THAT(errorOf(forecastAlone(regionOf(1, steady), mondayOfWeek(2))), HasSubstr("too short"));
    EXPECT_THAT(errorOf(forecastAlone(regionOf(70, steady), mondayOfWeek(20))),
                HasSubstr("stop on 2021-03-13"));
    EXPECT_THAT(errorOf(forecastAlone(regionOf(70, [](int) { return 1e300; }), mondayOfWeek(9))),
                HasSubstr("too large"));

    std::vector<Region> regions{regionOf(10, steady)};
    for (int row = 0; row < 10; ++row)
        regions[0].series[0].dates[row] = firstSunday + 28 * row;
    EXPECT_THAT(errorOf(forecastAlone(regions[0], mondayOfWeek(37))), HasSubstr("more than a week apart"));
    EXPECT_THAT(errorOf(forecast(regions, mondayOfWeek(9) + 2)), HasSubstr("2021-03-08 and 2021-03-15"));
    EXPECT_THAT(errorOf(forecast(regions, mondayOfWeek(9), {"deaths"})), HasSubstr("no series of deaths"));
    regions[0].series[0].kind = SeriesKind::Level;
    EXPECT_THAT(errorOf(forecast(regions, mondayOfWeek(9))), HasSubstr("no counts of events"));
}

TEST(Forecaster, GivesOrderedCountsForAnyInput) {
    std::mt19937 random(1);
    int made = 0;
    for (int trial = 0; trial < 150; ++trial) {
        std::vector<Region> regions(1 + random() % 3);
        for (Region& region : regions)
            for (const char* role : {"cases", "deaths"}) {
                Series& series = region.series.emplace_back(Series{.name = role, .role = role});
                series.kind = random() % 2 == 0 ? SeriesKind::New : SeriesKind::Cumulative;
                const auto gap = 1 + random() % 9;
                const auto digits = 1 + random() % 11;
                for (auto day = random() % 110; day < 140; day += 1 + random() % gap) {
                    const double size = std::pow(10, random() % digits);
                    series.dates.push_back(firstSunday + static_cast<int>(day));
                    series.values.push_back(size * (static_cast<int>(random() % 6) - 1));
                }
            }
        for (const auto& region :
             must(forecast(regions, mondayOfWeek(20), {trial % 2 == 0 ? "cases" : "deaths"})).regions)
            if (region) {
                ++made;
                ASSERT_TRUE(isOrderedCounts(*region)) << trial;
            }
    }
    EXPECT_GT(made, 200);
}

TEST(GrowthCurves, DepletionTurnsASlowingWaveWhereRenewalDoesNot) {
    const RecentWeeks slowing{.weeks = {1000, 900, 700, 450, 250, 125}, .knownDays = 42};
    EXPECT_LT(stratifiedGrowth(slowing, 0.7).back(), 0);
    EXPECT_LT(richardsGrowth(slowing, 0.7).back(), 0);
    EXPECT_GT(renewalGrowth(std::log(1000.0 / 900)).back(), 0);
}

TEST(GrowthCurves, SteadyGrowthShowsNoDepletion) {
    const RecentWeeks doubling{.weeks = {31999, 15999, 7999, 3999, 1999, 999}, .knownDays = 42};
    EXPECT_NEAR(stratifiedGrowth(doubling, 0.7).back(), 4 * std::log(2), 1e-4);
}

TEST(Forecaster, OneRegionPastTheLimitIsRefused) {
    const std::vector<Region> regions(mostForecastRegions + 1, wavyRegion(22, 1));
    EXPECT_THAT(errorOf(forecast(regions, mondayOfWeek(3))), testing::HasSubstr("at most 5000"));
}

} // namespace
} // namespace epifront::test
