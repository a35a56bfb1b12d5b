#include "analyzer/input/container_summary.h"
#include "tests/support/muxers.h"
#include "tests/ui/window_test.h"
#include "ui/panels/hex_view.h"
#include "ui/workbench/rate/rate_plot.h"

#include <QComboBox>
#include <QToolButton>
#include <qcustomplot.h>

namespace codeclens::ui {

namespace {

using testing::HasSubstr;

class ContainerTest : public WindowTest {
protected:
    void clickByte(std::uint64_t offset) {
        auto& hex = find<HexView>("hexView");
        ASSERT_TRUE(hex.viewport()->rect().contains(hex.byteBox(offset).center()));
        click(*hex.viewport(), hex.byteBox(offset).center());
    }

    const test::Clip clip = test::clipOf(kDemoPath);
};

TEST_F(ContainerTest, TheHexViewFollowsAnElementAcrossPackets) {
    // The first packet of video, the third of the file, has the PES header, a start code and one byte of the first
    // unit.
    open(scratch.write("s", test::TransportMuxer{.clips = {clip}, .firstPayload = 19 + 3 + 1}.file()));
    window->showPanel("hex");
    session.selectUnit(0);
    const auto header = std::ranges::find(session.headers(), 16U, &SyntaxRecord::bitSpan);
    ASSERT_NE(header, session.headers().end());
    session.selectUnit(0, RecordIndex(header - session.headers().begin()));
    settle();
    constexpr std::uint64_t kBorder = 3 * 188;
    for (std::uint64_t offset = kBorder - 3; offset < kBorder + 8; ++offset)
        EXPECT_EQ(find<HexView>("hexView").selectedBitsOf(offset),
                  offset == kBorder - 1 || offset == kBorder + 4 ? 0xFF : 0)
            << offset;

    clickByte(kBorder + 4);
    EXPECT_EQ(session.headers().at(selection().header).element->name, "nal_unit_type");
    clickByte(kBorder);
    EXPECT_EQ(selection().bits.offset, 8U);
}

TEST_F(ContainerTest, TheHexViewReachesParameterSetsAtTheEndOfAHugeFile) {
    const test::Mp4Muxer muxer{.clips = {clip}, .gap = std::uint64_t{70} << 30};
    const std::filesystem::path path = scratch.write("sparse", muxer.head());
    std::filesystem::resize_file(path, muxer.head().size() + muxer.gap);
    std::ofstream(path, std::ios::app) << muxer.body();
    open(path);
    window->showPanel("hex");
    session.selectUnit(0);
    settle();
    clickByte(muxer.gap + muxer.file().rfind(clip.parameterSets[0]) + 2);
    EXPECT_EQ(selection().unit, 0U);
    EXPECT_EQ(session.headers().at(selection().header).element->name, "sps_seq_parameter_set_id");
    EXPECT_THAT(labelText("readout"), HasSubstr("MP4"));
    EXPECT_FALSE(find<QComboBox>("trackChooser").isVisible());
}

TEST_F(ContainerTest, AnotherTrackCanBeChosen) {
    const test::Clip second = test::clipOf(CODECLENS_SOURCE_DIR "/resources/samples/demo.avs3");
    open(scratch.write("s", test::TransportMuxer{{clip, second}}.file()));
    auto& tracks = find<QComboBox>("trackChooser");
    EXPECT_EQ(tracks.currentText(), "Track 0: H.266/VVC (0x33), PID 256, program 1");
    press(Qt::Key_T, Qt::ControlModifier);
    ASSERT_TRUE(tracks.view()->isVisible());
    QTest::keyClick(tracks.view(), Qt::Key_Down);
    QTest::keyClick(tracks.view(), Qt::Key_Return);
    settle();
    EXPECT_EQ(session.stream()->codec().description().id, "avs3");
    EXPECT_EQ(tracks.currentIndex(), 1);

    std::filesystem::remove(session.stream()->path());
    QTest::keyClick(&tracks, Qt::Key_Up);
    settle();
    EXPECT_THAT(labelText("problem"), HasSubstr("does not exist"));
    EXPECT_EQ(tracks.currentIndex(), 1);
}

TEST_F(ContainerTest, TheCaptionHasTheTimestamps) {
    open(scratch.write("s", test::TransportMuxer{{clip}}.file()));
    EXPECT_THAT(labelText("caption"), testing::MatchesRegex("Picture 0 .* PTS 1.400 s .* DTS 1.000 s"));
}

TEST_F(ContainerTest, TheProgramOpensAnyPath) {
    const std::filesystem::path path = scratch.write("a:b\n\xFF\xE6\xB5 é🎞", test::Mp4Muxer{{clip}}.file());
    EXPECT_EQ(toPath(pathText(path)), path);
    const std::string shot = scratch.path() / "shot.png";
    EXPECT_EQ(std::system(("'" CODECLENS_PROGRAM "' '" + path.string() + "' --screenshot '" + shot + "'").c_str()), 0);
}

TEST_F(ContainerTest, TheRateToolPlotsAndSelectsPictures) {
    press(Qt::Key_R, Qt::ControlModifier | Qt::ShiftModifier);
    EXPECT_THAT(labelText("rateSummary"), HasSubstr("Open a stream"));
    open(scratch.write("s", test::Mp4Muxer{{clip}}.file()));
    auto& plot = find<RatePlot>("ratePlot");
    EXPECT_THAT(labelText("rateSummary"), HasSubstr("over 1.32 s, by the container's timestamps"));
    const auto& pictures = session.stream()->index().pictures;
    EXPECT_NEAR(plot.plot().graph(0)->dataMainValue(2), double(pictures[2].bytes) * 8 * 25 / 1e6, 1e-6);

    click(plot.plot(), plot.pointOf(2));
    EXPECT_EQ(session.picture()->index(), 2U);
    EXPECT_THAT(labelText("rateReadout"), HasSubstr("DTS 0.080 s"));
    press(Qt::Key_Left);
    EXPECT_EQ(session.picture()->index(), 1U);
    click(find<QToolButton>("ratePeak"), {5, 5});
    EXPECT_EQ(session.picture()->index(), std::ranges::max(pictures, {}, &PictureEntry::bytes).summary.index);

    QTest::keyClick(&find<QComboBox>("rateWindow"), Qt::Key_End);
    settle();
    EXPECT_EQ(window->toolOptions().value("rate-window"), "10");
    EXPECT_NEAR(plot.plot().graph(0)->dataMainValue(2), plot.plot().graph(1)->dataMainValue(0), 1e-6);

    open(kDemoPath);
    EXPECT_THAT(labelText("rateSummary"), HasSubstr("assuming 25 Hz"));
    open(scratch.write("headers", test::framed(clip.parameterSets)));
    EXPECT_THAT(labelText("rateSummary"), HasSubstr("no pictures"));
    EXPECT_EQ(plot.plot().graph(0)->dataCount(), 0);
}

} // namespace

} // namespace codeclens::ui
