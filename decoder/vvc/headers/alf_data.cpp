#include "decoder/core/syntax_reader.h"
#include "decoder/vvc/headers/aps.h"
#include "decoder/vvc/headers/elements/aps.h"

namespace codeclens::vvc {
namespace {

template <std::size_t Taps>
void parseCoefficients(SyntaxReader& in, ElementRef magnitude, ElementRef sign, AlfFilter<Taps>& filter) {
    for (int j = 0; j < int(Taps); ++j) {
        const int value = in.ue(magnitude[j], {0, 128});
        filter.coefficients[j] = std::int16_t(value != 0 && in.flag(sign[j]) ? -value : value);
    }
}

template <std::size_t Taps>
void parseClipping(SyntaxReader& in, ElementRef index, AlfFilter<Taps>& filter) {
    for (int j = 0; j < int(Taps); ++j)
        filter.clipIndices[j] = std::uint8_t(in.u(2, index[j]));
}

void parseLumaFilters(SyntaxReader& in, AlfAps& alf) {
    const bool clip = in.flag(el::alf_luma_clip_flag);
    const int count = 1 + in.ue(el::alf_luma_num_filters_signalled_minus1, {0, kAlfClasses - 1});
    std::array<int, kAlfClasses> filterOfClass{};
    for (int i = 0; count > 1 && i < kAlfClasses; ++i)
        filterOfClass[i] = in.u(ceilLog2(count), el::alf_luma_coeff_delta_idx[i], {0, count - 1});
    std::array<AlfLumaFilter, kAlfClasses> filters{};
    for (int i = 0; i < count; ++i)
        parseCoefficients(in, el::alf_luma_coeff_abs[i], el::alf_luma_coeff_sign[i], filters[i]);
    for (int i = 0; clip && i < count; ++i)
        parseClipping(in, el::alf_luma_clip_idx[i], filters[i]);
    for (int i = 0; i < kAlfClasses; ++i)
        alf.luma[i] = filters[filterOfClass[i]];
}

void parseChromaFilters(SyntaxReader& in, AlfAps& alf) {
    const bool clip = in.flag(el::alf_chroma_clip_flag);
    const int count = 1 + in.ue(el::alf_chroma_num_alt_filters_minus1, {0, 7});
    for (int i = 0; i < count; ++i) {
        AlfChromaFilter& filter = alf.chroma.emplace_back();
        parseCoefficients(in, el::alf_chroma_coeff_abs[i], el::alf_chroma_coeff_sign[i], filter);
        if (clip)
            parseClipping(in, el::alf_chroma_clip_idx[i], filter);
    }
}

struct CrossComponentElements {
    ElementRef countMinus1;
    ElementRef magnitude;
    ElementRef sign;
};

std::vector<CcAlfFilter> parseCrossComponentFilters(SyntaxReader& in, const CrossComponentElements& elements) {
    std::vector<CcAlfFilter> filters(std::size_t(in.ue(elements.countMinus1, {0, 3})) + 1);
    for (int k = 0; k < int(filters.size()); ++k) {
        for (int j = 0; j < int(filters[k].size()); ++j) {
            const int value = (1 << in.u(3, elements.magnitude[k][j])) / 2;
            filters[k][j] = std::int16_t(value != 0 && in.flag(elements.sign[k][j]) ? -value : value);
        }
    }
    return filters;
}

} // namespace

// 7.3.2.18
AlfAps parseAlfData(SyntaxReader& in, bool chromaPresent) {
    const auto scope = in.enter(el::alf_data);
    AlfAps alf;
    alf.lumaFilterSignalled = in.flag(el::alf_luma_filter_signal_flag);
    const bool chroma = in.flagIf(chromaPresent, el::alf_chroma_filter_signal_flag);
    const bool crossCb = in.flagIf(chromaPresent, el::alf_cc_cb_filter_signal_flag);
    const bool crossCr = in.flagIf(chromaPresent, el::alf_cc_cr_filter_signal_flag);
    if (alf.lumaFilterSignalled)
        parseLumaFilters(in, alf);
    if (chroma)
        parseChromaFilters(in, alf);
    if (crossCb)
        alf.crossComponent[0] = parseCrossComponentFilters(
            in, {el::alf_cc_cb_filters_signalled_minus1, el::alf_cc_cb_mapped_coeff_abs, el::alf_cc_cb_coeff_sign});
    if (crossCr)
        alf.crossComponent[1] = parseCrossComponentFilters(
            in, {el::alf_cc_cr_filters_signalled_minus1, el::alf_cc_cr_mapped_coeff_abs, el::alf_cc_cr_coeff_sign});
    return alf;
}

} // namespace codeclens::vvc
