#pragma once

#include "decoder/core/codec.h"
#include "decoder/vvc/motion/temporal_motion.h"

namespace codeclens::vvc {

/// A decoded picture, with what later pictures need of it beside its samples.
class ReferencePicture : public DecodedPicture {
public:
    using DecodedPicture::DecodedPicture;
    [[nodiscard]] std::size_t byteSize() const override { return frame.byteSize() + motion.byteSize(); }

    CollocatedField motion;
    bool hasSubpictures = false;
};

/// The pictures behind a slice's reference lists, by list and index. A missing one has a grey stand-in.
using ResolvedReferences = std::array<std::vector<const ReferencePicture*>, 2>;

} // namespace codeclens::vvc
