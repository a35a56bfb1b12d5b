#include "decoder/core/filters/deblocking_records.h"
#include "decoder/core/kernels/edge_line.h"
#include "decoder/hevc/filters/loop_filters.h"
#include "decoder/hevc/parse/quantisation_group.h"

namespace codeclens::hevc {

namespace {

/// Table 8-12, at 8 bits.
int tcAt(int index) {
    static constexpr std::array<std::uint8_t, 54> kTc{0, 0, 0, 0, 0, 0, 0, 0, 0, 0,  0,  0,  0,  0,  0,  0,  0,  0,
                                                      1, 1, 1, 1, 1, 1, 1, 1, 1, 2,  2,  2,  2,  3,  3,  3,  3,  4,
                                                      4, 4, 5, 5, 6, 6, 7, 8, 9, 10, 11, 13, 14, 16, 18, 20, 22, 24};
    return kTc[clip(index, 0, 53)];
}

/// 8.7.2.4, for two inter blocks.
bool motionDiffers(const PlacedMotion& p, const PlacedMotion& q) {
    const auto matches = [&](int listP, int listQ) {
        if (!p.motion.uses(listP) || !q.motion.uses(listQ))
            return p.motion.uses(listP) == q.motion.uses(listQ);
        const Vector a = p.motion.vector[listP];
        const Vector b = q.motion.vector[listQ];
        return p.referencePoc[listP] == q.referencePoc[listQ] && std::abs(a.x - b.x) < 4 && std::abs(a.y - b.y) < 4;
    };
    return !(matches(0, 0) && matches(1, 1)) && !(matches(0, 1) && matches(1, 0));
}

/// Finds, judges and filters the edges of one direction in one CTU. They lie on a grid of 8, and are taken in pieces
/// of 4 samples.
template <bool kVertical>
class EdgeWalker {
public:
    EdgeWalker(const PictureState& state, Point position)
        : state_(state), blocks_(state.blocks), format_(blocks_.layout.format), ctu_(blocks_.ctuAt(position)),
          header_(ctu_.segment->header), closedAt_(mayFilterAcross(blocks_, position, position - kAcross)
                                                       ? -1
                                                       : across(blocks_.ctuArea(position).origin())) {}

    void walk() {
        for (const CodingUnit& cu : ctu_.codingUnits.of(blocks_.codingUnits)) {
            if (cu.transformBlocks.size() == 0)
                walkBlock(cu, cu.area.origin(), cu.area.w, false);
            for (const TransformBlock& block : cu.transformBlocks.of(blocks_.transformBlocks))
                if (block.component == Luma)
                    walkBlock(cu, block.origin, block.size(), block.coded());
        }
    }

private:
    static constexpr Point kAcross{int(kVertical), int(!kVertical)};

    static int across(Point p) { return kVertical ? p.x : p.y; }
    static Point moved(Point p, int acrossBy, int alongBy) {
        return p + (kVertical ? Point{acrossBy, alongBy} : Point{alongBy, acrossBy});
    }

    /// A transform block's own edge, and a prediction edge that runs through it.
    void walkBlock(const CodingUnit& cu, Point origin, int size, bool coded) {
        if (across(origin) % 8 == 0 && across(origin) != closedAt_)
            walkEdge(cu, origin, size, true, coded);
        const int cut = across(cu.area.origin() + cutOf(cu.partMode, cu.area.w)) - across(origin);
        if (cut > 0 && cut < size && cut % 8 == 0)
            walkEdge(cu, moved(origin, cut, 0), size, false, false);
    }

    void walkEdge(const CodingUnit& cu, Point start, int length, bool ofTransform, bool coded) {
        const PlacedMotion* lastP = nullptr;
        const PlacedMotion* lastQ = nullptr;
        bool differs = false;
        for (int along = 0; along < length; along += 4) {
            const Point q = moved(start, 0, along);
            const Point p = q - kAcross;
            const PlacedMotion* motionP = cu.intra ? nullptr : state_.motion.at(p);
            if (!motionP) {
                filter(cu, q, 2);
                continue;
            }
            const PlacedMotion* motionQ = state_.motion.at(q);
            if (motionP != lastP || motionQ != lastQ)
                differs = motionP != motionQ && motionDiffers(*motionP, *motionQ);
            lastP = motionP;
            lastQ = motionQ;
            if (differs || coded || (ofTransform && state_.interLumaCoded.at(p) != 0))
                filter(cu, q, 1);
        }
    }

    void filter(const CodingUnit& cu, Point q, int strength) {
        const UnitCell p = blocks_.cells.at(q - kAcross);
        const int qp = (cu.qp + p.qp + 1) >> 1;
        const ComponentDepths depths = blocks_.layout.depths;
        const int tcOffset = 2 * (strength - 1) + 2 * header_.deblocking.tcOffsetDiv2;
        Frame& frame = state_.picture.frame;
        record(Luma, q, strength);
        if (const int tc = tcAt(qp + tcOffset); tc > 0) {
            const View<Sample> luma = frame.plane(Luma);
            deblockLuma_({&luma.at(q.x, q.y),
                          luma.stride,
                          dsp::betaOf(std::min(qp + 2 * header_.deblocking.betaOffsetDiv2, 51)) << (depths.luma - 8),
                          tc << (depths.luma - 8),
                          depths.luma,
                          3,
                          {2, 2, 2},
                          p.unfiltered,
                          cu.unfiltered});
        }

        const Point shift{format_.shiftX(Cb), format_.shiftY(Cb)};
        if (strength < 2 || format_.componentCount() == 1 || (across(q) >> across(shift)) % 8 != 0)
            return;
        for (const Component c : {Cb, Cr}) {
            record(c, q, strength);
            const int tc = tcAt(chromaQpOf(qp + header_.pps->chromaQpOffsets[c], format_.chroma) + tcOffset)
                           << (depths.chroma - 8);
            const View<Sample> plane = frame.plane(c);
            const dsp::EdgeSegment edge{.q0 = &plane.at(q.x >> shift.x, q.y >> shift.y),
                                        .stride = plane.stride,
                                        .keepP = p.unfiltered,
                                        .keepQ = cu.unfiltered};
            for (int i = 0; i < 4 >> (kVertical ? shift.y : shift.x); ++i)
                dsp::EdgeLine(edge, kVertical, i).filterChromaWeakly(tc, depths.chroma);
        }
    }

    void record(Component c, Point start, int strength) const {
        if (state_.events.detail != Detail::None) [[unlikely]]
            addEdge(state_.events.edges, {start, 4, kVertical, c, std::uint8_t(strength)});
    }

    const PictureState& state_;
    const CodedBlocks& blocks_;
    const FrameFormat format_;
    const Ctu& ctu_;
    const SliceHeader& header_;
    int closedAt_; ///< The CTU's own edge, where that is not to be filtered.
    void (*deblockLuma_)(const dsp::EdgeSegment&) = dsp::kernels().deblockLuma[std::size_t(kVertical)];
};

template <bool kVertical>
void deblockEdges(const PictureState& state, int row) {
    for (int x = 0; x < state.blocks.layout.sizeInCtus.w; ++x) {
        const Ctu& ctu = state.blocks.ctuAt({x, row});
        if (ctu.complete && !ctu.segment->header.deblocking.disabled)
            EdgeWalker<kVertical>(state, {x, row}).walk();
    }
}

} // namespace

void deblockRow(const PictureState& state, int row) {
    deblockEdges<true>(state, row);
    deblockEdges<false>(state, row);
}

} // namespace codeclens::hevc
