#include "analyzer/statistics.h"
#include "tests/streams/stream_test.h"

#include <map>

namespace codeclens::test {

namespace {

TEST_P(StreamTest, ElementCostsAreTheSumsOfTheSyntaxTrees) {
    std::map<std::string, Tally> expected;
    const auto add = [&](std::span<const SyntaxRecord> records) {
        for (const SyntaxRecord& record : records) {
            if (record.origin != SyntaxOrigin::Parsed && record.origin != SyntaxOrigin::Bytes)
                continue;
            Tally& tally = expected[std::string(record.element->name)];
            ++tally.count;
            tally.bits += record.bits;
        }
    };
    for (UnitIndex unit = 0; unit < stream->index().units.size(); ++unit)
        add(stream->headerSyntax(unit));
    forEachPicture([&](const PictureSummary&, const InspectedPicture& picture) { add(picture.events->syntax); });

    const std::vector<Tally> found = streamStatistics(*stream).elements;
    ASSERT_EQ(found.size(), expected.size());
    for (const Tally& tally : found) {
        EXPECT_EQ(tally.count, expected[tally.name].count) << tally.name;
        EXPECT_NEAR(tally.bits, expected[tally.name].bits, 1e-3 + 1e-6 * tally.bits) << tally.name;
    }
}

} // namespace

} // namespace codeclens::test
