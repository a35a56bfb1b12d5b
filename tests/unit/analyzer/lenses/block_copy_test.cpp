#include "analyzer/lenses/block_copy.h"
#include "analyzer/lenses/copy_buffer.h"
#include "decoder/core/illegal_vectors.h"
#include "tests/support/altered_sample.h"

#include <gmock/gmock.h>

namespace codeclens {

namespace {

using testing::ElementsAre;
using testing::IsEmpty;
using testing::UnorderedElementsAre;
using Action = CopyBufferRecord::Action;

/// A ring of 32x8, and a row of five 8x8 blocks that each invalidate the area 16 to their left. Then a new row.
PictureEvents rowOfBlocks() {
    PictureEvents events;
    events.copyBufferSize = {32, 8};
    events.copyBufferChanges.push_back({0, Action::Reset, {}});
    for (RecordIndex block = 0; block < 5; ++block) {
        const int x = 8 * int(block);
        events.copyBufferChanges.push_back({block, Action::Invalidate, {x - 16, 0, 8, 8}});
        events.copyBufferChanges.push_back({block, Action::Write, {x, 0, 8, 8}});
    }
    events.copyBufferChanges.push_back({5, Action::Write, {40, 0, 4, 4}});
    events.copyBufferChanges.push_back({7, Action::Reset, {}});
    events.copyBufferChanges.push_back({7, Action::Write, {0, 8, 8, 8}});
    return events;
}

TEST(CopyBuffer, ABlockFindsItsOwnInvalidationButNotItsOwnSamples) {
    const PictureEvents events = rowOfBlocks();
    EXPECT_THAT(CopyBuffer(events, 0).legalRegion(), IsEmpty());
    EXPECT_THAT(CopyBuffer(events, 1).legalRegion(), ElementsAre(Rect{0, 0, 8, 8}));
    const CopyBuffer third(events, 2);
    EXPECT_THAT(third.legalRegion(), ElementsAre(Rect{8, 0, 8, 8}));
    EXPECT_THAT(third.invalidatedRegion(), ElementsAre(Rect{0, 0, 8, 8}));
    EXPECT_EQ(third.cellAt({16, 0}).state, CopyBuffer::State::Empty);
    EXPECT_EQ(third.wraps(), 0);
}

TEST(CopyBuffer, WritingWrapsAndAResetEmpties) {
    const PictureEvents events = rowOfBlocks();
    CopyBuffer buffer(events, 6);
    EXPECT_THAT(buffer.legalRegion(), UnorderedElementsAre(Rect{24, 0, 20, 4}, Rect{24, 4, 16, 4}));
    EXPECT_EQ(buffer.cellAt({0, 0}).origin, (Point{32, 0}));
    EXPECT_EQ(buffer.wraps(), 1);
    EXPECT_EQ(buffer.lastInvalidation()->area, (Rect{16, 0, 8, 8}));

    const std::vector<CopyBuffer::Piece> pieces = buffer.piecesOf({29, 1, 8, 4});
    ASSERT_EQ(pieces.size(), 2U);
    EXPECT_EQ(pieces[0].place, (Rect{29, 1, 3, 4}));
    EXPECT_EQ(pieces[1].place, (Rect{0, 1, 5, 4}));

    buffer.advanceTo(8);
    EXPECT_THAT(buffer.legalRegion(), ElementsAre(Rect{0, 8, 8, 8}));
    EXPECT_THAT(buffer.invalidatedRegion(), IsEmpty());
    EXPECT_EQ(buffer.resetBlock(), 7U);
    EXPECT_EQ(CopyBuffer(events, 8).legalRegion(), buffer.legalRegion());
}

TEST(CopyBuffer, AVectorThatReachesRoundTheRingReadsWhatLiesThere) {
    const PictureEvents events = rowOfBlocks();
    const CopyBuffer buffer(events, 5);
    EXPECT_THAT(buffer.samplesReadBy({-3, 1, 6, 6}), ElementsAre(Rect{29, 1, 6, 6}));
    EXPECT_THAT(buffer.samplesReadBy({22, 0, 4, 4}), ElementsAre(Rect{24, 0, 2, 4}));
}

TEST(CopyBuffer, AnIllegalVectorIsADiagnosticAndReadsInvalidSamples) {
    const test::ScratchFolder folder;
    const InspectedPicture picture =
        PictureStore(Stream::open(test::writeSampleWithIllegalVector(folder))).decode(0, Detail::Blocks);
    const PictureEvents& events = *picture.events;
    const BlockCopyRecord& copy = *std::ranges::find_if(events.blockCopies, [](const auto& c) { return c.violation; });
    const Rect source = sourceOf(events, copy);
    EXPECT_LT(coveredArea(source, CopyBuffer(events, copy.block).legalRegion()), source.area());
    EXPECT_THAT(events.diagnostics,
                testing::Contains(testing::AllOf(
                    testing::Field(&Diagnostic::message, testing::HasSubstr(std::string(copy.violation->sentence))),
                    testing::Field(&Diagnostic::area, events.blocks[copy.block].area))));
}

TEST(IllegalVectors, EachOfADamagedSliceIsADiagnostic) {
    const test::ScratchFolder folder;
    for (std::size_t offset = 600; offset < 900; ++offset) {
        std::string bytes = test::readFile(test::kSamplePath);
        bytes[offset] ^= 0x10;
        const InspectedPicture picture =
            PictureStore(Stream::open(folder.write("illegal.266", bytes))).decode(0, Detail::Blocks);
        const PictureEvents& events = *picture.events;
        std::vector<Rect> illegal;
        for (const BlockCopyRecord& copy : events.blockCopies)
            if (copy.violation)
                illegal.push_back(events.blocks[copy.block].area);
        if (illegal.size() < 3 || illegal.size() > kMostReportedVectors / 2)
            continue;
        std::vector<Rect> reported;
        for (const Diagnostic& diagnostic : events.diagnostics) {
            if (diagnostic.message.starts_with("the block vector")) {
                EXPECT_EQ(diagnostic.unit, events.ctus[0].unit);
                reported.push_back(diagnostic.area.value_or(Rect{}));
            }
        }
        EXPECT_EQ(reported, illegal);
        return;
    }
    FAIL() << "no change gave several illegal vectors";
}

TEST(IllegalVectors, AFloodOfWarningsEndsAndHidesNoError) {
    PictureEvents events;
    for (int i = 0; i < 500; ++i)
        reportIllegal({.vector = {i, 0}, .cause = "why", .severity = Severity::Warning}, events);
    reportIllegal({.vector = {-3, 4}, .cause = "worse"}, events);
    ASSERT_EQ(events.diagnostics.size(), 101U);
    EXPECT_THAT(events.diagnostics[99].message, testing::EndsWith("are not listed"));
    EXPECT_EQ(events.diagnostics[100].message, "the block vector (-3, 4) is illegal: worse");
}

TEST(ChromaInheritance, SharesAreTheCopiedPartOfEachChromaBlock) {
    // Luma: I is block copy. Chroma: A, B and C, each 8 wide.
    //   I I I . . .      A B C
    //   I I . . . .      A B C
    PictureEvents events;
    const auto add = [&](Rect area, Channels channels, PredictionMode mode, float bits) {
        events.blocks.push_back({.area = area, .channels = channels, .mode = mode, .bits = bits});
    };
    add({0, 0, 4, 8}, Channels::LumaOnly, PredictionMode::Ibc, 1);
    add({4, 0, 8, 4}, Channels::LumaOnly, PredictionMode::Ibc, 1);
    add({4, 4, 4, 4}, Channels::LumaOnly, PredictionMode::Ibc, 1);
    add({8, 4, 4, 4}, Channels::LumaOnly, PredictionMode::Intra, 1);
    add({12, 0, 12, 8}, Channels::LumaOnly, PredictionMode::Palette, 1);
    for (const int x : {0, 8, 16})
        add({x, 0, 8, 8}, Channels::ChromaOnly, PredictionMode::Intra, 7);
    add({24, 0, 8, 8}, Channels::All, PredictionMode::Ibc, 1);
    events.ctus.push_back({.blocks = {0, 9}});

    const auto share = [](double value) { return testing::Field(&ChromaShare::share, value); };
    EXPECT_THAT(chromaShares(events), ElementsAre(share(1), share(0.25), share(0)));
    BlockCopyTotals totals;
    EXPECT_EQ(totals.copiedShare(), std::nullopt);
    totals.add(events);
    EXPECT_THAT((std::array{totals.copies, totals.chromaBlocks, totals.wholly, totals.partly}),
                ElementsAre(4, 3, 1, 1));
    EXPECT_EQ(totals.copiedShare(), (64.0 + 16) / 192);
    EXPECT_EQ(totals.whollyBits, 7);
}

TEST(ChromaInheritance, TheSamplesFirstPictureHasTheSharesOfTheReferenceDecodersBlocks) {
    // Counted sample by sample, from the blocks that VTM traces.
    const auto stream = Stream::open(test::kSamplePath);
    const WhatIfReport report = kChromaInheritance.evaluate(*stream, {{0, 1}, {{"min_share", 1}}}, {});
    ASSERT_EQ(report.tables.back().name, "total");
    const std::vector<ReportTable::Cell>& total = report.tables.back().rows.at(0);
    EXPECT_EQ(std::get<std::int64_t>(total[0]), 701);
    EXPECT_EQ(std::get<std::int64_t>(total[1]), 31);
    EXPECT_EQ(std::get<std::int64_t>(total[2]), 55);
    EXPECT_DOUBLE_EQ(std::get<double>(total[3]), 25568.0 / (640 * 360));
    EXPECT_EQ(report.tables.front().rows.size(), 31U);
}

TEST(BlockCopy, InferredFlagsOfCopiedBlocksAreSavedBins) {
    static constexpr Element kUnit{"coding_unit"};
    static constexpr Element kRoot{"cu_coded_flag"};
    static constexpr Element kLuma{"tu_y_coded_flag"};
    static constexpr Element kSubblock{"sb_coded_flag"};
    static constexpr Rule kReason{"reason"};
    PictureEvents events;
    for (const PredictionMode mode : {PredictionMode::Ibc, PredictionMode::Inter, PredictionMode::Ibc}) {
        const auto unit = RecordIndex(events.syntax.size());
        events.blocks.push_back({.mode = mode, .syntax = unit});
        events.syntax.push_back({.element = &kUnit, .origin = SyntaxOrigin::Structure});
        events.syntax.push_back({.element = &kRoot, .parent = unit, .bits = 0.75});
        events.syntax.push_back(
            {.element = &kLuma, .inference = &kReason, .parent = unit, .origin = SyntaxOrigin::Inferred});
        events.syntax.push_back({.element = &kSubblock, .parent = unit, .origin = SyntaxOrigin::Inferred});
    }
    EXPECT_THAT(codedFlagsOf(events, 0), ElementsAre(1, 2));
    BlockCopyTotals totals;
    totals.add(events);
    ASSERT_EQ(totals.codedFlags.size(), 2U);
    EXPECT_EQ(totals.codedFlags[0].bits, 1.5);
    EXPECT_EQ(totals.codedFlags[1].rule, &kReason);
    EXPECT_EQ(totals.savedBins(), 2U);
}

} // namespace

} // namespace codeclens
