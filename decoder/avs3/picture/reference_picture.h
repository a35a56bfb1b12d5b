#pragma once

#include "decoder/core/codec.h"
#include "decoder/core/grid.h"

namespace codeclens::avs3 {

/// The motion that later pictures see for a 16x16.
struct CollocatedMotion {
    std::array<Point, 2> vector{};
    std::array<int, 2> distance{}; ///< To the reference in output order, or 0 for an unused list.
};

using CollocatedField = Grid<CollocatedMotion, 4>;

class ReferencePicture : public DecodedPicture {
public:
    using DecodedPicture::DecodedPicture;

    [[nodiscard]] std::size_t byteSize() const override { return frame.byteSize() + motion.byteSize(); }
    [[nodiscard]] CollocatedMotion motionAt(Point p) const {
        return motion.empty() ? CollocatedMotion{} : motion.at(p);
    }

    CollocatedField motion; ///< Empty in an I picture.
};

/// By list and index. None is null.
using ReferencePictures = std::array<std::vector<const ReferencePicture*>, 2>;

} // namespace codeclens::avs3
