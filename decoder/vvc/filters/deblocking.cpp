#include "decoder/core/filters/deblocking_records.h"
#include "decoder/core/kernels/edge_line.h"
#include "decoder/vvc/filters/chroma_edge.h"
#include "decoder/vvc/filters/loop_filters.h"

namespace codeclens::vvc {

namespace {

/// tc', at 10 bits.
constexpr std::array<std::uint16_t, 66> kTc{
    0,  0,  0,  0,  0,  0,  0,  0,  0,  0,   0,   0,   0,   0,   0,   0,   0,   0,   3,   4,   4,   4,
    4,  5,  5,  5,  5,  7,  7,  8,  9,  10,  10,  11,  13,  14,  15,  17,  19,  21,  24,  25,  29,  33,
    36, 41, 45, 51, 57, 64, 71, 80, 89, 100, 112, 125, 141, 157, 177, 198, 222, 250, 280, 314, 352, 395};

using dsp::EdgeSegment;

bool farApart(Point a, Point b) {
    return std::abs(a.x - b.x) >= 8 || std::abs(a.y - b.y) >= 8;
}

/// One side of an edge.
struct Block {
    const CodingUnit& cu;
    const TransformUnit& tu;
};

/// Finds, judges and filters the edges of one direction in one CTU (8.8.3.2 to 8.8.3.5).
template <bool kVertical>
class EdgeWalker {
public:
    EdgeWalker(const PictureState& state, Point position)
        : state_(state), blocks_(state.blocks), ctu_(blocks_.ctuAt(position)), slice_(state.slices[ctu_.slice]),
          format_(slice_.format), ctuStart_(across(blocks_.ctuArea(position).origin())),
          ctuEdgeOpen_(state.mayFilterAcross(position, position - kStep) &&
                       state.mayFilterAcross(position - kStep, position)),
          sliceBefore_(ctuEdgeOpen_ ? blocks_.ctuAt(position - kStep).slice : ctu_.slice),
          virtualBoundaries_(kVertical ? slice_.pictureHeader.derived.virtualBoundaries.x
                                       : slice_.pictureHeader.derived.virtualBoundaries.y) {}

    void walk() {
        for (const CodingUnit& cu : ctu_.codingUnits.of(blocks_.codingUnits)) {
            // Bit n stands for a transform edge 4n samples into the coding unit, or for its end.
            std::uint64_t transformEdges = std::uint64_t{1} << (across(cu.area.size()) / 4);
            for (const TransformUnit& tu : cu.transformUnits.of(blocks_.transformUnits)) {
                transformEdges |= std::uint64_t{1} << (across(tu.area.origin() - cu.area.origin()) / 4);
                if (cu.hasLuma)
                    walkLumaEdge({cu, tu});
                if (tu.hasChroma)
                    walkChromaEdge({cu, tu});
            }
            if (cu.hasSubblockMotion())
                walkSubblockEdges(cu, transformEdges);
        }
    }

private:
    static constexpr Point kStep = kVertical ? Point{1, 0} : Point{0, 1};
    static constexpr Point kNextSegment = kVertical ? Point{0, 4} : Point{4, 0};

    static int across(Point p) { return kVertical ? p.x : p.y; }
    static int along(Point p) { return kVertical ? p.y : p.x; }
    static int across(Size size) { return kVertical ? size.w : size.h; }
    static int along(Size size) { return kVertical ? size.h : size.w; }

    static std::ptrdiff_t nextLine(const EdgeSegment& segment) { return kVertical ? segment.stride : 1; }

    [[nodiscard]] bool isOpen(int position) const {
        return (position != ctuStart_ || ctuEdgeOpen_) &&
               std::find(virtualBoundaries_.begin(), virtualBoundaries_.end(), position) == virtualBoundaries_.end();
    }

    /// Calls `visit` for each run of an edge along which the transform unit before it stays the same.
    template <typename Visit>
    void forEachRun(Channel channel, const Rect& area, Visit visit) const {
        const int end = along(area.origin()) + along(area.size());
        for (Point q = area.origin(); along(q) < end;) {
            const TransformUnit& tu = blocks_.transformUnitAt(channel, q - kStep);
            const CodingUnit& cu = blocks_.codingUnits[tu.codingUnit];
            const Rect& before = tu.areaOf(channel, cu);
            const int segments = (std::min(end, along(before.origin()) + along(before.size())) - along(q) + 3) / 4;
            visit(Block{cu, tu}, q, segments);
            q = q + Point{kNextSegment.x * segments, kNextSegment.y * segments};
        }
    }

