#include "decoder/core/headers/prediction_weights.h"

#include "decoder/core/elements/prediction_weights.h"
#include "decoder/core/frame.h"
#include "decoder/core/syntax_reader.h"

namespace codeclens {
namespace {

struct WeightElements {
    ElementRef lumaFlag;
    ElementRef chromaFlag;
    ElementRef lumaWeight;
    ElementRef lumaOffset;
    ElementRef chromaWeight;
    ElementRef chromaOffset;
};

constexpr std::array<WeightElements, 2> kWeightElements{
    {{el::luma_weight_l0_flag, el::chroma_weight_l0_flag, el::delta_luma_weight_l0, el::luma_offset_l0,
      el::delta_chroma_weight_l0, el::delta_chroma_offset_l0},
     {el::luma_weight_l1_flag, el::chroma_weight_l1_flag, el::delta_luma_weight_l1, el::luma_offset_l1,
      el::delta_chroma_weight_l1, el::delta_chroma_offset_l1}}};

} // namespace

void parseWeightDenominators(SyntaxReader& in, const WeightFormat& format, PredWeightTable& table) {
    const int luma = in.ue(el::luma_log2_weight_denom, {0, 7});
    const int chroma = luma + in.seIf(format.hasChroma, el::delta_chroma_log2_weight_denom, {-luma, 7 - luma});
    table.log2Denominator = {luma, chroma, chroma};
}

void parseWeightList(SyntaxReader& in, const WeightFormat& format, int list, PredWeightTable& table) {
    constexpr ValueRange kWeightDelta{-128, 127};
    const WeightElements& elements = kWeightElements[list];
    const auto halfRangeOf = [&](Component c) { return format.highPrecision ? 1 << (format.depths[c] - 1) : 128; };
    const auto scaleOf = [&](Component c) { return format.highPrecision ? 1 : 1 << (format.depths[c] - 8); };
    const int count = table.numWeights[list];
    auto& weights = table.weights[list];

    for (auto& entry : weights) {
        for (const Component c : {Luma, Cb, Cr})
            entry[c].weight = 1 << table.log2Denominator[c];
    }
    for (int i = 0; i < count; ++i)
        weights[i][Luma].present = in.flag(elements.lumaFlag[i]);
    for (int i = 0; format.hasChroma && i < count; ++i)
        weights[i][Cb].present = weights[i][Cr].present = in.flag(elements.chromaFlag[i]);
    for (int i = 0; i < count; ++i) {
        if (PredictionWeight& luma = weights[i][Luma]; luma.present) {
            luma.weight += in.se(elements.lumaWeight[i], kWeightDelta);
            const int half = halfRangeOf(Luma);
            luma.offset = scaleOf(Luma) * in.se(elements.lumaOffset[i], {-half, half - 1});
        }
        for (int j = 0; weights[i][Cb].present && j < 2; ++j) {
            PredictionWeight& chroma = weights[i][Cb + j];
            chroma.weight += in.se(elements.chromaWeight[i][j], kWeightDelta);
            const int half = halfRangeOf(Cb);
            const int delta = in.se(elements.chromaOffset[i][j], {-4 * half, 4 * half - 1});
            const int predicted = half - (half * chroma.weight >> table.log2Denominator[Cb]);
            chroma.offset = scaleOf(Cb) * std::clamp(predicted + delta, -half, half - 1);
        }
    }
}

} // namespace codeclens
