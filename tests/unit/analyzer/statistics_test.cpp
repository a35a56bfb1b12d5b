#include "analyzer/picture_store.h"
#include "analyzer/statistics.h"
#include "tests/unit/analyzer/fake_codec.h"

#include <gtest/gtest.h>

namespace codeclens::test {
namespace {

using Rows = std::vector<std::tuple<std::string, std::uint64_t, double, std::uint64_t>>;

Rows rowsOf(const std::vector<Tally>& tallies) {
    Rows rows;
    for (const Tally& tally : tallies)
        rows.emplace_back(tally.name, tally.count, tally.bits, tally.area);
    return rows;
}

TEST(Statistics, OfAPictureCountChromaBlocksButNotTheirArea) {
    const FakeCodec codec(chainOf(2));
    const auto stream = codec.open();
    const Statistics statistics = pictureStatistics(*stream, 1, *PictureStore(stream).parse(1, Detail::Bins).events);
    EXPECT_EQ(statistics.pictures, 1U);
    EXPECT_EQ(rowsOf(statistics.elements), (Rows{{"slice_flag", 1, 20.5, 0}, {"header_byte", 1, 8, 0}}));
    EXPECT_EQ(rowsOf(statistics.modes), (Rows{{"intra", 2, 14, 128}, {"skip", 1, 1, 64}}));
    EXPECT_EQ(rowsOf(statistics.blockSizes), (Rows{{"16x8", 2, 14, 128}, {"8x8", 1, 1, 64}}));
    EXPECT_EQ(rowsOf(statistics.tools), (Rows{{"second tool", 2, 14, 128}, {"first tool", 1, 10, 128}}));
}

TEST(Statistics, OfAStreamCoverEveryUnitAndReconstructNothing) {
    FakeCodec codec(chainOf(10));
    const Statistics statistics = streamStatistics(*codec.open());
    EXPECT_EQ(statistics.pictures, 10U);
    EXPECT_EQ(rowsOf(statistics.elements), (Rows{{"slice_flag", 10, 205, 0}, {"header_byte", 11, 88, 0}}));
    EXPECT_TRUE(codec.takeReconstructed().empty());
}

} // namespace
} // namespace codeclens::test
