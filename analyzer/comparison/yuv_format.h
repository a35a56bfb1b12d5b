#pragma once

#include "decoder/core/frame.h"

#include <optional>
#include <string>

// The format of a YUV file, as people and programs write it.

namespace codeclens::comparison {

/// As much of a format as is known.
struct PartialFormat {
    std::optional<Size> size;
    std::optional<ChromaFormat> chroma;
    std::optional<int> bitDepth;
};

/// Reads any of a size, a chroma format and a depth: "1920x1080 4:2:0 10-bit", "416x240,yuv420p". Throws InputError.
PartialFormat parseYuvFormat(std::string_view text);
/// What a name such as "Park_1920x1080_50fps_10bit_420.yuv" tells.
PartialFormat yuvFormatInName(std::string_view name);
/// Reads the line that begins a Y4M file. Throws InputError, whose message completes a sentence about the file.
FrameFormat parseY4mHeader(std::string_view line);

std::string dimensionsText(Size size);                ///< "1920x1080"
std::string yuvFormatText(const FrameFormat& format); ///< "1920x1080 4:2:0 10-bit", which parseYuvFormat reads.

constexpr int bytesPerSample(int bitDepth) {
    return bitDepth > 8 ? 2 : 1;
}
/// In a file, where the chroma of an odd size is rounded up.
Size storedPlaneSize(const FrameFormat& format, Component component);
std::uint64_t storedFrameBytes(const FrameFormat& format);

} // namespace codeclens::comparison
