#include "decoder/core/tree_records.h"
#include "decoder/hevc/parse/parse_state.h"

#include <fmt/core.h>

namespace codeclens::hevc {

namespace {

constexpr Rule kTooLarge{"transform-too-large", "the block is larger than the largest transform"};
constexpr Rule kFollowsParts{"follows-parts", "the residual is split as the prediction is"};
constexpr Rule kNoDeeper{"transform-no-deeper", "the transform has the smallest size, or the tree its greatest depth"};
constexpr Rule kOnlyLumaLeft{"only-luma-left", "the block has a residual, and chroma has none"};

/// For Cb and Cr: the upper square, and in 4:2:2 the lower one.
using ChromaFlags = std::array<std::array<bool, 2>, 2>;

struct TransformNode {
    Point origin;
    int log2Size;
    int depth;
    ChromaFlags chroma; ///< Its parent's, until its own are read.
};

class TransformTreeParser {
public:
    TransformTreeParser(ParseState& state, const CodingUnit& cu)
        : state_(state), in_(state.in), cu_(cu), format_(state.sps.format) {}

    // NOLINTNEXTLINE(misc-no-recursion): at most five levels
    void parse(TransformNode node) {
        const auto scope = in_.enter(el::transform_tree);
        const bool split = parseSplit(node);
        if (hasOwnChroma(node))
            parseChromaFlags(node, split);
        if (!split) {
            parseUnit(node);
            return;
        }
        const int half = 1 << (node.log2Size - 1);
        for (int i = 0; i < 4; ++i)
            parse({node.origin + Point{i % 2 * half, i / 2 * half}, node.log2Size - 1, node.depth + 1, node.chroma});
    }

private:
    /// Four luma blocks of 4x4 share their subsampled chroma.
    [[nodiscard]] bool hasOwnChroma(const TransformNode& node) const {
        return format_.chroma == ChromaFormat::Yuv444 ||
               (format_.chroma != ChromaFormat::Monochrome && node.log2Size > 2);
    }

    bool parseSplit(const TransformNode& node) {
        const Sps& sps = state_.sps;
        const bool inParts = cu_.partMode != PartMode::Whole;
        if (node.log2Size > sps.maxTbLog2Size)
            return in_.infer(el::split_transform_flag, true, kTooLarge);
        if (node.depth == 0 && inParts && (cu_.intra || sps.maxTransformHierarchyDepthInter == 0))
            return in_.infer(el::split_transform_flag, true, kFollowsParts);
        const int deepest =
            cu_.intra ? sps.maxTransformHierarchyDepthIntra + int(inParts) : sps.maxTransformHierarchyDepthInter;
        if (node.log2Size <= sps.minTbLog2Size || node.depth >= deepest)
            return in_.infer(el::split_transform_flag, false, kNoDeeper);
        return in_.flag(el::split_transform_flag, 5 - node.log2Size);
    }

    void parseChromaFlags(TransformNode& node, bool split) {
        const bool twoSquares = format_.chroma == ChromaFormat::Yuv422 && (!split || node.log2Size == 3);
        for (int i = 0; i < 2; ++i) {
            if (node.depth > 0 && !node.chroma[i][0])
                continue;
            const el::CodedElement& element = i == 0 ? el::cbf_cb : el::cbf_cr;
            node.chroma[i][0] = in_.flag(element, node.depth);
            node.chroma[i][1] = twoSquares && in_.flag(element, node.depth);
        }
    }

