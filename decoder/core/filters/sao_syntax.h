#pragma once

#include "decoder/core/component_depths.h"
#include "decoder/core/entropy/context_sets.h"
#include "decoder/core/filters/sample_adaptive_offset.h"
#include "decoder/core/value_names.h"

namespace codeclens {

namespace sao_values {
inline constexpr auto kTypes = std::to_array<std::string_view>({"off", "band", "edge"});
inline constexpr auto kDirections =
    std::to_array<std::string_view>({"horizontal", "vertical", "135 degrees", "45 degrees"});
} // namespace sao_values

/// The elements of sao(), which H.265 and H.266 name alike but for the sign.
template <typename CodedElement>
struct SaoElements {
    Element structure{"sao", "The sample adaptive offset parameters of a CTU."};
    CodedElement mergeLeft{{"sao_merge_left_flag", "The CTU takes its offsets from the one on its left."},
                           "sao_merge_flag"};
    CodedElement mergeUp{{"sao_merge_up_flag", "The CTU takes its offsets from the one above."}, "sao_merge_flag"};
    CodedElement lumaType{{"sao_type_idx_luma", "How luma samples are sorted into classes.", sao_values::kTypes},
                          "sao_type_idx"};
    CodedElement chromaType{{"sao_type_idx_chroma", "How chroma samples are sorted into classes.", sao_values::kTypes},
                            "sao_type_idx"};
    Element magnitude{"sao_offset_abs", "The size of one class's offset."};
    Element sign;
    Element band{"sao_band_position", "The first of the four bands, out of 32, that get an offset."};
    Element lumaDirection{"sao_eo_class_luma",
                          "The direction in which luma samples are compared with their neighbours.",
                          sao_values::kDirections};
    Element chromaDirection{"sao_eo_class_chroma",
                            "The direction in which chroma samples are compared with their neighbours.",
                            sao_values::kDirections};

    consteval explicit SaoElements(std::string_view signName)
        : sign{signName, "The sign of one band's offset.", kSignNames} {}
};

struct SaoSetting {
    std::array<bool, 3> enabled{};
    std::array<int, 3> log2Scale{};
    ComponentDepths depths;
};

template <typename Reader, typename Elements>
void parseSaoComponent(Reader& in, const Elements& el, const SaoSetting& setting, Component c, CtuSao& all) {
    SaoParameters& sao = all[c];
    if (c == Cr)
        sao = all[Cb];
    else
        sao.type = SaoParameters::Type(in.truncatedUnary(c == Luma ? el.lumaType : el.chromaType, 2));
    if (sao.type == SaoParameters::Type::Off)
        return;

    const int largest = (1 << (std::min(setting.depths[c], 10) - 5)) - 1;
    for (int i = 0; i < 4; ++i)
        sao.offsets[i] = std::int16_t(in.bypassUnary(el.magnitude[c][i], largest) << setting.log2Scale[c]);
    for (int i = 0; i < 4; ++i) {
        // Edge offsets always smooth: they raise valleys and lower peaks.
        const bool negative =
            sao.type == SaoParameters::Type::Edge ? i >= 2 : sao.offsets[i] != 0 && in.bypassFlag(el.sign[c][i]);
        sao.offsets[i] = std::int16_t(negative ? -sao.offsets[i] : sao.offsets[i]);
    }
    if (sao.type == SaoParameters::Type::Band)
        sao.bandOrDirection = in.fixedLength(el.band[c], 5);
    else if (c != Cr)
        sao.bandOrDirection = in.fixedLength(c == Luma ? el.lumaDirection : el.chromaDirection, 2);
}

/// A neighbour is null where it is not available.
template <typename Reader, typename Elements>
CtuSao parseSao(Reader& in, const Elements& el, const SaoSetting& setting, const CtuSao* left, const CtuSao* above) {
    const auto scope = in.enter(el.structure);
    if (left && in.flag(el.mergeLeft))
        return *left;
    if (above && in.flag(el.mergeUp))
        return *above;
    CtuSao sao{};
    for (const Component c : {Luma, Cb, Cr})
        if (setting.enabled[c])
            parseSaoComponent(in, el, setting, c, sao);
    return sao;
}

} // namespace codeclens
