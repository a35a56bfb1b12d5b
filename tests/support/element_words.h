#pragma once

#include <sstream>
#include <string>
#include <string_view>

// What the name and the meaning of a syntax element say about it.

namespace codeclens::test {

/// `words` has spaces between them.
inline bool hasWord(std::string_view name, std::string_view words) {
    const std::string padded = '_' + std::string(name) + '_';
    std::istringstream list{std::string(words)};
    for (std::string word; list >> word;)
        if (padded.find('_' + word + '_') != std::string::npos)
            return true;
    return false;
}

/// Whether the name says that the values stand for something other than an amount.
inline bool isEnumerated(std::string_view name) {
    constexpr std::string_view kKinds =
        "idc idx index type mode dir class format sign characteristics coefficients coeffs profile_id "
        "level_id colour_primaries quant_model rate_code start_code country_code flag flip";
    const bool derivedMode = name.find("PredMode") != std::string_view::npos;
    return hasWord(name, kKinds) || derivedMode;
}

/// A position in a list that the stream itself builds, or the number of a trained filter or of a parameter, is its own
/// name.
inline bool isPosition(std::string_view name) {
    constexpr std::string_view kPositions =
        "extension_data_flag merge_idx merge_subblock_idx ref_idx_l0 ref_idx_l1 "
        "collocated_ref_idx num_ref_idx mpm_idx rpl_idx "
        "ilrp_idx list_set_index cand_index cu_subtype_index reference_index recent_index awp_index "
        "order_index qp_offset_idx palette_idx_idc bin_idx filter_idx filter_alt_idx coeff_delta_idx mip_mode "
        "tile_idx_delta_val ols_idx ptl_idx params_idx hrd_idx delta_idx ref_pic_set_idx "
        "rem_intra_luma_pred_mode decoding_unit_idx op_idx lt_idx layer_set_idx rice_idx picture_index "
        "segmentation_idc sub_profile_idc filter_set_index code_extension_byte";
    return hasWord(name, kPositions);
}

inline bool isOneLine(std::string_view meaning) {
    return meaning.size() >= 6 && meaning.size() <= 130 && meaning.ends_with('.') &&
           meaning.find('\n') == std::string_view::npos;
}

} // namespace codeclens::test
