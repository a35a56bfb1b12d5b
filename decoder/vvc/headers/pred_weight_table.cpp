#include "decoder/vvc/headers/pred_weight_table.h"

#include "decoder/core/syntax_reader.h"
#include "decoder/vvc/headers/elements/pred_weight_table.h"
#include "decoder/vvc/headers/pps.h"
#include "decoder/vvc/headers/sps.h"

namespace codeclens::vvc {
namespace {

struct WeightElements {
    ElementRef lumaFlag;
    ElementRef chromaFlag;
    ElementRef lumaWeight;
    ElementRef lumaOffset;
    ElementRef chromaWeight;
    ElementRef chromaOffset;
};

void parseList(SyntaxReader& in, const WeightElements& elements, const Sps& sps, int list, PredWeightTable& table) {
    constexpr ValueRange kWeightDelta{-128, 127};
    const int offsetBits = sps.rangeExtension.extendedPrecision ? sps.derived.bitDepth : 8;
    const int half = 1 << (offsetBits - 1);
    const int offsetScale = 1 << (sps.derived.bitDepth - offsetBits);
    const int count = table.numWeights[list];
    auto& weights = table.weights[list];

    for (auto& entry : weights) {
        for (const Component c : {Luma, Cb, Cr})
            entry[c].weight = 1 << table.log2Denominator[c];
    }
    for (int i = 0; i < count; ++i)
        weights[i][Luma].present = in.flag(elements.lumaFlag[i]);
    for (int i = 0; sps.hasChroma() && i < count; ++i)
        weights[i][Cb].present = weights[i][Cr].present = in.flag(elements.chromaFlag[i]);
    for (int i = 0; i < count; ++i) {
        if (PredictionWeight& luma = weights[i][Luma]; luma.present) {
            luma.weight += in.se(elements.lumaWeight[i], kWeightDelta);
            luma.offset = offsetScale * in.se(elements.lumaOffset[i], {-half, half - 1});
        }
        for (int j = 0; weights[i][Cb].present && j < 2; ++j) {
            PredictionWeight& chroma = weights[i][Cb + j];
            chroma.weight += in.se(elements.chromaWeight[i][j], kWeightDelta);
            const int delta = in.se(elements.chromaOffset[i][j], {-4 * half, 4 * half - 1});
            const int predicted = half - (half * chroma.weight >> table.log2Denominator[Cb]);
            chroma.offset = offsetScale * std::clamp(predicted + delta, -half, half - 1);
        }
    }
}

} // namespace

// 7.3.8
PredWeightTable parsePredWeightTable(SyntaxReader& in, const Sps& sps, const Pps& pps, const RefPicLists& lists,
                                     std::array<int, 2> numRefIdxActive) {
    const auto scope = in.enter(el::pred_weight_table);
    PredWeightTable table;
    const int luma = in.ue(el::luma_log2_weight_denom, {0, 7});
    const int chroma = luma + in.seIf(sps.hasChroma(), el::delta_chroma_log2_weight_denom, {-luma, 7 - luma});
    table.log2Denominator = {luma, chroma, chroma};

    const auto parseCount = [&](const Element& element, int list) {
        return pps.wpInfoInPh ? in.ue(element, {0, std::min(kMaxActiveReferences, lists[list].size())})
                              : numRefIdxActive[list];
    };
    table.numWeights[0] = parseCount(el::num_l0_weights, 0);
    parseList(in,
              {el::luma_weight_l0_flag, el::chroma_weight_l0_flag, el::delta_luma_weight_l0, el::luma_offset_l0,
               el::delta_chroma_weight_l0, el::delta_chroma_offset_l0},
              sps, 0, table);
    if (pps.weightedBipred && lists[1].size() > 0)
        table.numWeights[1] = parseCount(el::num_l1_weights, 1);
    parseList(in,
              {el::luma_weight_l1_flag, el::chroma_weight_l1_flag, el::delta_luma_weight_l1, el::luma_offset_l1,
               el::delta_chroma_weight_l1, el::delta_chroma_offset_l1},
              sps, 1, table);
    return table;
}

} // namespace codeclens::vvc
