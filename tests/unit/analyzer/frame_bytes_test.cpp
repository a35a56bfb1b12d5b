#include "analyzer/frame_bytes.h"

#include <gtest/gtest.h>

namespace codeclens::test {
namespace {

using ByteList = std::vector<std::uint8_t>;

/// A sample's hexadecimal digits are its component, row and column.
ByteList packed(ChromaFormat chroma, int bitDepth, const Rect& window) {
    Frame frame({{8, 8}, chroma, bitDepth});
    for (int c = 0; c < frame.format().componentCount(); ++c)
        for (int y = 0; y < frame.size(Component(c)).h; ++y)
            for (int x = 0; x < frame.size(Component(c)).w; ++x)
                frame.plane(Component(c)).at(x, y) = Sample((bitDepth > 8 ? c * 0x100 : 0) + y * 0x10 + x);
    ByteList bytes(100);
    packFrame(frame, window, bytes);
    return bytes;
}

TEST(FrameBytes, CropsEachPlaneByItsOwnSubsampling) {
    EXPECT_EQ(packed(ChromaFormat::Monochrome, 8, {2, 4, 2, 2}), (ByteList{0x42, 0x43, 0x52, 0x53}));
    EXPECT_EQ(packed(ChromaFormat::Yuv420, 8, {2, 4, 2, 2}), (ByteList{0x42, 0x43, 0x52, 0x53, 0x21, 0x21}));
    EXPECT_EQ(packed(ChromaFormat::Yuv422, 8, {2, 4, 2, 1}), (ByteList{0x42, 0x43, 0x41, 0x41}));
}

TEST(FrameBytes, WritesDeeperSamplesLowByteFirst) {
    EXPECT_EQ(packed(ChromaFormat::Yuv444, 10, {3, 5, 1, 1}), (ByteList{0x53, 0, 0x53, 1, 0x53, 2}));
}

} // namespace
} // namespace codeclens::test
