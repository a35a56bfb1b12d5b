#pragma once

#include "analyzer/stream.h"

namespace codeclens {

/// One frame of a YUV file: a picture, or two fields woven together.
struct OutputFrame {
    const PictureSummary* first = nullptr;
    const PictureSummary* secondField = nullptr;

    /// In luma samples of the woven frame.
    [[nodiscard]] Rect window() const;
};

/// The decodable pictures in output order. Two successive fields of opposite parity and the same format make one frame.
std::vector<OutputFrame> outputFrames(const StreamIndex& index);

/// Interleaves the lines of two fields of the same format.
Frame weaveFields(const Frame& top, const Frame& bottom);

} // namespace codeclens
