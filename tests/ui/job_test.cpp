#include "tests/ui/window_test.h"

#include <latch>

namespace codeclens::ui {

namespace {

/// Work that ends only when it is told to.
Job::Work endlessWork(std::latch& started, Job::Result result) {
    return [&started, result = std::move(result)](const Task& task) {
        task.advance(1, 4);
        started.count_down();
        while (!task.stop.stop_requested())
            std::this_thread::yield();
        return result;
    };
}

TEST(Job, TheLatestRequestWins) {
    Activity activity;
    Job job(activity);
    std::latch started(1);
    std::vector<int> delivered;
    job.start("first", endlessWork(started, [&] { delivered.push_back(1); }));
    started.wait();
    job.start("second", [&](const Task&) { return [&] { delivered.push_back(2); }; });
    ASSERT_TRUE(QTest::qWaitFor([&] { return !activity.busy(); }, 60'000));
    EXPECT_THAT(delivered, testing::ElementsAre(2));
}

TEST(Job, DestructionStopsTheWorkAndDropsItsResult) {
    Activity activity;
    std::latch started(1);
    bool delivered = false;
    {
        Job job(activity);
        job.start("work", endlessWork(started, [&] { delivered = true; }));
        started.wait();
    }
    QApplication::processEvents();
    EXPECT_FALSE(delivered);
    EXPECT_FALSE(activity.busy());
}

TEST_F(WindowTest, LongWorkShowsItsProgressAndTheButtonCancelsIt) {
    std::latch started(1);
    Job job(session.activity());
    job.start("<b>Work</b>", endlessWork(started, [] { ADD_FAILURE() << "a cancelled result arrived"; }));
    started.wait();
    auto& cancel = find<QWidget>("cancel");
    ASSERT_TRUE(waitFor([&] { return cancel.isVisible(); }));
    EXPECT_EQ(labelText("work"), "<b>Work</b>");
    EXPECT_EQ(job.progress(), 0.25);
    click(cancel, cancel.rect().center());
    EXPECT_FALSE(job.running());
    EXPECT_FALSE(cancel.isVisible());
}

} // namespace

} // namespace codeclens::ui
