#include "decoder/avs3/filters/loop_filters.h"
#include "decoder/avs3/picture/chroma_qp.h"
#include "decoder/avs3/tables/filter_tables.h"

namespace codeclens::avs3 {

namespace {

constexpr int kLumaGrid = 8;
constexpr int kChromaGrid = 16;
constexpr int kCellLength = 4;

/// Filters the edges of one direction.
template <bool kVertical>
class Deblocker {
public:
    Deblocker(const PictureState& state, const MotionField& motion)
        : state_(state), blocks_(state.blocks), motion_(motion),
          refinement_(state.header.deblocking.refinement[kVertical ? 0 : 1]) {}

    void filterRow(int row) const {
        const int columns = blocks_.grid.sizeInCtus().w;
        for (int address = row * columns; address < (row + 1) * columns; ++address) {
            const int first = across(filterBounds(state_, blocks_.grid.ctuArea(address).origin()).origin());
            const RecordRange units = blocks_.ctus[address].codingUnits;
            for (RecordIndex index = units.begin; index < units.end; ++index)
                filterBlock(index, first);
        }
    }

private:
    static int across(Point p) { return kVertical ? p.x : p.y; }
    static int along(Point p) { return kVertical ? p.y : p.x; }
    static Point pointAt(int acrossEdge, int alongEdge) {
        return kVertical ? Point{acrossEdge, alongEdge} : Point{alongEdge, acrossEdge};
    }
    static Point endOf(const Rect& area) { return {area.right(), area.bottom()}; }

    /// No edge at or before `first` is filtered.
    void filterBlock(RecordIndex index, int first) const {
        const CodingUnit& cu = blocks_.codingUnits[index];
        if (!cu.has(Luma) || cu.mode == PredictionMode::String)
            return;
        const int begin = across(cu.area.origin());
        const int step = across(endOf(partOf(cu.area, cu.partition, 0))) - begin;
        for (int position = begin; position < across(endOf(cu.area)); position += step)
            if (position > first && position % kLumaGrid == 0)
                filterEdge(index, position, position == begin && position % kChromaGrid == 0);
    }

    /// In pieces that have one pair of blocks on their sides, and one verdict on their motion.
    void filterEdge(RecordIndex index, int position, bool withChroma) const {
        const CodingUnit& cu = blocks_.codingUnits[index];
        const int end = along(endOf(cu.area));
        for (int begin = along(cu.area.origin()); begin < end;) {
            const RecordIndex otherIndex = blocks_.unitAt.at(pointAt(position - 1, begin));
            if (otherIndex == kNoRecord || blocks_.codingUnits[otherIndex].mode == PredictionMode::String) {
                begin += kCellLength;
                continue;
            }
            const CodingUnit& other = blocks_.codingUnits[otherIndex];
            const bool bothInter = cu.mode == PredictionMode::Inter && other.mode == PredictionMode::Inter;
            Piece piece{begin, std::min(end, along(endOf(other.area)))};
            if (bothInter && !cu.hasLevels && !other.hasLevels)
                judgeMotion(piece, otherIndex, index, position);
            if (!piece.movesAlike)
                filterPiece(pointAt(position, begin), piece.end - begin, {other.qp, cu.qp}, withChroma,
                            bothInter ? 1 : 2);
            else if (refinement_.unfiltered)
                filterLuma(pointAt(position, begin), piece.end - begin, {});
            begin = piece.end;
        }
    }

    struct Piece {
        int begin;
        int end;
        bool movesAlike = false;
    };

    /// Ends the piece where the verdict changes.
    void judgeMotion(Piece& piece, RecordIndex before, RecordIndex after, int position) const {
        for (int at = piece.begin; at < piece.end;) {
            const Point p = pointAt(position - 1, at);
            const Point q = pointAt(position, at);
            const bool alike = movesAlike(motion_.at(before, p), motion_.at(after, q));
            if (at > piece.begin && alike != piece.movesAlike) {
                piece.end = at;
                return;
            }
            piece.movesAlike = alike;
            at = std::min(along(motion_.subblockEnd(before, p)), along(motion_.subblockEnd(after, q)));
        }
    }

    /// Whether both sides predict from the same pictures, with vectors less than a sample apart.
    [[nodiscard]] bool movesAlike(const MotionInfo& p, const MotionInfo& q) const {
        const auto near = [&](int first) {
            const Point a = p.vector[0] - q.vector[first];
            const Point b = p.vector[1] - q.vector[1 - first];
            return (std::abs(a.x) | std::abs(a.y) | std::abs(b.x) | std::abs(b.y)) < 4;
        };
        if (p.reference[0] == q.reference[0] && p.reference[1] == q.reference[1])
            return near(0);
        const auto picture = [&](const MotionInfo& motion, int list) {
            return motion.uses(list) ? blocks_.plan.references[list][motion.reference[list]].poc
                                     : std::numeric_limits<int>::min();
        };
        for (const int first : {0, 1})
            if (picture(p, 0) == picture(q, first) && picture(p, 1) == picture(q, 1 - first))
                return near(first);
        return false;
    }

    [[nodiscard]] EdgeLimits limitsAt(int qp) const {
        const DeblockingParameters& parameters = state_.header.deblocking;
        const int extraBits = state_.format.bitDepth - 8;
        const auto limit = [&](const auto& table, int offset) {
            return std::int16_t(table[clip(qp - 8 * extraBits + offset, 0, 63)] << extraBits);
        };
        return {limit(kAlphas, parameters.alphaOffset), limit(kBetas, parameters.betaOffset), parameters.screenContent};
    }

    void filterLuma(Point start, int length, EdgeLimits limits) const {
        state_.kernel.deblockLuma[kVertical](state_.frame.plane(Luma).from(start), length, limits, refinement_,
                                             state_.format.bitDepth);
    }

    void filterPiece(Point start, int length, std::array<int, 2> qps, bool withChroma, int strength) const {
        filterLuma(start, length, limitsAt(roundShift(qps[0] + qps[1], 1)));
        for (int c = Cb; withChroma && c <= Cr; ++c) {
            const auto qpOf = [&](int side) {
                return chromaQp(qps[side] + state_.header.qpOffsets[c], state_.sequence);
            };
            state_.kernel.deblockChroma[kVertical](state_.frame.plane(Component(c)).from(start.x / 2, start.y / 2),
                                                   length / 2, limitsAt(roundShift(qpOf(0) + qpOf(1), 1)));
        }
        for (int c = Luma; state_.events.detail != Detail::None && c <= (withChroma ? Cr : Luma); ++c)
            state_.events.edges.push_back(
                {start, std::uint16_t(length), kVertical, Component(c), std::uint8_t(strength)});
    }

    const PictureState& state_;
    const CodedBlocks& blocks_;
    const MotionField& motion_;
    const EdgeRefinement& refinement_;
};

} // namespace

void deblockRow(const PictureState& state, const MotionField& motion, int row) {
    if (!state.header.deblocking.enabled)
        return;
    Deblocker<true>(state, motion).filterRow(row);
    Deblocker<false>(state, motion).filterRow(row);
}

} // namespace codeclens::avs3