    void parseUnit(const TransformNode& node) {
        const bool chromaCoded = node.chroma != ChromaFlags{};
        const bool lumaCoded = cu_.intra || node.depth > 0 || chromaCoded
                                   ? in_.flag(el::cbf_luma, int(node.depth == 0))
                                   : in_.infer(el::cbf_luma, true, kOnlyLumaLeft);
        const auto scope = in_.enter(el::transform_unit);
        QuantisationGroup& group = state_.quantisation;
        if ((lumaCoded || chromaCoded) && state_.pps.cuQpDeltaEnabled && !group.deltaCoded)
            parseQpDelta(group);
        if (chromaCoded && state_.header.cuChromaQpOffsetEnabled && !cu_.lossless && !group.chromaOffsetsCoded)
            parseChromaQpOffsets(group);

        const int quarter = cu_.quarterAt(node.origin);
        parseBlock(
            {.origin = node.origin, .log2Size = std::uint8_t(node.log2Size), .intraMode = cu_.lumaModes[quarter]},
            lumaCoded);
        if (hasOwnChroma(node)) {
            const bool fromLuma = state_.pps.range.crossComponentPredictionEnabled &&
                                  format_.chroma == ChromaFormat::Yuv444 && lumaCoded &&
                                  (!cu_.intra || cu_.chromaFollowsLuma[quarter]);
            parseChroma(node, node.origin, node.log2Size - format_.shiftX(Cb), fromLuma);
        } else if (format_.chroma != ChromaFormat::Monochrome && (node.origin.x & node.origin.y & 4) != 0) {
            parseChroma(node, node.origin - Point{4, 4}, 2, false);
        }
    }

    void parseChroma(const TransformNode& node, Point origin, int log2Size, bool fromLuma) {
        for (const Component c : {Cb, Cr}) {
            TransformBlock block{.origin = origin,
                                 .component = c,
                                 .log2Size = std::uint8_t(log2Size),
                                 .intraMode = cu_.chromaModes[cu_.quarterAt(origin)],
                                 .lumaShare = std::int8_t(fromLuma ? parseLumaShare(c - Cb) : 0)};
            parseBlock(block, node.chroma[c - Cb][0]);
            if (format_.chroma == ChromaFormat::Yuv422) {
                block.origin.y += block.size();
                parseBlock(block, node.chroma[c - Cb][1]);
            }
        }
    }

    void parseBlock(TransformBlock block, bool coded) {
        if (coded) {
            block.qp = std::int8_t(state_.quantisation.qpOf(block.component, state_.header));
            parseLevels(state_, cu_, block);
        }
        state_.blocks.transformBlocks.push_back(block);
    }

    void parseQpDelta(QuantisationGroup& group) {
        int delta = in_.unaryWithEscape(el::cu_qp_delta_abs, 5, [](int bin) { return int(bin > 0); });
        if (delta != 0 && in_.bypassFlag(el::cu_qp_delta_sign_flag))
            delta = -delta;
        const int offset = state_.sps.qpBdOffset(Luma);
        if (delta < -26 - offset / 2 || delta > 25 + offset / 2)
            throw StreamError(
                fmt::format("CuQpDeltaVal is {}, outside {} to {}", delta, -26 - offset / 2, 25 + offset / 2));
        group.qp = (group.qp + delta + 52 + 2 * offset) % (52 + offset) - offset;
        group.deltaCoded = true;
    }

    void parseChromaQpOffsets(QuantisationGroup& group) {
        const std::vector<ChromaQpOffsets>& list = state_.pps.range.chromaQpOffsetList;
        const int last = int(list.size()) - 1;
        group.chromaOffsets = {};
        if (in_.flag(el::cu_chroma_qp_offset_flag))
            group.chromaOffsets =
                list[last > 0 ? in_.truncatedUnary(el::cu_chroma_qp_offset_idx, last, [](int) { return 0; }) : 0];
        group.chromaOffsetsCoded = true;
    }

    int parseLumaShare(int chroma) {
        const auto scope = in_.enter(el::cross_comp_pred[chroma]);
        const int share = (1 << in_.truncatedUnary(el::log2_res_scale_abs_plus1[chroma], 4,
                                                   [=](int bin) { return 4 * chroma + bin; })) >>
                          1;
        return share != 0 && in_.flag(el::res_scale_sign_flag[chroma], chroma) ? -share : share;
    }

    ParseState& state_;
    ElementReader& in_;
    const CodingUnit& cu_;
    const FrameFormat& format_;
};

} // namespace

void parseTransformTree(ParseState& state, CodingUnit& cu) {
    cu.transformBlocks.begin = endOf(state.blocks.transformBlocks);
    TransformTreeParser(state, cu).parse({cu.area.origin(), floorLog2(cu.area.w), 0, {}});
    cu.transformBlocks.end = endOf(state.blocks.transformBlocks);
}

} // namespace codeclens::hevc
