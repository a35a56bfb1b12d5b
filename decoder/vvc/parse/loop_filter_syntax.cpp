#include "decoder/vvc/parse/parse_state.h"

namespace codeclens::vvc {

namespace {

constexpr Point kLeftCtu{-1, 0};
constexpr Point kCtuAbove{0, -1};

void parseSaoComponent(ParseState& state, Component c, std::array<SaoParameters, 3>& all) {
    ElementReader& in = state.in;
    SaoParameters& sao = all[c];
    if (c == Cr)
        sao = all[Cb];
    else
        sao.type =
            SaoParameters::Type(in.truncatedUnary(c == Luma ? el::sao_type_idx_luma : el::sao_type_idx_chroma, 2));
    if (sao.type == SaoParameters::Type::Off)
        return;

    const int codedDepth = std::min(state.slice.format.bitDepth, 10);
    const int scale = 1 << (state.slice.format.bitDepth - codedDepth);
    for (int i = 0; i < 4; ++i)
        sao.offsets[i] = std::int16_t(scale * in.bypassUnary(el::sao_offset_abs[c][i], (1 << (codedDepth - 5)) - 1));
    for (int i = 0; i < 4; ++i) {
        // Edge offsets always smooth: they raise valleys and lower peaks.
        const bool negative = sao.type == SaoParameters::Type::Edge
                                  ? i >= 2
                                  : sao.offsets[i] != 0 && in.bypassFlag(el::sao_offset_sign_flag[c][i]);
        sao.offsets[i] = std::int16_t(negative ? -sao.offsets[i] : sao.offsets[i]);
    }
    if (sao.type == SaoParameters::Type::Band)
        sao.bandOrDirection = in.fixedLength(el::sao_band_position[c], 5);
    else if (c != Cr)
        sao.bandOrDirection = in.fixedLength(c == Luma ? el::sao_eo_class_luma : el::sao_eo_class_chroma, 2);
}

void parseSao(ParseState& state, Ctu& ctu) {
    const auto scope = state.in.enter(el::sao);
    const Ctu* left = state.neighbours.ctu(kLeftCtu);
    const Ctu* above = state.neighbours.ctu(kCtuAbove);
    if (left && state.in.flag(el::sao_merge_left_flag)) {
        ctu.sao = left->sao;
    } else if (above && state.in.flag(el::sao_merge_up_flag)) {
        ctu.sao = above->sao;
    } else {
        for (int c = 0; c < state.slice.format.componentCount(); ++c)
            if (c == Luma ? state.slice.header.saoLumaUsed : state.slice.header.saoChromaUsed)
                parseSaoComponent(state, Component(c), ctu.sao);
    }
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
        parseSao(state, ctu);
    parseAlf(state, ctu.alf);
}

} // namespace codeclens::vvc
