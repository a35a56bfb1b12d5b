#include "analyzer/lenses/arithmetic_step.h"
#include "analyzer/lenses/context_replay.h"
#include "analyzer/lenses/wavefront_schedule.h"
#include "tests/streams/stream_test.h"

namespace codeclens::test {

namespace {

RecordRange binsOfSubstream(const PictureEvents& events, const SubstreamRecord& substream) {
    return {events.ctus[substream.ctus.begin].bins.begin, events.ctus[substream.ctus.end - 1].bins.end};
}

TEST_P(StreamTest, TheBinsCostWhatEachSubstreamHolds) {
    forEachPicture([](const PictureSummary& summary, const InspectedPicture& picture) {
        const PictureEvents& events = *picture.events;
        const PictureWork work = pictureWork(summary, events);
        std::size_t covered = 0;
        for (const SubstreamRecord& substream : events.substreams) {
            double bits = 0;
            for (const BinRecord& bin : binsOfSubstream(events, substream).of(events.bins))
                bits += bin.bits();
            for (const CtuRecord& ctu : substream.ctus.of(events.ctus))
                for (const SyntaxRecord& record : ctu.syntax.of(events.syntax))
                    bits += isRawBits(record) ? record.bits : 0;
            EXPECT_NEAR(bits / 8, substream.bytes, std::max(8.0, 0.01 * substream.bytes));
            std::uint32_t sharedOut = 0;
            for (const CtuWork& ctu : substream.ctus.of(work.ctus))
                sharedOut += ctu.bytes;
            EXPECT_EQ(sharedOut, substream.bytes);
            covered += substream.ctus.size();
        }
        EXPECT_GT(covered, 0U);
        EXPECT_EQ(covered, events.ctus.size());
    });
}

TEST_P(StreamTest, ReplayingTheOwnPolicyReproducesEveryProbability) {
    ASSERT_TRUE(codec.probabilityModel);
    const ReplayCosts costs = replayContexts(*stream, {0, kNoRecord}, kStandardBlendPercent).costs;
    EXPECT_GT(costs.contextBins, 0U);
    EXPECT_EQ(costs.mismatches, 0U);
}

TEST_P(StreamTest, APicturesReplayDoesNotDependOnTheRange) {
    const auto last = PictureIndex(stream->index().pictures.size() - 1);
    ReplayCosts parts = replayContexts(*stream, {0, last}, kStandardBlendPercent).costs;
    parts += replayContexts(*stream, {last, last + 1}, kStandardBlendPercent).costs;
    EXPECT_THAT(parts.bits,
                testing::Pointwise(testing::DoubleEq(),
                                   replayContexts(*stream, {0, kNoRecord}, kStandardBlendPercent).costs.bits));
}

TEST_P(StreamTest, EachArithmeticStepLeadsToTheNextBin) {
    forEachPicture([](const PictureSummary&, const InspectedPicture& picture) {
        const PictureEvents& events = *picture.events;
        for (const SubstreamRecord& substream : events.substreams) {
            const RecordRange bins = binsOfSubstream(events, substream);
            for (RecordIndex bin = bins.begin; bin + 1 < bins.end; ++bin) {
                const ArithmeticStep step = arithmeticStep(events, bin);
                if (step.ends)
                    continue;
                ASSERT_EQ(step.offset >= step.boundary, events.bins[bin].value != step.lowerValue) << "bin " << bin;
                const ArithmeticStep next = arithmeticStep(events, bin + 1);
                ASSERT_EQ(step.nextRange(), next.rangeBefore()) << "bin " << bin;
                ASSERT_EQ(step.nextOffset(), next.offsetBefore) << "bin " << bin;
                ASSERT_EQ(step.rangeBefore() >> 8, 1) << "bin " << bin;
                ASSERT_EQ(step.bitsRead.value_or(-1) >> step.shift, 0) << "bin " << bin;
                ASSERT_TRUE(!step.doubled || step.firstBit.value_or(-1) >> 1 == 0) << "bin " << bin;
                ASSERT_GE(events.bins[bin + 1].bitOffset - events.bins[bin].bitOffset, step.bitCount())
                    << "bin " << bin;
            }
            EXPECT_TRUE(arithmeticStep(events, bins.end - 1).ends);
        }
    });
}

} // namespace

} // namespace codeclens::test
