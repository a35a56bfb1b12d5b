#include "decoder/vvc/transform/transform_choice.h"

#include "decoder/core/table.h"

namespace codeclens::vvc {

TransformPair chooseTransforms(const Sps& sps, const CodingUnit& cu, Component c, Size size) {
    using enum TransformKind;
    if (c != Luma || !sps.mtsEnabled || cu.lfnstIndex != 0)
        return {};
    if (cu.sbt.cut != Cut::None) {
        if (std::max(size.w, size.h) > 32)
            return {};
        // The residual grows towards the block's outer edge.
        return {cu.sbt.cut == Cut::Vertical && !cu.sbt.second ? Dct8 : Dst7,
                cu.sbt.cut == Cut::Horizontal && !cu.sbt.second ? Dct8 : Dst7};
    }
    if (cu.intra.subpartitions != Cut::None ||
        (cu.isIntra() && !sps.explicitMtsIntraEnabled && !cu.intra.matrix[LumaChannel])) {
        const auto bySide = [](int side) { return side >= 4 && side <= 16 ? Dst7 : Dct2; };
        return {bySide(size.w), bySide(size.h)};
    }
    constexpr std::array<TransformPair, 5> kExplicit{
        {{Dct2, Dct2}, {Dst7, Dst7}, {Dct8, Dst7}, {Dst7, Dct8}, {Dct8, Dct8}}};
    return kExplicit[cu.mtsIndex];
}

const Term& termOf(TransformPair pair) {
    constexpr std::string_view kMeaning = "The horizontal transform, then the vertical one.";
    static constexpr Table<Term, 3, 3> kTerms{{
        {{{"dct2/dct2", kMeaning}, {"dct2/dst7", kMeaning}, {"dct2/dct8", kMeaning}}},
        {{{"dst7/dct2", kMeaning}, {"dst7/dst7", kMeaning}, {"dst7/dct8", kMeaning}}},
        {{{"dct8/dct2", kMeaning}, {"dct8/dst7", kMeaning}, {"dct8/dct8", kMeaning}}},
    }};
    return kTerms[int(pair.horizontal)][int(pair.vertical)];
}

} // namespace codeclens::vvc
