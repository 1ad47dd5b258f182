#include "app/cli/command.h"
#include "tests/app/run_cli.h"

namespace epifront::test {
using testing::HasSubstr;

TEST(CommandLine, EveryCommandHasHelpWithAnExample) {
    for (const cli::Command& command : cli::allCommands()) {
        const Printed help = runCli({command.name, "--help"});
        EXPECT_EQ(help.exitCode, 0);
        EXPECT_THAT(help.out, HasSubstr("Example: epifront-cli " + command.name));
    }
}

TEST(CommandLine, ModelsListsTheMainModelFirst) {
    const auto lines = runCli({"models"}).lines();
    EXPECT_EQ(lines.at(0), "id,name");
    EXPECT_EQ(lines.at(1), "stratified-seir,Stratified SEIR");
}

TEST(CommandLine, SimulatePrintsARowForEachDay) {
    const auto lines = runCli({"simulate"}).lines();
    EXPECT_EQ(lines.size(), 732);
    EXPECT_EQ(lines.at(0), "day,S,E,I,R,new_infections,new_cases,cumulative_infections,r_eff");
    EXPECT_THAT(lines.at(1), testing::StartsWith("0,0.9999,0,0.0001,0,"));
}

TEST(CommandLine, ASavedScenarioGivesTheSameOutcomes) {
    const Scratch scratch;
    const std::string file = scratch.path("plan.toml").string();
    const Printed first = runCli({"simulate", "--measure", "100,150,0.2", "--measure", "180,60,0.5,constant",
                                  "--days", "10", "--save", file, "--json"});
    EXPECT_NEAR(first.json()["total"], 0.103729, 1e-6);
    EXPECT_EQ(first.json()["peak_day"], 470);
    EXPECT_EQ(runCli({"simulate", file, "--json"}).out, first.out);
}

TEST(CommandLine, AWrongCallAndUnusableInputHaveTheirOwnExitCodes) {
    const std::vector<std::tuple<std::vector<std::string>, int, std::string>> cases{
        {{"simulat"}, 2, "Did you mean \"simulate\"?"},
        {{"simulate", "--dais", "3"}, 2, "Did you mean \"--days\"?"},
        {{"simulate", "--days", "many"}, 2, "not a whole number"},
        {{"simulate", "--measure", "1,2"}, 2, "START,DURATION,STRENGTH"},
        {{"simulate", "--measure", "100,150,0,5"}, 2, "START,DURATION,STRENGTH"},
        {{"simulate", "--set", "k=0,5"}, 2, "NAME=VALUE"},
        {{"simulate", "--solver", "adaptiv"}, 2, "Did you mean \"adaptive\"?"},
        {{"fit", "a.csv", "--all-regions", "--population", "1000"}, 2, "exclude each other"},
        {{"simulate", "--set", "gama=1"}, 1, "Did you mean \"gamma\"?"},
        {{"simulate", "--set", "k=-3"}, 1, "k must be above -1"},
        {{"simulate", "--measure", "1,2,50"}, 1, "strength must be at most 1"},
        {{"simulate", "--days", "99999999"}, 1, "at most 36500"},
        {{"simulate", "--model", "stratified"}, 1, "Did you mean \"stratified-seir\"?"},
        {{"simulate", "absent.toml"}, 1, "absent.toml: The file cannot be read"},
    };
    for (const auto& [arguments, exitCode, cause] : cases) {
        const Printed printed = runCli(arguments);
        EXPECT_EQ(printed.exitCode, exitCode) << cause;
        EXPECT_THAT(printed.err, HasSubstr(cause));
        EXPECT_EQ(printed.out, "");
    }
}

} // namespace epifront::test
