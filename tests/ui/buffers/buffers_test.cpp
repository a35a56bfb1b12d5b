#include "tests/support/x265_clip.h"
#include "tests/ui/window_test.h"
#include "ui/workbench/buffers/buffer_strip.h"
#include "ui/workbench/buffers/fullness_plot.h"

#include <QComboBox>

namespace codeclens::ui {
namespace {

using testing::HasSubstr;

class BuffersTool : public WindowTest {
protected:
    void callUp() { press(Qt::Key_U, Qt::ControlModifier | Qt::ShiftModifier); }

    std::vector<std::string> tableRows() {
        const QAbstractItemModel& model = *find<QAbstractItemView>("bufferTable").model();
        std::vector<std::string> rows;
        for (int row = 0; row < model.rowCount(); ++row) {
            QStringList cells;
            for (int column = 0; column < model.columnCount(); ++column)
                cells << model.index(row, column).data().toString();
            rows.push_back(cells.join('|').toStdString());
        }
        return rows;
    }

    void clickPlotAt(PictureIndex picture) {
        auto& plot = find<FullnessPlot>("fullnessPlot");
        click(*plot.findChild<QWidget*>(), plot.pointOf(picture));
    }
};

TEST_F(BuffersTool, FollowsAndMovesTheCurrentPicture) {
    callUp();
    EXPECT_EQ(labelText("buffersHint"), "No stream is open.");
    // In decode order, the POCs are 0, 2, 1, 4 and 3.
    open(test::encodeWithX265(scratch, "--preset ultrafast --bframes 1 --b-adapt 0 --ref 1", {.frames = 5}));
    EXPECT_THAT(labelText("buffersSummary"), HasSubstr("does not describe its coded buffer"));
    clickPlotAt(2);
    EXPECT_THAT(tableRows(), testing::ElementsAre("0|0|short-term||0|", "1|2|current|||", "2|1|short-term|yes||0"));
    EXPECT_THAT(labelText("buffersSummary"), testing::StartsWith("3 of "));

    auto& strip = find<BufferStrip>("bufferStrip");
    click(strip, strip.boxOf(2).center().toPoint());
    EXPECT_EQ(session.picture()->index(), 1U);
    find<QWidget>("bufferTable").setFocus();
    press(Qt::Key_Up);
    press(Qt::Key_Return);
    EXPECT_EQ(session.picture()->index(), 0U);

    open(kDemoPath);
    EXPECT_THAT(tableRows(), testing::ElementsAre("0|0|current|||"));
}

TEST_F(BuffersTool, LeadsToAnUnderflow) {
    const std::string filler = std::string("\0\0\1\x4C\1", 5) + std::string(20'000, '\xFF') + '\x80';
    const auto clip = test::encodeWithX265(
        scratch, "--preset ultrafast --hrd --bitrate 200 --vbv-maxrate 200 --vbv-bufsize 100", {.frames = 5});
    open(scratch.write("padded.265", test::readFile(clip) + filler));
    callUp();
    EXPECT_EQ(find<QComboBox>("plottedBuffer").currentText(), "Coded buffer");
    clickPlotAt(1);
    EXPECT_EQ(session.picture()->index(), 1U);
    EXPECT_THAT(labelText("buffersSummary"), testing::EndsWith("% full"));
    click(find<QWidget>("nextBufferFault"), {8, 8});
    EXPECT_EQ(session.picture()->index(), 4U);
    EXPECT_THAT(labelText("buffersSummary"), testing::EndsWith("underflow"));
}

/// Plants a fault in a bundled sample, and follows its row in the diagnostics list.
class DiagnosticRows : public WindowTest {
protected:
    void load(const std::string& sample) {
        stream = Stream::open(kDemoPath.parent_path() / sample);
        bytes = test::readFile(stream->path());
    }

    /// The first element of that name in a picture's units.
    std::pair<UnitIndex, SyntaxRecord> locate(PictureIndex picture, std::string_view name) {
        for (const UnitIndex unit : stream->index().pictures[picture].summary.units) {
            for (const SyntaxRecord& record : stream->unitSyntax(unit)) {
                if (record.element->name == name)
                    return {unit, record};
            }
        }
        throw std::runtime_error("the picture has no such element");
    }

    void overwrite(PictureIndex picture, std::string_view name, unsigned value) {
        const auto [unit, record] = locate(picture, name);
        for (std::uint32_t i = 0; i < record.bitSpan; ++i) {
            const std::uint64_t bit = stream->fileBit(unit, record.bitOffset + record.bitSpan - 1 - i);
            const unsigned mask = 0x80U >> bit % 8;
            bytes[bit / 8] = char((std::uint8_t(bytes[bit / 8]) & ~mask) | ((value >> i & 1) != 0 ? mask : 0));
        }
    }

    /// Only as far as a picture, to keep checking quick.
    void follow(const QString& words, PictureIndex lastPicture) {
        const UnitEntry& last = stream->index().units[stream->index().pictures[lastPicture].summary.units.back()];
        open(scratch.write("planted", bytes.substr(0, last.offset + last.size)));
        press(Qt::Key_6, Qt::ControlModifier);
        click(find<QWidget>("checkAll"), {10, 10});
        auto& list = find<QAbstractItemView>("diagnosticList");
        const QModelIndexList rows =
            list.model()->match(list.model()->index(0, 4), Qt::DisplayRole, words, 1, Qt::MatchContains);
        ASSERT_EQ(rows.size(), 1) << words.toStdString();
        clickRow(list, rows[0]);
    }

    std::string_view selectedElement() { return session.headers().at(selection().header).element->name; }

    std::shared_ptr<const Stream> stream;
    std::string bytes;
};

TEST_F(DiagnosticRows, AValueOutOfRangeLeadsToItsElement) {
    load("demo.avs3");
    overwrite(2, "picture_qp", 127);
    follow("picture_qp is 127, outside its range", 2);
    EXPECT_EQ(selectedElement(), "picture_qp");
    EXPECT_EQ(selection().bits.offset, locate(2, "picture_qp").second.bitOffset);
}

TEST_F(DiagnosticRows, ALevelLimitLeadsToTheElementThatExceedsIt) {
    load("demo.266");
    overwrite(0, "general_level_idc", 16);
    follow("230400 luma samples in a picture, where level 1.0", 0);
    EXPECT_EQ(selectedElement(), "sps_pic_width_max_in_luma_samples");
}

TEST_F(DiagnosticRows, AHashMismatchLeadsToThePictureAndItsHash) {
    load("demo.265");
    const auto [unit, digest] = locate(2, "picture_md5");
    overwrite(2, "picture_md5", unsigned(digest.value) ^ 0x55);
    follow("does not match", 2);
    EXPECT_EQ(session.picture()->index(), 2U);
    EXPECT_EQ(selection().unit, unit);
    EXPECT_EQ(selection().bits.offset, digest.bitOffset);
}

TEST_F(DiagnosticRows, ASignatureMismatchLeadsToItsFirstByte) {
    load("demo.avs3");
    const SyntaxRecord digest = locate(2, "signature_byte").second;
    overwrite(2, "signature_byte", unsigned(digest.value) ^ 0x55);
    follow("does not match", 2);
    EXPECT_EQ(selection().bits.offset, digest.bitOffset);
}

TEST_F(DiagnosticRows, AMissingReferenceLeadsToItsSetAndTheSlicesFirstBlock) {
    load("demo.265");
    for (const UnitIndex unit : stream->index().pictures[1].summary.units)
        bytes[stream->index().units[unit].offset] = 48 << 1; // A type that decoders ignore.
    follow("is missing", 2);
    EXPECT_EQ(session.picture()->index(), 1U);
    EXPECT_EQ(selectedElement(), "short_term_ref_pic_set_sps_flag");
    EXPECT_EQ(events().blocks.at(selection().block).area.origin(), (Point{0, 0}));
}

} // namespace
} // namespace codeclens::ui