    /// The strength that a transform edge has whatever the motion.
    static int transformStrength(const Block& p, const Block& q, Component c) {
        if (p.cu.isIntra() || q.cu.isIntra())
            return p.cu.intra.bdpcm[channelOf(c)] && q.cu.intra.bdpcm[channelOf(c)] ? 0 : 2;
        if (p.cu.motionCoding == MotionCoding::Ciip || q.cu.motionCoding == MotionCoding::Ciip)
            return 2;
        return int(p.tu.blocks[c].coded || q.tu.blocks[c].coded || (c != Luma && (p.tu.jointCbCr || q.tu.jointCbCr)));
    }

    [[nodiscard]] bool motionDiffers(PredictionMode mode, Point q) const {
        const MotionInfo& before = state_.motion.field().at(q - kStep);
        const MotionInfo& after = state_.motion.field().at(q);
        if (mode == PredictionMode::Ibc)
            return farApart(before.vector[0], after.vector[0]);
        const ResolvedReferences& referencesP = state_.references[across(q) == ctuStart_ ? sliceBefore_ : ctu_.slice];
        const ResolvedReferences& referencesQ = state_.references[ctu_.slice];
        // Pictures count, not lists or indices: the two sides may name them crosswise.
        const auto matches = [&](int listP, int listQ) {
            if (!before.uses(listP) || !after.uses(listQ))
                return before.uses(listP) == after.uses(listQ);
            return referencesP[listP][before.reference[listP]] == referencesQ[listQ][after.reference[listQ]] &&
                   !farApart(before.vector[listP], after.vector[listQ]);
        };
        return !(matches(0, 0) && matches(1, 1)) && !(matches(0, 1) && matches(1, 0));
    }

    void walkLumaEdge(const Block& q) {
        const Rect& area = q.tu.area;
        if (area.x % 4 != 0 || area.y % 4 != 0 || !isOpen(across(area.origin())))
            return;
        const int offset = across(area.origin() - q.cu.area.origin());
        const bool motionEdge = offset == 0 || (q.cu.hasSubblockMotion() && offset % 8 == 0);
        forEachRun(LumaChannel, area, [&](const Block& p, Point start, int segments) {
            int strength = transformStrength(p, q, Luma);
            const bool motionDecides = strength == 0 && motionEdge && !p.cu.isIntra();
            if (motionDecides && p.cu.mode != q.cu.mode)
                strength = 1;
            const bool narrow = std::min(across(p.tu.area.size()), across(area.size())) <= 4;
            const auto lengthOf = [&](const Block& side) {
                return narrow ? 1 : (across(side.tu.area.size()) < 32 ? 3 : (side.cu.hasSubblockMotion() ? 5 : 7));
            };
            // Above a CTU row only four lines of luma are kept.
            const int lengthP = !kVertical && start.y == ctuStart_ ? std::min(lengthOf(p), 3) : lengthOf(p);
            if (strength > 0)
                filterLuma({p.cu, q.cu, strength, lengthP, lengthOf(q)}, start, segments, false);
            else if (motionDecides && q.cu.mode != PredictionMode::Palette)
                filterLuma({p.cu, q.cu, 1, lengthP, lengthOf(q)}, start, segments, true);
        });
    }

    void walkSubblockEdges(const CodingUnit& cu, std::uint64_t transformEdges) {
        for (int offset = 8; offset < across(cu.area.size()); offset += 8) {
            const auto edgeWithin = [&](int cells) {
                return (((transformEdges >> (offset / 4 - cells)) | (transformEdges >> (offset / 4 + cells))) & 1) != 0;
            };
            const Point start = cu.area.origin() + Point{kStep.x * offset, kStep.y * offset};
            if (edgeWithin(0) || !isOpen(across(start)))
                continue;
            const int length = edgeWithin(1) ? 1 : (edgeWithin(2) ? 2 : 3);
            filterLuma({cu, cu, 1, length, length}, start, along(cu.area.size()) / 4, true);
        }
    }

    struct Edge {
        const CodingUnit& p;
        const CodingUnit& q;
        int strength;
        int lengthP;
        int lengthQ;
    };

    [[nodiscard]] EdgeSegment segmentOf(const Edge& edge, Component c, Point start) const {
        const View<Sample> plane = state_.picture.frame.plane(c);
        return {.q0 = &plane.at(start.x >> format_.shiftX(c), start.y >> format_.shiftY(c)),
                .stride = plane.stride,
                .bitDepth = format_.bitDepth,
                .length = std::min(edge.lengthP, edge.lengthQ),
                .strongReach = {3, 2, 1},
                .keepP = edge.p.mode == PredictionMode::Palette,
                .keepQ = edge.q.mode == PredictionMode::Palette};
    }

    void setThresholds(EdgeSegment& segment, Component c, int qp, int strength) const {
        const DeblockingParameters& offsets = slice_.header.deblocking;
        const int tc = kTc[clip(qp + 2 * (strength - 1) + 2 * offsets.tcOffsetDiv2[c], 0, 65)];
        segment.tc = format_.bitDepth < 10 ? roundShift(tc, 10 - format_.bitDepth) : tc << (format_.bitDepth - 10);
        segment.beta = dsp::betaOf(std::min(qp + 2 * offsets.betaOffsetDiv2[c], 63)) << (format_.bitDepth - 8);
    }

