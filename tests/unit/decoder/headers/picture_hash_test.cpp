#include "decoder/core/picture_hash.h"

#include <fmt/core.h>
#include <gtest/gtest.h>

namespace codeclens::test {
namespace {

Frame patternFrame(int bitDepth) {
    Frame frame({{264, 4}, ChromaFormat::Yuv420, bitDepth});
    frame.fillGrey(frame.format().bounds());
    for (int y = 0; y < frame.size(Luma).h; ++y) {
        for (int x = 0; x < frame.size(Luma).w; ++x)
            frame.plane(Luma).at(x, y) = Sample((x * 37 + y * 101) % (1 << bitDepth));
    }
    return frame;
}

std::string lumaHash(const Frame& frame, HashKind kind, std::size_t length) {
    const Digest digest = hashComponent(frame, Luma, kind);
    std::string text;
    for (std::size_t i = 0; i < length; ++i)
        text += fmt::format("{:02x}", digest[i]);
    return text;
}

// The expected values come from the bit-by-bit definitions.
TEST(PictureHash, FollowsTheDefinitions) {
    const Frame bits8 = patternFrame(8);
    EXPECT_EQ(lumaHash(bits8, HashKind::Md5, 16), "6da06441d5da6832544796c1e5e40861");
    EXPECT_EQ(lumaHash(bits8, HashKind::Crc, 2), "140a");
    EXPECT_EQ(lumaHash(bits8, HashKind::Checksum, 4), "00020d30");
    const Frame bits10 = patternFrame(10);
    EXPECT_EQ(lumaHash(bits10, HashKind::Md5, 16), "d154abcd017834205bb2e47fb20300b7");
    EXPECT_EQ(lumaHash(bits10, HashKind::Crc, 2), "bbe3");
    EXPECT_EQ(lumaHash(bits10, HashKind::Checksum, 4), "00040b86");
}

TEST(PictureHash, NamesTheComponentsThatDiffer) {
    Frame frame = patternFrame(10);
    PictureHash hash;
    for (const Component c : {Luma, Cb, Cr})
        hash.digests[c] = hashComponent(frame, c, hash.kind);
    EXPECT_TRUE(differingComponents(frame, hash).empty());
    frame.plane(Cr).at(131, 1) ^= 0x100;
    EXPECT_EQ(differingComponents(frame, hash), std::vector{Cr});
}

} // namespace
} // namespace codeclens::test
