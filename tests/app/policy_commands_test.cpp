#include "tests/app/run_cli.h"

namespace epifront::test {

using testing::HasSubstr;

TEST(PolicyCommands, ParetoPrintsTheFrontOrEveryPolicy) {
    std::vector<std::string> call{"pareto",    "--start",    "100",    "--duration",
                                  "50:300:51", "--strength", "0:1:101"};
    const auto front = runCli(call).lines();
    call.emplace_back("--all");
    const auto all = runCli(call).lines();
    EXPECT_EQ(all.size(), 1 + 51 * 101 * 2);
    EXPECT_EQ(front.at(0), "start,duration,strength,shape,cost,total,peak,on_front");
    EXPECT_EQ(std::count(all.begin(), all.end(), front[0]), 1);
    EXPECT_THAT(all, testing::Contains(testing::StartsWith("100,150,0.18,constant,4.8599999999999")));
    std::vector<std::string> marked{front[0]};
    std::copy_if(all.begin(), all.end(), std::back_inserter(marked),
                 [](const std::string& row) { return row.ends_with(",1"); });
    EXPECT_THAT(marked, testing::UnorderedElementsAreArray(front));
}

TEST(PolicyCommands, ParetoAddsThePolicyOrReplacesAMeasure) {
    const auto total = [](std::vector<std::string> call) {
        call.insert(call.end(), {"--start", "100", "--duration", "150", "--strength", "0.2", "--shape",
                                 "constant", "--json"});
        return runCli(call).json()["rows"][0]["total"].get<double>();
    };
    EXPECT_NEAR(total({"pareto", "--measure", "180,60,0.5"}), 0.103729, 1e-6);
    EXPECT_NEAR(total({"pareto", "--measure", "180,60,0.5", "--measure", "0,99,1", "--replace", "2"}),
                0.103729, 1e-6);
}

TEST(PolicyCommands, ParetoNamesTheCheapestPolicyWithinLimitsOrSaysThatNoneIs) {
    const Printed some = runCli({"pareto", "--limit", "peak=0.004", "--limit", "start=120", "--json"});
    EXPECT_THAT(some.err, HasSubstr("The cheapest policy"));
    EXPECT_EQ(some.json()["cheapest"], some.json()["rows"][0]);
    EXPECT_LE(some.json()["cheapest"]["peak"], 0.004);
    const Printed none = runCli({"pareto", "--limit", "total=0.01"});
    EXPECT_THAT(none.err, HasSubstr("None of the 16384"));
    EXPECT_EQ(none.lines().size(), 1);
}

TEST(PolicyCommands, BadInputIsRefusedWithItsCause) {
    const std::vector<std::tuple<std::vector<std::string>, int, std::string>> cases{
        {{"pareto", "--start", "0:300:100000", "--duration", "1:9:100000"}, 1, "limit"},
        {{"pareto", "--start", "0:300:99999999999"}, 1, "limit"},
        {{"pareto", "--start", "0:300:245", "--all", "--json"}, 1, "at most 250000"},
        {{"pareto", "--start", "0:300"}, 2, "LOW:HIGH:COUNT"},
        {{"pareto", "--strength", "2"}, 1, "strength"},
        {{"pareto", "--objectives", "cost,peek"}, 1, "peak"},
        {{"pareto", "--replace", "1"}, 1, "no measure 1"},
        {{"pareto", "--replace", "0"}, 1, "from 1"},
        {{"pareto", "--threads", "-1"}, 1, "threads"},
        {{"pareto", "--trigger", "10,20"}, 1, "off_below"},
        {{"pareto", "--limit", "peak<3"}, 2, "NAME=VALUE"},
        {{"pareto", "--model", "logistic"}, 1, "no transmission"},
        {{"heatmap", "--x", "strength"}, 1, "different"},
        {{"attainable", "--parameter", "kk"}, 1, "kk"},
        {{"deceleration", "--active", "0"}, 1, "active"},
        {{"refine", "--from", "1,2"}, 2, "--from"},
        {{"schedule"}, 2, "--budget"},
        {{"robust"}, 1, "Nothing is uncertain"}};
    for (const auto& [call, exitCode, cause] : cases) {
        const Printed printed = runCli(call);
        EXPECT_EQ(printed.exitCode, exitCode) << joined(call, " ");
        EXPECT_THAT(printed.err, HasSubstr(cause));
        EXPECT_EQ(printed.out, "");
    }
}

TEST(PolicyCommands, ThePapersFiguresComeOutByDefault) {
    const auto cell =
        runCli({"heatmap", "--duration", "300", "--strength", "0.25", "--json"}).json()["rows"][0];
    EXPECT_NEAR(cell["total_linear"], 0.098459, 1e-6);
    const auto least = runCli({"attainable", "--json"}).json()["rows"][10];
    EXPECT_EQ(least["k"], 10);
    EXPECT_EQ(least["total_linear_strength"], 0.27);
    EXPECT_NEAR(runCli({"deceleration", "--k", "5", "--json"}).json()["rows"][1]["overshoot"], 0.6553, 5e-5);
}

TEST(PolicyCommands, ASavedSearchRunsToWhatItPromised) {
    const Scratch scratch;
    const std::string file = scratch.path("best.epifront").string();
    for (std::vector<std::string> call :
         {std::vector<std::string>{"schedule", "--budget", "2", "--phases", "2"},
          {"refine", "--from", "100,150,0.18"}}) {
        call.insert(call.end(), {"--objective", "peak", "--save", file, "--json"});
        const auto found = runCli(call).json();
        EXPECT_GT(found["gain"], 0);
        EXPECT_NEAR(runCli({"simulate", file, "--json"}).json()["peak"], found["rows"].back()["peak"], 1e-9);
    }
}

TEST(PolicyCommands, RobustRanksByTheChosenStatistic) {
    const auto found = runCli({"robust", "--range", "beta0=0.135:0.165", "--by", "worst-tenth", "--draws",
                               "10", "--top", "3", "--strength", "0.1:0.9:5", "--json"})
                           .json();
    ASSERT_EQ(found["rows"].size(), 3);
    EXPECT_LE(found["rows"][0]["total_worst_tenth"], found["rows"][1]["total_worst_tenth"]);
    EXPECT_LT(found["rows"][0]["total_worst_tenth"], found["best_if_exact"]["total_worst_tenth"]);
}

TEST(PolicyCommands, TheDefaultGridIsTheWindowsWithTriggersToo) {
    EXPECT_EQ(runCli({"pareto", "--trigger", "400,100", "--json"}).json()["policies"], 2048);
    EXPECT_EQ(runCli({"pareto", "--measure", "0,99,0.5,constant,400,100", "--replace", "1", "--json"})
                  .json()["policies"],
              16'384);
}

} // namespace epifront::test
