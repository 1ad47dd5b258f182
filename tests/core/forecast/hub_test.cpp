#include "core/forecast/baseline.h"
#include "core/forecast/hub_benchmark.h"
#include "tests/support/support.h"

namespace epifront::test {
namespace {

double hubFigure(const Table& scores, const std::string& period, const std::string& target,
                 const std::string& horizon, const std::string& column) {
    const auto place = std::ranges::find(scores.columns, column) - scores.columns.begin();
    for (const auto& row : scores.rows)
        if (row[0] == Table::Cell(period) && row[1] == Table::Cell(target) && row[2] == Table::Cell(horizon))
            return std::get<double>(row.at(place));
    throw std::out_of_range("no such row");
}

TEST(Hub, TheScorerGivesThePublishedCheckValues) {
    NEEDS_REAL_DATA();
    const HubArchive archive = must(readHubArchive(realData("eurohub")));
    ASSERT_EQ(archive.targets.size(), 22585U);
    const HubTarget& germany = *std::ranges::find_if(archive.targets, [&](const HubTarget& target) {
        return target.series == 0 && archive.regions[target.region].name == "DE" &&
               target.monday.iso() == "2021-10-04" && target.horizon == 1;
    });
    EXPECT_EQ(germany.observed, 56188);
    EXPECT_NEAR(weightedIntervalScore(germany.ensemble, germany.observed), 1874.435, 5e-4);
    EXPECT_NEAR(weightedIntervalScore(germany.baseline, germany.observed), 1832.572, 5e-4);

    struct Published {
        const char* target;
        const char* horizon;
        double n, ensemble, baseline, logRatio, coverage50, coverage95, designRatio;
    };
    const Table scores = hubScores(archive, std::vector<Quantiles>(archive.targets.size()));
    for (const Published& row : {Published{"cases", "1", 2923, 7144.7, 10462.7, 0.628, 0.497, 0.901, 0.648},
                                 Published{"cases", "4", 2789, 26847.0, 30088.3, 0.675, 0.373, 0.784, 0.828},
                                 Published{"deaths", "1", 2853, 21.1, 31.7, 0.701, 0.633, 0.949, 0.621},
                                 Published{"deaths", "4", 2744, 53.7, 81.7, 0.609, 0.555, 0.916, 0.637}}) {
        const auto figure = [&](const char* column, const char* period = "all") {
            return hubFigure(scores, period, row.target, row.horizon, column);
        };
        EXPECT_EQ(figure("n"), row.n);
        EXPECT_NEAR(figure("ensemble_wis"), row.ensemble, 0.05);
        EXPECT_NEAR(figure("baseline_wis"), row.baseline, 0.05);
        EXPECT_NEAR(figure("ensemble_log_wis") / figure("baseline_log_wis"), row.logRatio, 5e-4);
        EXPECT_NEAR(figure("ensemble_coverage_50"), row.coverage50, 5e-4);
        EXPECT_NEAR(figure("ensemble_coverage_95"), row.coverage95, 5e-4);
        EXPECT_NEAR(figure("ensemble_wis", "design") / figure("baseline_wis", "design"), row.designRatio,
                    5e-4);
    }
}

TEST(Hub, OurBaselineScoresAsTheHubsDoes) {
    NEEDS_REAL_DATA();
    const HubArchive archive = must(readHubArchive(realData("eurohub")));
    const Date monday = *Date::fromIso("2021-10-04");
    const std::vector<Region> regions = knownOn(archive, monday);
    EXPECT_EQ(regions[0].series[0].dates.back(), monday - 1);
    Scorecard ours, hubs;
    for (const HubTarget& target : archive.targets)
        if (target.monday == monday) {
            const auto weeks =
                sameAsLastWeek(reportsOf(regions[target.region].series[target.series]), monday);
            ours.add(weeks.value()[target.horizon - 1], target.observed);
            hubs.add(target.baseline, target.observed);
        }
    EXPECT_NEAR(ours.wis() / hubs.wis(), 1, 0.03);
    EXPECT_NEAR(ours.logWis() / hubs.logWis(), 1, 0.03);
}

TEST(Hub, TheForecasterBeatsTheEnsembleWithHonestBands) {
    NEEDS_REAL_DATA();
    const HubArchive archive = must(readHubArchive(realData("eurohub")));
    const Table scores = hubScores(archive, must(forecastHubTargets(archive)));
    EXPECT_LE(hubFigure(scores, "all", "cases", "all", "log_wis_ratio"), 0.93);
    EXPECT_LE(hubFigure(scores, "all", "deaths", "all", "log_wis_ratio"), 0.97);
    for (const char* target : hubSeries) {
        EXPECT_LE(hubFigure(scores, "all", target, "all", "wis_ratio"), 1);
        for (const char* horizon : {"1", "2", "3", "4"}) {
            EXPECT_NEAR(hubFigure(scores, "all", target, horizon, "coverage_50"), 0.5, 0.05);
            EXPECT_NEAR(hubFigure(scores, "all", target, horizon, "coverage_95"), 0.945, 0.025);
        }
    }
}

TEST(Hub, AFaultInTheArchiveIsNamedWithItsLine) {
    const Scratch folder;
    EXPECT_THAT(errorOf(readHubArchive(folder.path())), testing::HasSubstr("locations.csv"));
    folder.write("locations.csv", "location,population\nAT,8\n");
    folder.write("truth_vintages.csv", "target,location,as_of,date,value\ncase,AT,2021-03-08,yesterday,1\n");
    EXPECT_THAT(errorOf(readHubArchive(folder.path())),
                testing::ContainsRegex("truth_vintages.csv:2.*yesterday.* column date"));
    folder.write("truth_vintages.csv",
                 "Target;Location;As_of;Date;Value\ncase;AT;2021-03-08;2021-03-01;2.096\n");
    EXPECT_THAT(errorOf(readHubArchive(folder.path())), testing::HasSubstr("\"2.096\" is not a valid value"));
    folder.write("truth_vintages.csv", "target,location,as_of,date,value\ncase,AT,2021-03-08,2021-03-01,1\n");
    folder.write("scores.csv",
                 "target,location,forecast_date,horizon,observed,excluded\ncase,AT,2021-03-08,1.5,1,0\n");
    EXPECT_THAT(errorOf(readHubArchive(folder.path())), testing::HasSubstr("\"1.5\" is not a valid value"));
}

} // namespace
} // namespace epifront::test
