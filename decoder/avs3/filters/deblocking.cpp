#include "decoder/avs3/filters/edge_filters.h"
#include "decoder/avs3/filters/loop_filters.h"
#include "decoder/avs3/picture/chroma_qp.h"

namespace codeclens::avs3 {

namespace {

constexpr int kLumaGrid = 8;
constexpr int kChromaGrid = 16;
constexpr int kPieceLength = 4;

/// Filters the edges of one direction.
class Deblocker {
public:
    Deblocker(const PictureState& state, const MotionField& motion, bool vertical)
        : state_(state), blocks_(state.blocks), motion_(motion), vertical_(vertical),
          across_(vertical ? Point{1, 0} : Point{0, 1}),
          refinement_(state.header.deblocking.refinement[vertical ? 0 : 1]) {}

    void filterBlock(const CodingUnit& cu, const Rect& bounds) const {
        const Rect& area = cu.area;
        if (!cu.has(Luma) || cu.mode == PredictionMode::String)
            return;
        if (bounds.contains(area.origin() - across_))
            filterEdge(cu, 0);
        const int side = vertical_ ? area.w : area.h;
        const Rect part = partOf(area, cu.partition, 0);
        for (int step = vertical_ ? part.w : part.h, offset = step; offset < side; offset += step)
            filterEdge(cu, offset);
    }

private:
    void filterEdge(const CodingUnit& cu, int offset) const {
        const Rect& area = cu.area;
        const int position = (vertical_ ? area.x : area.y) + offset;
        if (position % kLumaGrid != 0)
            return;
        const bool withChroma = offset == 0 && position % kChromaGrid == 0;
        const int end = vertical_ ? area.bottom() : area.right();
        const auto pointAt = [&](int along) { return vertical_ ? Point{position, along} : Point{along, position}; };
        for (int along = vertical_ ? area.y : area.x, length = 0; along < end; along += length) {
            const Point start = pointAt(along);
            const RecordIndex index = blocks_.unitAt.at(start - across_);
            length = kPieceLength;
            if (index == kNoRecord || blocks_.codingUnits[index].mode == PredictionMode::String)
                continue;
            const CodingUnit& other = blocks_.codingUnits[index];
            const bool bothInter = cu.mode == PredictionMode::Inter && other.mode == PredictionMode::Inter;
            const bool byMotion = bothInter && !cu.hasLevels && !other.hasLevels;
            const bool alike = byMotion && movesAlike(start);
            const int commonEnd = std::min(end, vertical_ ? other.area.bottom() : other.area.right());
            while (along + length < commonEnd && (!byMotion || movesAlike(pointAt(along + length)) == alike))
                length += kPieceLength;
            if (alike)
                refineUnfilteredEdge(pieceAt(Luma, start, length), refinement_, state_.format.bitDepth);
            else
                filterPiece(start, length, {other.qp, cu.qp}, withChroma, bothInter ? 1 : 2);
        }
    }

    void filterPiece(Point start, int length, std::array<int, 2> qps, bool withChroma, int strength) const {
        const DeblockingParameters& parameters = state_.header.deblocking;
        const int bitDepth = state_.format.bitDepth;
        filterLumaEdge(pieceAt(Luma, start, length), {roundShift(qps[0] + qps[1], 1), parameters, bitDepth},
                       refinement_, bitDepth);
        for (int c = Cb; withChroma && c <= Cr; ++c) {
            const auto qpOf = [&](int side) {
                return chromaQp(qps[side] + state_.header.qpOffsets[c], state_.sequence);
            };
            filterChromaEdge(pieceAt(Component(c), start, length),
                             {roundShift(qpOf(0) + qpOf(1), 1), parameters, bitDepth});
        }
        for (int c = Luma; state_.events.detail != Detail::None && c <= (withChroma ? Cr : Luma); ++c)
            state_.events.edges.push_back(
                {start, std::uint16_t(length), vertical_, Component(c), std::uint8_t(strength)});
    }

    [[nodiscard]] EdgePiece pieceAt(Component c, Point start, int length) const {
        const int shift = c == Luma ? 0 : 1;
        const View<Sample> samples = state_.frame.plane(c).from(start.x >> shift, start.y >> shift);
        return {samples.data, vertical_ ? 1 : samples.stride, vertical_ ? samples.stride : 1, length >> shift};
    }

    /// Whether both sides predict from the same pictures, with vectors less than a sample apart.
    [[nodiscard]] bool movesAlike(Point after) const {
        const MotionInfo& p = motion_.at(after - across_);
        const MotionInfo& q = motion_.at(after);
        const auto picture = [&](const MotionInfo& motion, int list) {
            return motion.uses(list) ? blocks_.plan.references[list][motion.reference[list]].poc
                                     : std::numeric_limits<int>::min();
        };
        const auto near = [](Point a, Point b) { return std::abs(a.x - b.x) < 4 && std::abs(a.y - b.y) < 4; };
        for (const int first : {0, 1})
            if (picture(p, 0) == picture(q, first) && picture(p, 1) == picture(q, 1 - first))
                return near(p.vector[0], q.vector[first]) && near(p.vector[1], q.vector[1 - first]);
        return false;
    }

    const PictureState& state_;
    const CodedBlocks& blocks_;
    const MotionField& motion_;
    bool vertical_;
    Point across_;
    const EdgeRefinement& refinement_;
};

} // namespace

void deblockRow(const PictureState& state, const MotionField& motion, int row) {
    if (!state.header.deblocking.enabled)
        return;
    const CodedBlocks& blocks = state.blocks;
    const int columns = blocks.grid.sizeInCtus().w;
    for (const bool vertical : {true, false}) {
        const Deblocker deblocker(state, motion, vertical);
        for (int address = row * columns; address < (row + 1) * columns; ++address) {
            const Rect bounds = filterBounds(state, blocks.grid.ctuArea(address).origin());
            for (const CodingUnit& cu : blocks.ctus[address].codingUnits.of(blocks.codingUnits))
                deblocker.filterBlock(cu, bounds);
        }
    }
}

} // namespace codeclens::avs3
