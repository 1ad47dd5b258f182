#include "core/base/date.h"
#include "tests/app/run_cli.h"

namespace epifront::test {
namespace {

// A command on the ECDC file's Germany. The other arguments are separated by spaces.
Printed onGermany(const std::string& command, const std::string& arguments, const std::string& save = {}) {
    std::vector<std::string> all{command,
                                 realData("ecdc/COVID-19-geographic-disbtribution-worldwide.csv").string(),
                                 "--region", "Germany"};
    for (const std::string& argument : split(arguments, ' '))
        all.push_back(argument);
    if (!save.empty())
        all.insert(all.end(), {"--save", save});
    return runCli(all);
}

constexpr const char* firstWave = "--from 2020-03-01 --to 2020-06-15 ";

TEST(RtCommand, PrintsARowADayAndLeavesUnknownDaysEmpty) {
    NEEDS_REAL_DATA();
    EXPECT_THAT(onGermany("rt", "--from 2020-01-10 --to 2020-01-10").lines(),
                testing::ElementsAre("date,r,lower,upper", "2020-01-10,,,"));
    EXPECT_THAT(onGermany("rt", "--method ratio --from 2020-08-01 --to 2020-08-01").lines()[1],
                testing::StartsWith("2020-08-01,2.06805"));
    EXPECT_THAT(onGermany("rt", "--growth").out, testing::StartsWith("date,infectious,exposed,growth_rate"));
    EXPECT_EQ(onGermany("rt", "--smooth 3").exitCode, 2);
    EXPECT_EQ(onGermany("rt", "--si-mean 0.5").exitCode, 1);
}

TEST(EstimationCommands, FallingAndFlatCountsAndABoundAreSaidInWords) {
    const Scratch folder;
    const auto fileOf = [&](double halvingsADay) {
        std::string text = "date,new cases\n";
        for (int day = 0; day < 40; ++day)
            text += (Date{18'000} + day).iso() + "," +
                    std::to_string(std::lround(1e6 * std::exp2(-halvingsADay * day))) + "\n";
        return folder.write("cases.csv", text).string();
    };
    EXPECT_THAT(runCli({"rt", fileOf(0), "--growth"}).lines().back(), testing::EndsWith(",0,,"));
    const std::vector<std::string> falling =
        split(runCli({"rt", fileOf(0.1), "--growth"}).lines().back(), ',');
    EXPECT_EQ(falling.at(4), "");
    EXPECT_NEAR(std::stod(falling.at(5)), 10, 1e-3);
    const Printed fit = runCli({"fit", fileOf(-0.1), "--model", "sir", "--set", "beta=0.05", "--free",
                                "gamma,seed", "--population", "1e11"});
    EXPECT_THAT(fit.err, testing::HasSubstr("gamma ended on its bound"));
}

TEST(StratificationCommand, WarnsOfANegativeK) {
    NEEDS_REAL_DATA();
    const Printed printed = onGermany("stratification", "--from 2020-04-20 --to 2020-09-13");
    EXPECT_NEAR(printed.json()["k"].get<double>(), -564.77, 0.01);
    EXPECT_EQ(printed.json()["weekday_factors"].size(), 7U);
    EXPECT_THAT(printed.err, testing::HasSubstr("k is negative"));
}

TEST(FitCommand, PrintsEstimatesAndSavesAScenarioThatRuns) {
    NEEDS_REAL_DATA();
    const Scratch folder;
    const std::string saved = folder.path("germany.epifront").string();
    const nlohmann::json fit =
        onGermany("fit", firstWave + std::string("--model stratified-seir --loss squares"), saved).json();
    EXPECT_TRUE(fit["converged"].get<bool>());
    EXPECT_NEAR(fit["parameters"]["beta0"]["estimate"].get<double>(), 0.7837, 1e-4);
    EXPECT_NEAR(fit["rmse"].get<double>(), 632.0, 0.05);
    EXPECT_THAT(runCli({"simulate", saved}).lines()[1], testing::EndsWith("2020-03-01"));

    EXPECT_TRUE(onGermany("fit", firstWave + std::string("--bound k=0:20"))
                    .json()["parameters"]["k"]["at_bound"]
                    .get<bool>());
    EXPECT_EQ(onGermany("fit", firstWave + std::string("--band 7 --replicates 10")).lines().size(),
              1U + 107 + 7);
    EXPECT_EQ(onGermany("fit", "--bound k=5").exitCode, 2);
    EXPECT_EQ(onGermany("fit", "--from 2020-01-01 --to 2020-01-20").exitCode, 1);
}

TEST(FitCommand, FitsWindowsApartToTwoSeries) {
    NEEDS_REAL_DATA();
    const Printed printed = runCli({"fit", realData("canada/covid19-download.csv").string(),
                                    "--region=Canada", "--population=37590000", "--model=sir",
                                    "--free=beta,gamma", "--map=numactive", "--map=numtotal-numactive=R,1",
                                    "--window=2020-03-12:2020-05-01", "--window=2019-01-01:2019-02-01"});
    EXPECT_THAT(printed.lines(), testing::ElementsAre(testing::StartsWith("from,to,beta,beta_std_error"),
                                                      testing::StartsWith("2020-03-12,2020-05-01,0.1971"),
                                                      testing::HasSubstr("on these dates")));
}

TEST(CompareCommand, RanksTheModelsNamed) {
    NEEDS_REAL_DATA();
    const auto lines =
        onGermany("compare", firstWave + std::string("--models sir,richards --hold-out 14")).lines();
    EXPECT_THAT(lines, testing::ElementsAre(testing::StartsWith("rank,model"), testing::StartsWith("1,"),
                                            testing::StartsWith("2,")));
}

TEST(CalibrateCommand, FollowsTheWavesAndAWeekEarlierAvertsDeaths) {
    NEEDS_REAL_DATA();
    EXPECT_THAT(onGermany("calibrate", "--from 2020-03-02").out,
                testing::StartsWith("date,observed,fitted,r_eff\n2020-03-02,18,"));
    const nlohmann::json back =
        onGermany("calibrate", "--since 2020-03-10 --shift -7 --count-to 2020-06-30 --json").json();
    EXPECT_GT(back["weekly_nse"].get<double>(), 0.98);
    EXPECT_EQ(back["assumptions"]["k"], 0);
    EXPECT_LT(back["added_deaths"]["upper"].get<double>(), 0);
    EXPECT_EQ(onGermany("calibrate", "--shift -7").exitCode, 2);
}

} // namespace
} // namespace epifront::test
