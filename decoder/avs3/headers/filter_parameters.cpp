#include "decoder/avs3/headers/filter_parameters.h"

#include "decoder/avs3/headers/picture_elements.h"
#include "decoder/avs3/tables/filter_tables.h"

namespace codeclens::avs3 {

namespace {

constexpr ValueRange kOffsetRange{-1023, 1023};

EdgeRefinement parseEdgeRefinement(SyntaxReader& in, int direction) {
    const auto offsets = [&](const Element& element) {
        return std::array{in.u(2, element[direction][0]) + 1, in.u(2, element[direction][1]) + 1};
    };
    EdgeRefinement refinement;
    if (in.flag(el::picture_dbr_enable_flag[direction]))
        refinement.filtered = offsets(el::dbr_offset_minus1);
    if (in.flag(el::picture_alt_dbr_enable_flag[direction]))
        refinement.unfiltered = offsets(el::dbr_alt_offset_minus1);
    if (refinement.filtered || refinement.unfiltered)
        refinement.threshold = in.u(1, el::dbr_threshold_minus1[direction]) + 1;
    return refinement;
}

EsaoSet parseEsaoSet(SyntaxReader& in, int c, int index) {
    EsaoSet set;
    if (c == Luma) {
        set.bands = in.u(4, el::esao_adaptive_param[c][index]) + 1;
        set.higherOnly = in.flag(el::esao_luma_type[index]);
    } else {
        set.bands = kEsaoChromaBandCounts[in.u(7, el::esao_adaptive_param[c][index], {0, 95})];
    }
    int first = 0;
    int count = set.bands * (c == Luma ? set.shapes() : 1);
    set.offsets.resize(count);
    if (c != Luma && in.flag(el::esao_chroma_band_flag[c][index])) {
        first = in.ue(el::esao_chroma_start_band[c][index], {0, count});
        count = in.ue(el::esao_chroma_band_length[c][index], {0, count - first});
    }
    for (int i = first; i < first + count; ++i)
        set.offsets[i] = std::int16_t(in.se(el::esao_offset[c][i], kOffsetRange));
    return set;
}

CcsaoSet parseCcsaoSet(SyntaxReader& in, int c, int index) {
    CcsaoSet set;
    set.byEdge = in.flag(el::ccsao_class_type[c][index]);
    if (set.byEdge) {
        set.position = in.u(2, el::ccsao_edge_direction[c][index]);
        const int bands = in.u(2, el::ccsao_edge_band_index[c][index]);
        (bands < 2 ? set.lumaBands : set.chromaBands) = bands % 2 + 1;
        set.edgeThreshold = 2 * in.u(3, el::ccsao_edge_threshold_index[c][index]) + 2;
    } else {
        set.position = in.u(4, el::ccsao_position[c][index], {0, 8});
        set.lumaBands = in.u(4, el::ccsao_luma_band_num_minus1[c][index]) + 1;
        set.chromaBands = in.u(1, el::ccsao_chroma_band_num_minus1[c][index]) + 1;
    }
    for (int i = 0; i < set.lumaBands * set.chromaBands * (set.byEdge ? CcsaoSet::kEdgeClasses : 1); ++i)
        set.offsets.push_back(std::int16_t(in.se(el::ccsao_offset[c][i], kOffsetRange)));
    return set;
}

AlfFilter parseAlfFilter(SyntaxReader& in, int index, bool enhanced) {
    constexpr std::array kSmallShape{0, 3, 7, 8, 9, 11, 12, 13};
    constexpr ValueRange kTapRange{-1088, 1088};
    AlfFilter filter;
    const int pairs = enhanced ? 14 : int(kSmallShape.size());
    int centre = 0;
    for (int i = 0; i < pairs; ++i) {
        const int tap = in.se(el::alf_coeff[index][i], kTapRange);
        filter.taps[enhanced ? i : kSmallShape[i]] = std::int16_t(tap);
        centre -= 2 * tap;
    }
    centre += in.se(el::alf_coeff[index][pairs], kTapRange);
    if (enhanced)
        filter.shift += in.se(el::alf_coeff_shift[index], {-5, 4});
    filter.taps.back() = std::int16_t(centre + (1 << filter.shift));
    return filter;
}

void parseLumaAlf(SyntaxReader& in, bool enhanced, AlfParameters& alf) {
    const int regions = enhanced ? 64 : 16;
    const int count = in.ue(el::alf_filter_num_minus1, {0, regions - 1}) + 1;
    alf.filters[Luma].reserve(std::size_t(count));
    if (enhanced)
        alf.regionOrder = in.u(2, el::alf_region_order_index);
    int region = 0;
    for (int i = 0; i < count; ++i) {
        if (i > 0)
            region += in.ueIf(count < regions, el::alf_region_distance[i], {1, regions - 1 - region}, 1);
        alf.filters[Luma].push_back(parseAlfFilter(in, i, enhanced));
        alf.filters[Luma].back().firstRegion = std::uint8_t(region);
    }
}

} // namespace

DeblockingParameters parseDeblockingParameters(SyntaxReader& in, const SequenceHeader& sequence) {
    DeblockingParameters deblocking{.enabled = !in.flag(el::deblocking_filter_disable_flag)};
    if (!deblocking.enabled)
        return deblocking;
    deblocking.screenContent = sequence.high && in.flag(el::deblocking_filter_type);
    if (in.flag(el::deblocking_filter_parameter_flag)) {
        deblocking.alphaOffset = in.se(el::alpha_c_offset, {-64, 64});
        deblocking.betaOffset = in.se(el::beta_offset, {-64, 64});
    }
    if (sequence.high)
        deblocking.refinement = {parseEdgeRefinement(in, 0), parseEdgeRefinement(in, 1)};
    return deblocking;
}

std::array<OffsetSets<EsaoSet>, 3> parseEsaoParameters(SyntaxReader& in) {
    const auto scope = in.enter(el::esao_parameter_set);
    std::array<OffsetSets<EsaoSet>, 3> all;
    for (const Component c : {Luma, Cb, Cr}) {
        if (!in.flag(el::picture_esao_enable_flag[c]))
            continue;
        all[c].chosenByCtu = in.flag(el::picture_esao_lcu_control_flag[c]);
        const int count = in.uIf(all[c].chosenByCtu, 1, el::picture_esao_set_num_minus1[c], {0, 1}) + 1;
        for (int i = 0; i < count; ++i)
            all[c].sets.push_back(parseEsaoSet(in, c, i));
    }
    return all;
}

std::array<OffsetSets<CcsaoSet>, 3> parseCcsaoParameters(SyntaxReader& in) {
    const auto scope = in.enter(el::ccsao_parameter_set);
    std::array<OffsetSets<CcsaoSet>, 3> all;
    for (const Component c : {Cb, Cr}) {
        if (!in.flag(el::picture_ccsao_enable_flag[c]))
            continue;
        all[c].chosenByCtu = in.flag(el::picture_ccsao_lcu_control_flag[c]);
        const int count = in.uIf(all[c].chosenByCtu, 2, el::picture_ccsao_set_num_minus1[c], {0, 3}) + 1;
        for (int i = 0; i < count; ++i)
            all[c].sets.push_back(parseCcsaoSet(in, c, i));
    }
    return all;
}

AlfParameters parseAlfParameters(SyntaxReader& in, bool enhanced) {
    const auto scope = in.enter(el::alf_parameter_set);
    const std::array enabled{in.flag(el::picture_alf_enable_flag[Luma]), in.flag(el::picture_alf_enable_flag[Cb]),
                             in.flag(el::picture_alf_enable_flag[Cr])};
    AlfParameters alf;
    if (enabled[Luma])
        parseLumaAlf(in, enhanced, alf);
    for (const Component c : {Cb, Cr})
        if (enabled[c])
            alf.filters[c].push_back(parseAlfFilter(in, 0, enhanced));
    return alf;
}

} // namespace codeclens::avs3
