#include "tests/unit/decoder/headers/vvc_units.h"

#include <gmock/gmock.h>

#include <random>
#include <set>

namespace codeclens::test {
namespace {

bool recognises(const Units& units) {
    return vvc::recognises(std::vector<Bytes>(units.begin(), units.end()));
}

/// What the slice decoder relies on.
void expectSoundSlices(const IndexedStream& stream, const PictureSummary& picture) {
    const vvc::PictureSlices read = stream.slices(picture.index);
    std::set<vvc::CtuAddress> seen;
    for (const vvc::Slice& slice : read.slices) {
        EXPECT_LE(slice.header.derived.dataOffset, slice.rbsp.bytes().size());
        for (const vvc::CtuAddress address : slice.header.derived.ctuAddresses)
            EXPECT_TRUE(int(address) < read.layout->sizeInCtus.area() && seen.insert(address).second);
        EXPECT_EQ(slice.references[0].empty(), slice.header.type == vvc::SliceType::I);
        for (const vvc::Reference& reference : slice.references[0]) {
            if (reference.slot != vvc::Reference::kMissing) {
                EXPECT_EQ(stream.pictures.at(picture.references.at(reference.slot)).format.size, reference.size);
            }
        }
    }
}

TEST(VvcDemoHeaders, IndexCleanly) {
    const IndexedStream stream(sampleUnits("demo.266"));
    EXPECT_THAT(stream.diagnostics, testing::IsEmpty());
    const std::vector<int> pocs = stream.outputPocs();
    ASSERT_EQ(pocs.size(), 33U);
    EXPECT_TRUE(std::is_sorted(pocs.begin(), pocs.end()));
    const vvc::PictureSlices first = stream.slices(0);
    EXPECT_TRUE(first.hash);
    EXPECT_THAT(first.slices.at(0).header.derived.entryPointOffsets,
                testing::ElementsAre(1613, 1782, 1665, 1470, 1136));
}

TEST(VvcDemoHeaders, TracesAccountForEveryBit) {
    const Units units = sampleUnits("demo.266");
    const IndexedStream stream(units);
    for (UnitIndex i = 0; i < units.size(); ++i) {
        float bits = 0;
        for (const SyntaxRecord& record : stream.trace(i))
            bits += record.origin == SyntaxOrigin::Structure ? 0 : record.bits;
        EXPECT_EQ(bits, float(8 * Rbsp(units[i]).bytes().size())) << "unit " << i;
    }
}

TEST(VvcDemoHeaders, DamageNeverYieldsUnsoundSlices) {
    const Units clean = sampleUnits("demo.266");
    std::mt19937 random(266);
    int damaged = 0;
    for (int round = 0; round < 200; ++round) {
        Units units = clean;
        for (int i = 0; i < 3; ++i) {
            ByteVector& unit = units[random() % 16];
            unit[random() % std::min<std::size_t>(unit.size(), 24)] ^= std::uint8_t(1 << random() % 8);
        }
        const IndexedStream stream(units);
        damaged += int(!stream.diagnostics.empty());
        for (const PictureSummary& picture : stream.pictures)
            expectSoundSlices(stream, picture);
    }
    EXPECT_GT(damaged, 100);
}

TEST(VvcRecognition, AcceptsAStreamFromAnyPoint) {
    const Units units = sampleUnits("demo.266");
    for (auto first = units.begin(); first + 8 < units.end(); ++first)
        EXPECT_TRUE(recognises({first, first + 8})) << "from unit " << first - units.begin();
}

TEST(VvcRecognition, RejectsOtherCodecsAndNoise) {
    EXPECT_FALSE(recognises({{0x67, 0x64, 0x00}, {0x68, 0xEB}, {0x65, 0x88}, {0x01, 0x9E, 0x10}})); // H.264
    EXPECT_FALSE(recognises({{0x02, 0x01, 0xD0}, {0x00, 0x01, 0xE0}, {0x00, 0x01, 0xE1}}));         // HEVC
    EXPECT_FALSE(recognises({{0xB6, 0xFF}, {0x00, 0x79, 0x12}, {0x8F}}));                           // AVS3
    EXPECT_FALSE(recognises({}));
    std::mt19937 random(1);
    for (int round = 0; round < 500; ++round) {
        Units units(1 + random() % 8, ByteVector(64));
        for (ByteVector& unit : units)
            std::generate(unit.begin(), unit.end(), [&] { return std::uint8_t(random()); });
        EXPECT_FALSE(recognises(units));
    }
}

} // namespace
} // namespace codeclens::test
