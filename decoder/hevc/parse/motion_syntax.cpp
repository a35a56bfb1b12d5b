#include "decoder/core/tree_records.h"
#include "decoder/hevc/parse/parse_state.h"

namespace codeclens::hevc {

namespace {

constexpr Rule kSkipped{"skipped", "a skipped block is always merged"};
constexpr Rule kOneCandidate{"one-candidate", "the merge list has one entry"};
constexpr Rule kOneList{"one-list", "a P slice has list 0 only"};
constexpr Rule kOneReference{"one-reference", "the list has one active entry"};

/// inter_pred_idc
enum Direction : std::uint8_t { FirstList, SecondList, BothLists };

Vector parseDifference(ElementReader& in, int list) {
    const auto scope = in.enter(el::mvd_coding[list]);
    std::array<int, 2> values{};
    for (int i = 0; i < 2; ++i)
        values[i] = int(in.flag(el::abs_mvd_greater0_flag[i]));
    for (int i = 0; i < 2; ++i)
        values[i] += int(values[i] != 0 && in.flag(el::abs_mvd_greater1_flag[i]));
    for (int i = 0; i < 2; ++i) {
        if (values[i] == 2)
            values[i] += in.expGolomb(el::abs_mvd_minus2[i], 1);
        if (values[i] != 0 && in.bypassFlag(el::mvd_sign_flag[i]))
            values[i] = -values[i];
        if (values[i] != clipToSignedBits(values[i], 16))
            throw StreamError("a motion vector difference does not fit 16 bits");
    }
    return {std::int16_t(values[0]), std::int16_t(values[1])};
}

Direction parseDirection(ParseState& state, const Rect& area, int depth) {
    if (state.header.type == SliceType::P)
        return state.in.infer(el::inter_pred_idc, FirstList, kOneList);
    const bool mayUseBoth = area.w + area.h > 12;
    return Direction(state.in.binarised(
        el::inter_pred_idc, [=](auto bin) { return mayUseBoth && bin(depth) ? int(BothLists) : int(bin(4)); }));
}

void parseExplicitMotion(ParseState& state, PredictionUnit& unit, int depth) {
    ElementReader& in = state.in;
    const Direction direction = parseDirection(state, unit.area, depth);
    for (int list = 0; list < 2; ++list) {
        if (direction != BothLists && direction != list)
            continue;
        const el::CodedElement& index = list == 0 ? el::ref_idx_l0 : el::ref_idx_l1;
        const int last = state.header.numRefIdxActive[list] - 1;
        unit.reference[list] =
            std::int8_t(last > 0 ? in.truncatedUnary(index, last, [](int bin) { return bin < 2 ? bin : kBypass; })
                                 : in.infer(index, 0, kOneReference));
        if (list == 0 || direction != BothLists || !state.header.mvdL1Zero)
            unit.difference[list] = parseDifference(in, list);
        unit.predictor[list] = std::uint8_t(in.flag(list == 0 ? el::mvp_l0_flag : el::mvp_l1_flag));
    }
}

void parsePredictionUnit(ParseState& state, const Rect& area, bool skip, int depth) {
    ElementReader& in = state.in;
    const auto scope = in.enter(el::prediction_unit);
    PredictionUnit unit{.area = area};
    unit.merged = skip ? in.infer(el::merge_flag, true, kSkipped) : in.flag(el::merge_flag);
    const int last = state.header.maxNumMergeCand - 1;
    if (unit.merged)
        unit.mergeIndex =
            std::uint8_t(last > 0 ? in.truncatedUnary(el::merge_idx, last) : in.infer(el::merge_idx, 0, kOneCandidate));
    else
        parseExplicitMotion(state, unit, depth);
    state.blocks.predictionUnits.push_back(unit);
}

} // namespace

void parsePredictionUnits(ParseState& state, CodingUnit& cu, int depth) {
    const Point cut = cutOf(cu.partMode, cu.area.w);
    const std::array columns{0, cut.x, cu.area.w};
    const std::array rows{0, cut.y, cu.area.h};
    cu.predictionUnits.begin = endOf(state.blocks.predictionUnits);
    for (int y = int(cut.y == 0); y < 2; ++y)
        for (int x = int(cut.x == 0); x < 2; ++x)
            parsePredictionUnit(
                state,
                {cu.area.x + columns[x], cu.area.y + rows[y], columns[x + 1] - columns[x], rows[y + 1] - rows[y]},
                cu.skip, depth);
    cu.predictionUnits.end = endOf(state.blocks.predictionUnits);
}

} // namespace codeclens::hevc