    [[nodiscard]] int brightnessOffset(const EdgeSegment& segment) const {
        const dsp::EdgeLine first(segment, kVertical, 0);
        const dsp::EdgeLine last(segment, kVertical, 3);
        const int level = (first.p[0] + first.q[0] + last.p[0] + last.q[0]) >> 2;
        int offset = slice_.sps.ladfLowestIntervalQpOffset;
        for (const LadfInterval& interval : slice_.sps.derived.ladfIntervals)
            offset = level > interval.lowerBound ? interval.qpOffset : offset;
        return offset;
    }

    void filterLuma(const Edge& edge, Point start, int segments, bool onlyWhereMotionDiffers) {
        const int qp = (edge.p.qp[Luma] + edge.q.qp[Luma] + 1) >> 1;
        EdgeSegment segment = segmentOf(edge, Luma, start);
        setThresholds(segment, Luma, qp, edge.strength);
        const bool mayBeLong = std::max(edge.lengthP, edge.lengthQ) > 3;
        for (int i = 0; i < segments; ++i, start = start + kNextSegment, segment.q0 += 4 * nextLine(segment)) {
            if (onlyWhereMotionDiffers && !motionDiffers(edge.q.mode, start))
                continue;
            if (slice_.sps.ladfEnabled)
                setThresholds(segment, Luma, qp + brightnessOffset(segment), edge.strength);
            if (segment.tc > 0 &&
                !(mayBeLong && deblockLong_(segment, std::max(edge.lengthP, 3), std::max(edge.lengthQ, 3))))
                deblockShort_(segment);
            record(Luma, start, 1, edge.strength);
        }
    }

    void walkChromaEdge(const Block& q) {
        const Rect& area = q.tu.areaOf(ChromaChannel, q.cu);
        const Size subsampling{1 << format_.shiftX(Cb), 1 << format_.shiftY(Cb)};
        const int gridSize = 8 * across(subsampling);
        if (across(area.origin()) % gridSize != 0 || !isOpen(across(area.origin())))
            return;
        forEachRun(ChromaChannel, area, [&](const Block& p, Point start, int segments) {
            const bool large =
                std::min(across(p.tu.areaOf(ChromaChannel, p.cu).size()), across(area.size())) >= gridSize;
            const bool belowCtu = !kVertical && start.y == ctuStart_;
            for (const Component c : {Cb, Cr}) {
                const int strength = transformStrength(p, q, c);
                if (strength < (large ? 1 : 2))
                    continue;
                const Edge edge{p.cu, q.cu, strength, large && !belowCtu ? 3 : 1, large ? 3 : 1};
                EdgeSegment segment = segmentOf(edge, c, start);
                setThresholds(segment, c, (p.cu.qp[p.tu.qpIndex(c)] + q.cu.qp[q.tu.qpIndex(c)] + 1) >> 1, strength);
                const int lines = 4 / along(subsampling);
                for (int i = 0; i < segments && segment.tc > 0; ++i, segment.q0 += lines * nextLine(segment))
                    filterChromaEdge(segment, kVertical, lines, edge.lengthP, edge.lengthQ);
                record(c, start, segments, strength);
            }
        });
    }

    void record(Component c, Point start, int segments, int strength) {
        if (state_.events.detail != Detail::None)
            addEdge(state_.events.edges, {start, std::uint16_t(4 * segments), kVertical, c, std::uint8_t(strength)});
    }

    const PictureState& state_;
    const CodedBlocks& blocks_;
    const Ctu& ctu_;
    const SliceContext& slice_;
    const FrameFormat& format_;
    int ctuStart_;
    bool ctuEdgeOpen_;
    int sliceBefore_;
    const std::vector<int>& virtualBoundaries_;
    void (*deblockShort_)(const EdgeSegment&) = dsp::kernels().deblockLuma[std::size_t(kVertical)];
    bool (*deblockLong_)(const EdgeSegment&, int, int) = kernels().deblockLong[std::size_t(kVertical)];
};

template <bool kVertical>
void walkRow(const PictureState& state, int row) {
    for (int x = 0; x < state.blocks.layout.sizeInCtus.w; ++x) {
        const Ctu& ctu = state.blocks.ctuAt({x, row});
        if (ctu.complete && !state.slices[ctu.slice].header.deblocking.disabled)
            EdgeWalker<kVertical>(state, {x, row}).walk();
    }
}

} // namespace

void deblockRow(const PictureState& state, int row) {
    walkRow<true>(state, row);
    walkRow<false>(state, row);
}

} // namespace codeclens::vvc
