#include "decoder/hevc/motion/candidate_sources.h"

namespace codeclens::hevc {

namespace {

/// 8.5.3.2.9
std::optional<Vector> collocatedVector(const SliceContext& slice, Point position, int list, int index) {
    using Use = CollocatedMotion::Use;
    const CollocatedMotion& stored = slice.collocated->motion.at(position);
    int from = slice.allReferencesPrecede ? list : int(slice.header.collocatedFromL0);
    if (stored.use[from] == Use::None)
        from = 1 - from;
    const Reference& target = slice.reference(list, index);
    if (stored.use[from] != (target.longTerm ? Use::LongTerm : Use::ShortTerm))
        return std::nullopt;
    return target.longTerm
               ? stored.vector[from]
               : scaledVector(stored.vector[from], stored.distance[from], pocDistance(slice.poc, target.poc));
}

} // namespace

TemporalVector CandidateSources::temporalVector(int list, int index) const {
    if (slice.collocated->motion.empty())
        return {std::nullopt, area.centre()};
    // The row of CTUs below is out of reach, to bound the memory that is read.
    const Point corner{area.right(), area.bottom()};
    if (corner.y < neighbourhood.area().bottom() && corner.x < state.blocks.layout.format.size.w)
        if (const std::optional<Vector> vector = collocatedVector(slice, corner, list, index))
            return {vector, corner};
    return {collocatedVector(slice, area.centre(), list, index), area.centre()};
}

} // namespace codeclens::hevc
