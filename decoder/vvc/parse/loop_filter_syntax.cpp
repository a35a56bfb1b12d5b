#include "decoder/vvc/parse/parse_state.h"

namespace codeclens::vvc {

namespace {

constexpr Point kLeftCtu{-1, 0};
constexpr Point kCtuAbove{0, -1};

CtuSao parseCtuSao(ParseState& state) {
    const SliceHeader& header = state.slice.header;
    const auto saoAt = [&](Point offset) {
        const Ctu* ctu = state.neighbours.ctu(offset);
        return ctu ? &ctu->sao : nullptr;
    };
    const SaoSetting setting{.enabled = {header.saoLumaUsed, header.saoChromaUsed, header.saoChromaUsed},
                             .depths = {state.slice.format.bitDepth, state.slice.format.bitDepth}};
    return parseSao(state.in, el::kSao, setting, saoAt(kLeftCtu), saoAt(kCtuAbove));
}

template <typename Predicate>
int countAlfNeighbours(const ParseState& state, Predicate holds) {
    const Ctu* left = state.neighbours.ctu(kLeftCtu);
    const Ctu* above = state.neighbours.ctu(kCtuAbove);
    return int(left && holds(left->alf)) + int(above && holds(above->alf));
}

int parseAlfFilter(ElementReader& in, const AlfParameters& slice, Component c) {
    if (c != Luma) {
        const int last = int(slice.chromaAps->chroma.size()) - 1;
        return last > 0 ? in.truncatedUnary(el::alf_ctb_filter_alt_idx[c - 1], last, [=](int) { return c - 1; }) : 0;
    }
    const int sets = int(slice.lumaAps.size());
    if (sets == 0 || !in.flag(el::alf_use_aps_flag))
        return in.truncatedBinary(el::alf_luma_fixed_filter_idx, AlfChoice::kFixedSets);
    return AlfChoice::kFixedSets + (sets > 1 ? in.truncatedBinary(el::alf_luma_prev_filter_idx, sets) : 0);
}

void parseAlf(ParseState& state, AlfChoice& choice) {
    const AlfParameters& slice = state.slice.header.alf;
    for (const Component c : {Luma, Cb, Cr}) {
        if (!slice.enabled[c])
            continue;
        const int context = 3 * c + countAlfNeighbours(state, [=](const AlfChoice& other) { return other.enabled[c]; });
        choice.enabled[c] = state.in.flag(el::alf_ctb_flag[c], context);
        if (choice.enabled[c])
            choice.filter[c] = parseAlfFilter(state.in, slice, c);
    }
    for (int i = 0; i < 2; ++i) {
        if (!slice.ccEnabled[i])
            continue;
        const int context =
            countAlfNeighbours(state, [=](const AlfChoice& other) { return other.crossComponent[i] != 0; });
        choice.crossComponent[i] = state.in.truncatedUnary(i == 0 ? el::alf_ctb_cc_cb_idc : el::alf_ctb_cc_cr_idc,
                                                           int(slice.ccAps[i]->crossComponent[i].size()),
                                                           [=](int bin) { return bin == 0 ? context : kBypass; });
    }
}

} // namespace

void parseLoopFilterSyntax(ParseState& state, Ctu& ctu) {
    if (state.slice.header.saoLumaUsed || state.slice.header.saoChromaUsed)
        ctu.sao = parseCtuSao(state);
    parseAlf(state, ctu.alf);
}

} // namespace codeclens::vvc
