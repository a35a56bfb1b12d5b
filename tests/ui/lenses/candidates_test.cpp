#include "tests/ui/lenses/lens_test.h"
#include "ui/api/lens_widgets.h"

#include <QTabBar>

#include <set>

namespace codeclens::ui {
namespace {

class CandidatesLens : public LensTest {
protected:
    void SetUp() override {
        LensTest::SetUp();
        showLens("candidates");
    }

    QStringList shownSteps() { return find<QWidget>("candidatesSteps").accessibleDescription().split('\n'); }

    std::string shownOutcome() {
        QString text;
        for (const Fact& fact : find<FactTable>("candidatesOutcome").facts())
            text += fact.name + ' ' + fact.value + '\n';
        return text.toStdString();
    }
};

TEST_F(CandidatesLens, AddsPredictorAndDifference) {
    showPicture(2);
    click(view(), pixelOf({344, 56}));
    EXPECT_EQ(shownOutcome(), "predictor: entry 1 L0[0] (-16, 20) (-16, 20)\n"
                              "+ difference L0[0] (-3.75, 1.25) (-4, 0)\n"
                              "= final L0[0] (-19.75, 21.25) (-20, 20)\nL0[0] is POC 0\n");
    EXPECT_EQ(shownSteps().at(1), "A1 · unavailable · its block has no affine motion");
    EXPECT_FALSE(find<QWidget>("candidatesHistory").isVisible());
}

TEST_F(CandidatesLens, SwitchesBetweenTheListsOfABlock) {
    showPicture(2);
    click(view(), pixelOf({496, 144}));
    auto& lists = find<QTabBar>("candidatesLists");
    ASSERT_EQ(lists.count(), 2);
    EXPECT_THAT(shownOutcome(), testing::HasSubstr("= final L0["));
    click(lists, lists.tabRect(1).center());
    EXPECT_THAT(shownOutcome(), testing::HasSubstr("= final L1["));
    EXPECT_TRUE(find<QWidget>("candidatesHistory").isVisible());
}

TEST_F(CandidatesLens, GoesToTheNeighbourOfAClickedStep) {
    showPicture(2);
    click(view(), pixelOf({496, 304}));
    ASSERT_EQ(labelText("candidatesTitle"), "Block 32×32 at 480, 288");
    ASSERT_TRUE(shownSteps().at(0).startsWith("B1"));
    EXPECT_EQ(shownSteps().filter("duplicate · of ").size(), 3);
    click(find<QWidget>("candidatesSteps"), {60, 10});
    EXPECT_EQ(selection().block, session.picture()->blockAt({511, 287}));
}

TEST_F(CandidatesLens, ShowsEveryKindOfListToItsEnd) {
    std::set<std::string_view> kinds;
    for (const PictureIndex picture : {0, 2}) {
        showPicture(picture);
        for (const CandidateListRecord& list : events().candidateLists) {
            if (&list != recordsOfBlock(events().candidateLists, list.block).data() ||
                !kinds.insert(list.list->name).second)
                continue;
            session.selectBlock(list.block);
            settle();
            auto& lists = find<QTabBar>("candidatesLists");
            click(lists, lists.tabRect(0).center());
            EXPECT_EQ(lists.tabText(0), toQString(list.list->name));
            EXPECT_EQ(shownSteps().filter(" · ").size(), list.steps.size());
        }
    }
    EXPECT_THAT(kinds,
                testing::IsSupersetOf({"mpm", "ibc", "merge", "gpm", "subblock_merge", "amvp_l0", "affine_amvp_l0"}));
}

TEST_F(CandidatesLens, ShowsWhatAnEntryIsPutTogetherFrom) {
    showPicture(2);
    const auto selectWhereAdded = [&](const auto& records) {
        for (const CandidateListRecord& list : events().candidateLists) {
            for (const auto& record : records) {
                if (list.list->name == "subblock_merge" && list.steps.contains(record.step) &&
                    events().candidateSteps[record.step].position >= 0) {
                    session.selectBlock(list.block);
                    settle();
                    return record;
                }
            }
        }
        throw std::runtime_error("the picture has no such entry");
    };
    auto& tiles = find<QWidget>("candidatesTiles");
    const CandidateCorner corner = selectWhereAdded(events().candidateCorners);
    EXPECT_TRUE(tiles.isVisible());
    EXPECT_TRUE(tiles.accessibleDescription().contains(QString("%1 at %2, %3: L")
                                                           .arg(toQString(corner.source->name))
                                                           .arg(corner.neighbour.x)
                                                           .arg(corner.neighbour.y)));
    EXPECT_FALSE(shownSteps().filter(" from " + toQString(corner.source->name) + ", ").isEmpty());

    click(view(), pixelOf({496, 304}));
    EXPECT_FALSE(tiles.isVisible());

    showPicture(3);
    const CandidatePart part = selectWhereAdded(events().candidateParts);
    EXPECT_TRUE(tiles.accessibleDescription().startsWith("0: L"));
    EXPECT_TRUE(tiles.accessibleDescription().contains(
        vectorText(part.motion.vector[part.motion.reference[0] < 0 ? 1 : 0], 16)));
}

TEST_F(CandidatesLens, SaysWhyThereIsNoList) {
    click(view(), pixelOf({300, 200}), Qt::ShiftModifier);
    EXPECT_THAT(labelText("candidatesPageHint"), testing::StartsWith("A chroma block has no candidate list"));
    EXPECT_FALSE(find<QWidget>("candidatesSteps").isVisible());
    session.setPlaying(true);
    ASSERT_TRUE(waitFor([&] { return !session.picture()->hasBins(); }));
    EXPECT_EQ(labelText("candidatesPageHint"), "Pause to see candidate lists.");
    session.setPlaying(false);
}

} // namespace
} // namespace codeclens::ui
