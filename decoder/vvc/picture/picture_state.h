#pragma once

#include "decoder/vvc/filters/luma_mapping.h"
#include "decoder/vvc/motion/motion_deriver.h"
#include "decoder/vvc/picture/reference_picture.h"

namespace codeclens::vvc {

/// A picture under reconstruction: what its slices and its loop filters share.
struct PictureState {
    const PictureSlices& headers;
    std::span<const SliceContext> slices;
    std::span<const ResolvedReferences> references; ///< By slice.
    const CodedBlocks& blocks;
    MotionDeriver& motion;
    const LumaMapping* lumaMapping; ///< Null where the picture has none.
    ReferencePicture& picture;
    PictureEvents& events;

    /// Whether a loop filter in a complete CTU may read the CTU at `to`, which may lie outside the picture.
    /// Between subpictures this can hold one way only.
    [[nodiscard]] bool mayFilterAcross(Point from, Point to) const;
};

} // namespace codeclens::vvc
