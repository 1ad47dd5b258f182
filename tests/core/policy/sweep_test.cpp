#include "core/policy/sweep.h"
#include "core/simulate/simulate.h"
#include "tests/core/policy/random_policies.h"

namespace epifront::test {
namespace {

using testing::HasSubstr;

void expectAsSingleRuns(const Scenario& scenario, const std::vector<Measure>& policies) {
    const Sweep swept = must(sweep(scenario, policies));
    for (std::size_t i = 0; i < policies.size(); ++i) {
        SCOPED_TRACE(i);
        const Scenario one = withPolicy(scenario, policies[i], {});
        const Trajectory run = must(simulate(one, {.rows = false, .tolerance = 1e-9}));
        const Outcomes& expected = run.outcomes;
        EXPECT_NEAR(swept.total[i], expected.total, 2e-5 * expected.total);
        EXPECT_NEAR(swept.peak[i], expected.peak, 1e-4 * expected.peak);
        EXPECT_GE(swept.scope, expected.scope);
        for (std::size_t d = 0; d < expected.declared.size(); ++d)
            EXPECT_NEAR(swept.declared[d][i], expected.declared[d], 1e-4 * expected.declared[d]) << d;
        double cost = 0;
        for (const Forcing::Stretch& stretch : run.stretches)
            if (stretch.measure == scenario.measures.size())
                cost += costBetween(policies[i], scenario.costExponent, stretch.from, stretch.to);
        EXPECT_NEAR(swept.cost[i], cost, 1e-9);
    }
}

void expectUnderBothSolvers(Scenario scenario, const std::vector<Measure>& policies) {
    for (const Solver solver : {Solver::Daily, Solver::Adaptive}) {
        SCOPED_TRACE(solverNames()[static_cast<int>(solver)]);
        scenario.solver = solver;
        expectAsSingleRuns(scenario, policies);
    }
}

} // namespace

TEST(Sweep, EveryModelWithTransmissionGivesWhatSingleRunsGive) {
    RandomPolicies random(3);
    for (const std::string& id : builtInModelIds()) {
        const ModelPointer model = must(builtInModel(id));
        SCOPED_TRACE(model->id);
        Scenario scenario = scenarioOf(model);
        if (!model->hasTransmission) {
            EXPECT_THAT(errorOf(sweep(scenario, std::vector<Measure>(1))), HasSubstr("no transmission"));
            continue;
        }
        scenario.measures = random.measures(2, 60);
        expectUnderBothSolvers(scenario, random.measures(11, 100));
    }
}

TEST(Sweep, FollowsDatedChangesACalibrationImportsAndDyingOut) {
    const std::vector<Measure> policies = RandomPolicies(4).measures(10, 250);
    Scenario changing = stratified({{"amplitude", 0.2}});
    changing.changes = {{"beta0", 80.5, 40, 0.2}, {"amplitude", 300, 0, 0}};
    changing.transmission = {10, 14, {0, 0.3, -0.2, 0.1, 0.4, 0.1}};
    expectUnderBothSolvers(changing, policies);
    changing.changes.push_back({"gamma", 150, 30.25, 0.12});
    expectUnderBothSolvers(changing, policies);

    Scenario imported = stratified({{"imports-per-day", 3}});
    imported.days = 200;
    expectUnderBothSolvers(imported, policies);
    EXPECT_THAT(must(sweep(imported, policies)).notes.at(0).text(), HasSubstr("200 days"));

    Scenario small = stratified({{"population", 50'000}});
    small.diesOut = true;
    expectUnderBothSolvers(small, policies);
    expectUnderBothSolvers(builtIn("hospital", {{"doses", 3000}, {"waning", 0.003}, {"beta0", 0.3}}),
                           policies);
}

TEST(Sweep, TriggersSwitchEachPolicyByItsOwnCases) {
    std::vector<Measure> policies = RandomPolicies(5).measures(12, 500);
    for (std::size_t i = 0; i < 10; ++i)
        policies[i].trigger = Trigger{100.0 + 40.0 * static_cast<double>(i), 80};
    policies[0].start = 0;
    expectUnderBothSolvers(stratified(), policies);
    expectUnderBothSolvers(stratified({}, {{20, 600, 0.5, Shape::Constant, Trigger{300, 100}}}), policies);

    const Measure neverOn{0, 700, 0.6, Shape::Constant, Trigger{1e6, 0}};
    const Sweep idle = must(sweep(stratified(), std::vector{neverOn}));
    EXPECT_EQ(idle.cost[0], 0);
    EXPECT_NEAR(idle.total[0], 0.122136, 1e-6);
}

TEST(Sweep, AUsersOwnFunctionsAndPeaksWorkOnEverySimdTarget) {
    Scenario own = stratified();
    own.model = editedModel(
        "\"gamma * I\"",
        "\"gamma * I * (1 + 0.1 * tanh(50 * I) + 0.05 * cos(t / 30) * exp(-t / 400) + 0.01 * log(1 + R) + "
        "0.02 * sqrt(E) + 0.01 * abs(-min(S, 0.95)) + 0.01 * (t > 150) + 0.01 * (S - 2) ^ 3 + 0.1 * "
        "expm1(I))\"");
    own.changes = {{"amplitude", 0, 0, 0.01}}; // so that the main model's tail is not claimed for it
    const std::vector<Measure> policies = RandomPolicies(6).measures(9, 200);
    onEverySimdTarget([&] { expectAsSingleRuns(own, policies); });
    for (const char* peak : {"peak = \"new_cases\"", "peak = \"r_eff\""}) {
        own.model = editedModel("peak = \"I\"", peak);
        expectUnderBothSolvers(own, policies);
    }
}

TEST(Sweep, AStiffModelIsLeftToTheStiffSolver) {
    Scenario stiff = stratified();
    stiff.model = editedModel("\"alpha * E\"", "\"1e5 * alpha * E\"");
    stiff.solver = Solver::Adaptive;
    expectAsSingleRuns(stiff, {{50, 100, 0.3}, {0, 20, 0.5}});
}

TEST(Sweep, ABrokenRateIsReportedAsASingleRunReportsIt) {
    for (const Solver solver : {Solver::Daily, Solver::Adaptive}) {
        for (const char* rate : {"\"gamma * I * (contact - 0.2)\"", "\"gamma * I * sqrt(contact - 0.2)\"",
                                 "\"gamma * I / contact\""}) {
            Scenario broken = stratified();
            broken.model = editedModel("\"gamma * I\"", rate);
            broken.solver = solver;
            EXPECT_THAT(errorOf(sweep(broken, std::vector<Measure>{{50, 9, 0.1}, {50, 9, 1}})),
                        HasSubstr("recoveries"))
                << rate;
        }
    }
}

TEST(Sweep, ResultsDependNeitherOnThreadsNorOnNeighbours) {
    for (const Scenario& scenario :
         {stratified({{"amplitude", 0.3}, {"beta0", 0.5}, {"k", 400}, {"seed", 1e-7}}), builtIn("sir")}) {
        std::vector<Measure> policies = must(policiesOf({{10, 150, 8}, {10.5, 200, 10}, {0, 1, 15}}));
        const Sweep alone = must(sweep(scenario, policies, {.threads = 1}));
        EXPECT_EQ(must(sweep(scenario, policies, {.threads = 2})).total, alone.total);
        std::shuffle(policies.begin(), policies.end(), std::mt19937(1));
        policies.resize(300);
        const Sweep shuffled = must(sweep(scenario, policies));
        for (std::size_t i = 0; i < policies.size(); ++i) {
            const auto same =
                std::find(alone.policies.begin(), alone.policies.end(), policies[i]) - alone.policies.begin();
            ASSERT_EQ(shuffled.total[i], alone.total[same]);
            ASSERT_EQ(shuffled.peak[i], alone.peak[same]);
        }
    }
}

TEST(Sweep, APolicyReplacesOneMeasureAndTheOthersStay) {
    const Scenario scenario = stratified({}, {{10, 10, 0.9}, {180, 60, 0.5}});
    const Sweep swept = must(sweep(scenario, std::vector<Measure>{{100, 150, 0.2}}, {.replace = 0}));
    EXPECT_NEAR(swept.total[0], 0.103729, 1e-6);
    EXPECT_NEAR(swept.cost[0], 6, 1e-12);
    EXPECT_THAT(errorOf(sweep(scenario, swept.policies, {.replace = 2})), HasSubstr("no measure 3"));
    EXPECT_THAT(errorOf(sweep(scenario, std::vector<Measure>{{0, 9, 1.5}})), HasSubstr("strength"));
}

TEST(Sweep, StopsWhenAsked) {
    std::stop_source source;
    const Result<Sweep> swept = sweep(stratified(), defaultGrid(stratified()), {},
                                      {source.get_token(), [&](double) { source.request_stop(); }});
    ASSERT_FALSE(swept);
    EXPECT_TRUE(swept.error().cancelled);
}

TEST(Grid, TheWindowsHasRoundValuesAndBeginsAfterACalibration) {
    const PolicyGrid grid = defaultGrid(stratified());
    EXPECT_EQ(grid.size(), 16'384);
    EXPECT_THAT(grid.start.values(), testing::IsSupersetOf({0, 100, 300}));
    EXPECT_THAT(grid.duration.values(), testing::IsSupersetOf({150, 300}));
    EXPECT_THAT(grid.strength.values(), testing::IsSupersetOf({0.18, 0.21, 0.27, 0.57}));
    EXPECT_EQ(defaultGrid(builtIn("hospital")).size(), 2048);

    Scenario calibrated = stratified();
    calibrated.transmission = {0, 14, std::vector<double>(10, 0)};
    EXPECT_EQ(defaultGrid(calibrated).start.low, 98);
}

TEST(Grid, WishesKeepWholeDays) {
    EXPECT_EQ(gridFor(stratified(), {}), defaultGrid(stratified()));
    EXPECT_EQ(gridFor(stratified(), {100, 100}).start, (GridAxis{100, 100, 1}));
    EXPECT_EQ(gridFor(stratified(), {.lastStart = 50}).start, (GridAxis{0, 48, 13}));
    EXPECT_EQ(gridFor(stratified(), {.longest = 60}).duration, (GridAxis{4, 60, 15}));
    EXPECT_THAT(errorOf(validate(gridFor(stratified(), {90, 80}))), HasSubstr("lower end first"));
}

TEST(Grid, OnePastTheLimitOrOutOfRangeIsRefused) {
    EXPECT_EQ(errorOf(validate(PolicyGrid{{0, 99, 100}, {1, 100, 100}, {0, 1, 100}})), "");
    EXPECT_THAT(errorOf(sweep(stratified(), PolicyGrid{{0, 99, 100}, {1, 100, 100}, {0, 1, 101}})),
                HasSubstr("limit"));
    const GridAxis vast = must(parseGridAxis("start", "0:1:1e30"));
    EXPECT_THAT(errorOf(sweep(stratified(), PolicyGrid{vast, vast, vast})), HasSubstr("limit"));
    EXPECT_THAT(errorOf(validate(PolicyGrid{{}, {}, {0, 1.5, 4}})), HasSubstr("strength"));
    EXPECT_THAT(errorOf(validate(PolicyGrid{{9, 3, 4}})), HasSubstr("lower end first"));
    for (const char* text : {"", "1:2", "a", "1:2:0", "1:2:2.5", "1:2:3:4", "nan"})
        EXPECT_FALSE(parseGridAxis("start", text)) << text;
}

TEST(Sweep, AnOutcomeThatIsNotANumberIsRefusedAndMeetsNoLimit) {
    for (const std::string take : {"max", "sum"}) {
        Scenario scenario = stratified();
        scenario.model =
            editedModel("[epidemic]", "[[outputs]]\nname = \"slack\"\nvalue = \"sqrt(0.005 - I)\"\n"
                                      "[[outcomes]]\nname = \"own\"\nof = \"slack\"\ntake = \"" +
                                          take + "\"\n[epidemic]");
        EXPECT_TRUE(std::isnan(must(simulate(scenario)).outcomes.declared[0]));
        EXPECT_TRUE(sweep(scenario, std::vector<Measure>{{100, 150, 0.18}}));
        EXPECT_THAT(errorOf(sweep(scenario, std::vector<Measure>{{100, 150, 0.18}, {}})),
                    HasSubstr("\"slack\" is not a finite number"));
    }
}

TEST(Sweep, CountsThePoliciesThatLingerAndPointsToACalibratedPast) {
    Scenario scenario = builtIn("hospital", {{"beta0", 0.1001}, {"seed", 1e-8}});
    EXPECT_THAT(must(sweep(scenario, std::vector<Measure>(1))).notes.at(0).text(),
                HasSubstr("The epidemic has not ended"));
    EXPECT_THAT(must(sweep(builtIn("hospital"), defaultGrid(builtIn("hospital")))).notes.at(0).text(),
                testing::ContainsRegex("For [0-9]{1,2} of the 2048 policies"));
    scenario = stratified();
    scenario.transmission = {0, 14, std::vector<double>(10, 0)};
    EXPECT_THAT(must(sweep(scenario, std::vector<Measure>(1))).notes.at(0).text(),
                HasSubstr("calibrated days"));
}

TEST(Sweep, InfectedThatVanishInRoundingBringNoWaveInASingleRunEither) {
    expectAsSingleRuns(stratified({{"beta0", 0.45}, {"alpha", 0.3}, {"gamma", 0.3}}), {{0, 3650, 1}});
}

} // namespace epifront::test
