#pragma once

#include "decoder/hevc/motion/motion_info.h"
#include "decoder/hevc/picture/coded_blocks.h"

namespace codeclens::hevc {

/// A slice segment with the pictures behind its references.
struct SliceContext {
    const SliceSegment& segment;
    std::int32_t poc = 0;
    std::array<std::array<const ReferencePicture*, kMaxActiveReferences>, 2> pictures{};
    const ReferencePicture* collocated = nullptr; ///< Null where temporal motion prediction is off.
    bool allReferencesPrecede = true;             ///< NoBackwardPredFlag
    const SliceHeader& header = segment.header;

    [[nodiscard]] const Reference& reference(int list, int index) const { return segment.references[list][index]; }
};

/// What the steps of one picture's reconstruction share.
struct PictureState {
    const CodedBlocks& blocks;
    ReferencePicture& picture;
    PictureEvents& events;
    MotionField motion; ///< Empty in a picture without inter blocks, as is the next.
    Grid<std::uint8_t, 2> interLumaCoded;
};

} // namespace codeclens::hevc
