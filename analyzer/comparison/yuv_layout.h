#pragma once

#include "analyzer/comparison/yuv_file.h"
#include "analyzer/output_frames.h"

namespace codeclens::comparison {

/// The pictures of a stream that make one frame of a file.
struct FrameSlot {
    OutputFrame pictures;
    std::uint64_t number = 0; ///< In output order. Pictures that cannot be decoded count too.
    Size size;
};

struct StoredFrame {
    std::uint64_t offset = 0;
    Size size;
};

/// One way in which a file can hold a stream's pictures.
struct YuvLayout {
    FrameFormat format;    ///< Of its first frame.
    bool cropped = true;   ///< To the conformance window.
    bool ownSizes = false; ///< Each frame has the size of its picture.
    std::vector<FrameSlot> wanted;
    std::uint64_t frameCount = 0;
    std::uint64_t spareBytes = 0;    ///< After the last whole frame.
    std::vector<StoredFrame> listed; ///< Empty where frames of one size follow each other without a gap.

    [[nodiscard]] StoredFrame frame(std::uint64_t number) const {
        return listed.empty() ? StoredFrame{number * storedFrameBytes(format), format.size} : listed[number];
    }
};

/// The likeliest layout, from the stream and the file's header, or else its name, length and samples. `given` is what
/// the user says of a raw file, and `start` the frame of the first picture. Throws an InputError that says why the file
/// does not fit.
YuvLayout guessLayout(const StreamIndex& index, const YuvFile& file, const PartialFormat& given, std::uint64_t start);

} // namespace codeclens::comparison
