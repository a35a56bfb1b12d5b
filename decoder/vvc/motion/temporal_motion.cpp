#include "decoder/vvc/motion/temporal_motion.h"

namespace codeclens::vvc {

namespace {

/// Stored vectors keep a 6-bit mantissa and a 4-bit exponent (8.5.2.15).
int compress(int component) {
    const int exponent = floorLog2((component < 0 ? ~component : component) | 31) - 5;
    return exponent <= 0 ? component : roundShift(component, exponent) << exponent;
}

} // namespace

CollocatedMotion::CollocatedMotion(const MotionInfo& motion, const SliceContext& slice) : vector(motion.vector) {
    for (int list = 0; list < 2; ++list) {
        if (!motion.uses(list))
            continue;
        const vvc::Reference& target = slice.reference(list, motion.reference[list]);
        distance[list] = std::int16_t(slice.distanceTo(target));
        reference[list] = target.longTerm ? Reference::LongTerm : Reference::ShortTerm;
    }
}

std::optional<Point> TemporalPredictor::cornerOf(const Rect& block) const {
    const Point corner{block.right(), block.bottom()};
    const int ctbLog2Size = slice_.layout.ctbLog2Size;
    if (corner.y >> ctbLog2Size != block.y >> ctbLog2Size || !slice_.motionBounds.contains(corner))
        return {};
    return corner;
}

std::optional<Point> TemporalPredictor::adapt(const CollocatedMotion& motion, int fromList, int list,
                                              int referenceIndex) const {
    using enum CollocatedMotion::Reference;
    const Reference& target = slice_.reference(list, referenceIndex);
    if (motion.reference[fromList] != (target.longTerm ? LongTerm : ShortTerm))
        return {};
    const Point mv{compress(motion.vector[fromList].x), compress(motion.vector[fromList].y)};
    return target.longTerm ? clipVector(mv) : scaleVector(mv, motion.distance[fromList], slice_.distanceTo(target));
}

std::optional<Point> TemporalPredictor::vectorAt(Point position, int list, int referenceIndex) const {
    if (!field_)
        return {};
    const CollocatedMotion& motion = field_->at(position);
    // Of two vectors, prefer the one that points across the current picture.
    int fromList = slice_.noBackwardPrediction ? list : int(slice_.header.collocatedFromL0);
    if (motion.reference[fromList] == CollocatedMotion::Reference::None)
        fromList = 1 - fromList;
    return adapt(motion, fromList, list, referenceIndex);
}

std::optional<Point> TemporalPredictor::vectorFor(const Rect& block, int list, int referenceIndex,
                                                  Point& source) const {
    if (const std::optional<Point> corner = cornerOf(block)) {
        if (const std::optional<Point> mv = vectorAt(*corner, list, referenceIndex)) {
            source = *corner;
            return mv;
        }
    }
    source = block.centre();
    return vectorAt(source, list, referenceIndex);
}

MotionInfo TemporalPredictor::subblockMotionAt(Point position) const {
    MotionInfo result;
    for (int list = 0; field_ && list < slice_.listCount(); ++list) {
        const CollocatedMotion& motion = field_->at(position);
        const bool borrow = motion.reference[list] == CollocatedMotion::Reference::None && slice_.noBackwardPrediction;
        if (const std::optional<Point> mv = adapt(motion, borrow ? 1 - list : list, list, 0))
            result.set(list, 0, *mv);
    }
    return result;
}

} // namespace codeclens::vvc
