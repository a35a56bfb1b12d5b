#pragma once

#include "decoder/vvc/sequence/picture_slices.h"

namespace codeclens::vvc {

/// The headers in force for one slice, and what follows from its reference lists.
struct SliceContext {
    SliceContext(const PictureSlices& picture, int sliceIndex);

    [[nodiscard]] bool isIntra() const { return header.type == SliceType::I; }
    [[nodiscard]] int listCount() const { return header.type == SliceType::B ? 2 : 1; }
    [[nodiscard]] const Reference& reference(int list, int i) const { return slice.references[list][i]; }
    /// DiffPicOrderCnt from the current picture to a reference, in the 16 bits that the standard allows it.
    [[nodiscard]] int distanceTo(const Reference& target) const;
    /// Whether a reference has explicit weights in any component.
    [[nodiscard]] bool isWeighted(int list, int i) const;

    const Sps& sps;
    const Pps& pps;
    const PictureLayout& layout;
    const FrameFormat& format;
    const PictureHeader& pictureHeader;
    const Slice& slice;
    const SliceHeader& header;
    int index;
    std::int32_t poc;
    bool dualTree;
    bool noBackwardPrediction = true;
    std::array<std::int8_t, 2> symmetricReferences{-1, -1}; ///< RefIdxSymL0 and RefIdxSymL1, both or neither.
    /// Where motion may read: the subpicture if that is treated as a picture, or else the picture.
    Rect motionBounds;
};

} // namespace codeclens::vvc
