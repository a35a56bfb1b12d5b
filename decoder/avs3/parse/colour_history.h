#pragma once

#include "decoder/avs3/picture/copy_ring.h"

namespace codeclens::avs3 {

/// A colour that later blocks can reuse. A decoder keeps no values for it, only a point of the picture that has them,
/// and moves that point along as the colour is used. Where the point lies decides how chroma is subsampled.
struct ColourPoint {
    Colour colour;
    Point position;
    bool hasChroma = false;
    bool outOfReach = false;   ///< Its point has left the reference buffer, so its values are kept aside.
    bool awaitsChroma = false; ///< Since then, it has found a new point for its luma only.
};

/// The latest first.
class ColourHistory {
public:
    static constexpr std::size_t kCapacity = 28;

    /// At the start of each unit of the reference buffer.
    void enterUnit(Point corner, const Neighbourhood& neighbours, int ctuSize) {
        for (ColourPoint& point : points)
            point.outOfReach = point.awaitsChroma || CopyRing(ctuSize).hasDropped(point.position, corner, neighbours);
    }

    std::vector<ColourPoint> points;
};

} // namespace codeclens::avs3
