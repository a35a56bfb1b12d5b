#include "decoder/avs3/parse/parse_state.h"

namespace codeclens::avs3 {

namespace {

int lowBitFirst(Bins bins, int count) {
    int value = 0;
    for (int i = 0; i < count; ++i)
        value |= bins.bits(1) << i;
    return value;
}

void parseSaoBands(ElementReader& in, SaoParameters& sao) {
    for (int i = 0; i < 4; ++i) {
        const int size = in.read(el::sao_interval_offset_abs[i], [](Bins bins) { return bins.zerosAfter(0, 7); });
        sao.offsets[i] = std::int8_t(in.withSign(size, el::sao_interval_offset_sign[i]));
    }
    const int start = in.readBypass(el::sao_interval_start_pos, [](Bins bins) { return lowBitFirst(bins, 5); });
    const int gap = in.readBypass(el::sao_interval_delta_pos_minus2, [](Bins bins) {
        const int length = 1 + bins.bypassZeros(3);
        return (1 << length) - 2 + bins.bits(length % 4);
    });
    sao.bands = {std::uint8_t(start), std::uint8_t((start + gap + 2) % 32)};
}

void parseSaoEdges(ElementReader& in, SaoParameters& sao) {
    static constexpr std::array kValleyOffsets{1, 0, 2, -1, 3, 4, 5, 6};
    for (int i = 0; i < 4; ++i) {
        sao.offsets[i] = std::int8_t(in.readBypass(el::sao_edge_offset[i], [=](Bins bins) {
            const int offset = i == 0 || i == 3 ? kValleyOffsets[bins.bypassZeros(7)] : bins.bypassZeros(1);
            return i < 2 ? offset : -offset;
        }));
    }
    sao.direction = std::uint8_t(in.readBypass(el::sao_edge_type, [](Bins bins) { return lowBitFirst(bins, 2); }));
}

/// The CTU whose offsets are taken over, if any.
const Ctu* parseSaoMerge(ParseState& state, const Rect& area) {
    const bool hasLeft = area.x > state.patchArea.x;
    const bool hasAbove = area.y > state.patchArea.y;
    if (!hasLeft && !hasAbove)
        return nullptr;
    const int source = state.in.read(el::sao_merge_type_index, [&](Bins bins) {
        if (hasLeft && hasAbove)
            return bins(1) ? 1 : 2 * int(bins(2));
        return bins(0) ? (hasLeft ? 1 : 2) : 0;
    });
    const Point spot = area.origin() - (source == 1 ? Point{1, 0} : Point{0, 1});
    return source == 0 ? nullptr : &state.blocks.ctus[state.blocks.grid.ctuAddressAt(spot)];
}

void parseSao(ParseState& state, const Rect& area, Ctu& ctu) {
    if (const Ctu* source = parseSaoMerge(state, area)) {
        ctu.sao = source->sao;
        return;
    }
    for (const Component c : {Luma, Cb, Cr}) {
        if (!state.patch.sao[c])
            continue;
        const auto scope = state.in.enter(el::sao_parameters[c]);
        SaoParameters& sao = ctu.sao[c];
        sao.type = SaoParameters::Type(state.in.read(el::sao_mode, [](Bins bins) { return bins.zerosAfter(0, 2); }));
        if (sao.type == SaoParameters::Type::Band)
            parseSaoBands(state.in, sao);
        else if (sao.type == SaoParameters::Type::Edge)
            parseSaoEdges(state.in, sao);
    }
}

template <typename Set>
std::uint8_t parseSetIndex(ElementReader& in, CodedRef element, const OffsetSets<Set>& choices) {
    const int count = int(choices.sets.size());
    if (!choices.chosenByCtu)
        return std::uint8_t(count);
    return std::uint8_t(in.read(element, [=](Bins bins) { return bins(0) ? 1 + bins.bypassZeros(count - 1) : 0; }));
}

} // namespace

void parseLoopFilterSyntax(ParseState& state, const Rect& area, Ctu& ctu) {
    if (state.patch.sao != std::array<bool, 3>{})
        parseSao(state, area, ctu);
    for (const Component c : {Luma, Cb, Cr})
        ctu.esao[c] = parseSetIndex(state.in, el::esao_lcu_set_index[c], state.header.esao[c]);
    for (const Component c : {Cb, Cr})
        ctu.ccsao[c] = parseSetIndex(state.in, el::ccsao_lcu_set_index[c], state.header.ccsao[c]);
    for (const Component c : {Luma, Cb, Cr})
        ctu.alf[c] = !state.header.alf.filters[c].empty() && state.in.flag(el::alf_lcu_enable_flag[c]);
}

} // namespace codeclens::avs3
