#include "decoder/vvc/headers/pred_weight_table.h"

#include "decoder/core/syntax_reader.h"
#include "decoder/vvc/headers/elements/pred_weight_table.h"
#include "decoder/vvc/headers/pps.h"
#include "decoder/vvc/headers/sps.h"

namespace codeclens::vvc {

// 7.3.8
PredWeightTable parsePredWeightTable(SyntaxReader& in, const Sps& sps, const Pps& pps, const RefPicLists& lists,
                                     std::array<int, 2> numRefIdxActive) {
    const auto scope = in.enter(el::pred_weight_table);
    PredWeightTable table;
    const WeightFormat format{
        sps.hasChroma(), {sps.derived.bitDepth, sps.derived.bitDepth}, sps.rangeExtension.extendedPrecision};
    parseWeightDenominators(in, format, table);

    const auto parseCount = [&](const Element& element, int list) {
        return pps.wpInfoInPh ? in.ue(element, {0, std::min(kMaxActiveReferences, lists[list].size())})
                              : numRefIdxActive[list];
    };
    table.numWeights[0] = parseCount(el::num_l0_weights, 0);
    parseWeightList(in, format, 0, table);
    if (pps.weightedBipred && lists[1].size() > 0)
        table.numWeights[1] = parseCount(el::num_l1_weights, 1);
    parseWeightList(in, format, 1, table);
    return table;
}

} // namespace codeclens::vvc
