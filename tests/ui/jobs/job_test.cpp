#include "ui/jobs/job.h"

#include <QSignalSpy>
#include <QTest>
#include <gmock/gmock.h>

#include <numeric>
#include <random>
#include <semaphore>

namespace epifront::test {
namespace {
using testing::ElementsAre;

// Runs input 1, and while that is in flight submits 2 and 3. Returns what is shown.
std::vector<int> shownOfThree(ui::Job::Pace pace) {
    std::vector<int> shown;
    std::binary_semaphore started(0), release(0);
    ui::Job job(pace, nullptr);
    const auto show = [&](int result) { shown.push_back(result); };
    job.run(
        [&](const Progress&) {
            started.release();
            release.acquire();
            return 1;
        },
        show);
    started.acquire();
    job.run([](const Progress&) { return 2; }, show);
    job.run([](const Progress&) { return 3; }, show);
    release.release();
    EXPECT_TRUE(QTest::qWaitFor([&] { return !job.busy(); }, 60'000));
    return shown;
}

int untilStopped(const Progress& progress) {
    while (!progress.stopRequested())
        std::this_thread::yield();
    return 0;
}

} // namespace

TEST(Job, AQuickRunIsShownAndThenOnlyTheLatest) {
    EXPECT_THAT(shownOfThree(ui::Job::Quick), ElementsAre(1, 3));
}

TEST(Job, AnOutdatedSlowRunIsNeverShown) {
    EXPECT_THAT(shownOfThree(ui::Job::Slow), ElementsAre(3));
}

TEST(Job, AQuickRunThatDragsOnGivesWayToTheNewer) {
    std::vector<int> shown;
    std::binary_semaphore started(0);
    ui::Job job(ui::Job::Quick, nullptr);
    job.run(
        [&](const Progress& progress) {
            started.release();
            return untilStopped(progress);
        },
        [&](int result) { shown.push_back(result); });
    started.acquire();
    job.run([](const Progress&) { return 2; }, [&](int result) { shown.push_back(result); });
    ASSERT_TRUE(QTest::qWaitFor([&] { return !job.busy(); }, 60'000));
    EXPECT_THAT(shown, ElementsAre(2));
}

TEST(Job, ACancelledRunIsNotShownAndAThrowIsReported) {
    ui::Job job(ui::Job::Slow, nullptr);
    QSignalSpy crashed(&job, &ui::Job::crashed);
    job.run(untilStopped, [](int) { ADD_FAILURE(); });
    job.cancel();
    EXPECT_FALSE(job.busy());
    job.run([](const Progress&) -> int { throw std::bad_alloc(); }, [](int) { ADD_FAILURE(); });
    EXPECT_TRUE(crashed.wait(60'000));
    EXPECT_FALSE(job.busy());
}

TEST(Job, RunsInTurnAreAllDoneInOrderEvenIfTheJobIsDestroyed) {
    EXPECT_THAT(shownOfThree(ui::Job::InTurn), ElementsAre(1, 2, 3));
    std::vector<int> done;
    {
        ui::Job job(ui::Job::InTurn, nullptr);
        for (const int number : {1, 2, 3})
            job.run([&done, number](const Progress&) { return done.emplace_back(number); }, [](int) {});
    }
    EXPECT_THAT(done, ElementsAre(1, 2, 3));
}

TEST(Job, ARunThatKeepsThePageWaitingIsAnnouncedAsOverdue) {
    ui::Job job(ui::Job::Quick, nullptr);
    QSignalSpy overdue(&job, &ui::Job::overdue);
    job.run(untilStopped, [](int) {});
    EXPECT_TRUE(overdue.wait(60'000));
}

TEST(Job, UnderRandomUseResultsArriveWholeAndInOrderAndTheLastIsShown) {
    std::mt19937 random(1);
    for (int round = 0; round < 60; ++round) {
        std::vector<int> shown;
        ui::Job job(static_cast<ui::Job::Pace>(round % 3), nullptr);
        const auto submit = [&](int number) {
            job.run(
                [input = std::vector<int>(100, number)](const Progress& progress) {
                    const std::jthread second([&] { progress.report(0.3); });
                    progress.report(0.6);
                    return input;
                },
                [&shown, number](const std::vector<int>& result) {
                    EXPECT_EQ(std::accumulate(result.begin(), result.end(), 0), 100 * number);
                    shown.push_back(number);
                });
        };
        constexpr int last = 50;
        for (int number = 1; number < last; ++number) {
            submit(number);
            if (random() % 10 == 0)
                job.cancel();
            if (random() % 3 == 0)
                QTest::qWait(static_cast<int>(random() % 2));
        }
        submit(last);
        if (round % 2 == 0) { // the other jobs are destroyed in mid-run
            ASSERT_TRUE(QTest::qWaitFor([&] { return !job.busy(); }, 60'000));
            EXPECT_EQ(shown.back(), last);
        }
        EXPECT_EQ(std::adjacent_find(shown.begin(), shown.end(), std::greater_equal()), shown.end());
    }
}

} // namespace epifront::test
