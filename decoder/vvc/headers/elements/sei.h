#pragma once

#include "decoder/core/syntax.h"
#include "decoder/vvc/headers/elements/profile_tier_level.h"

namespace codeclens::vvc::el {

inline constexpr Element subpic_level_info{"subpic_level_info",
                                           "The levels that extracted subpictures would conform to."};
inline constexpr Element sli_num_ref_levels_minus1{"sli_num_ref_levels_minus1", "Reference levels, minus 1."};
inline constexpr Element sli_cbr_constraint_flag{"sli_cbr_constraint_flag",
                                                 "Extracted subpictures have a constant bit rate."};
inline constexpr Element sli_explicit_fraction_present_flag{"sli_explicit_fraction_present_flag",
                                                            "Each subpicture's share is listed."};
inline constexpr Element sli_num_subpics_minus1{"sli_num_subpics_minus1", "Subpictures, minus 1."};
inline constexpr Element sli_max_sublayers_minus1{"sli_max_sublayers_minus1",
                                                  "Sublayers that the message covers, minus 1."};
inline constexpr Element sli_sublayer_info_present_flag{"sli_sublayer_info_present_flag",
                                                        "Each sublayer has its own levels."};
inline constexpr Element sli_alignment_zero_bit{"sli_alignment_zero_bit", "Padding."};
inline constexpr Element sli_non_subpic_layers_fraction{
    "sli_non_subpic_layers_fraction", "The share of the level for layers without subpictures, in 1/256."};
inline constexpr Element sli_ref_level_idc{"sli_ref_level_idc", "The level that the shares are of.", kLevelNames};
inline constexpr Element sli_ref_level_fraction_minus1{"sli_ref_level_fraction_minus1",
                                                       "A subpicture's share of the level in 1/256, minus 1."};
inline constexpr Element sn_ols_flag{"sn_ols_flag", "The messages apply to output layer sets, not layers."};
inline constexpr Element sn_subpic_flag{"sn_subpic_flag", "The messages apply to some subpictures only."};
inline constexpr Element sn_num_olss_minus1{"sn_num_olss_minus1", "Output layer sets, minus 1."};
inline constexpr Element sn_ols_idx_delta_minus1{"sn_ols_idx_delta_minus1",
                                                 "The step to the next set's index, minus 1."};
inline constexpr Element sn_all_layers_flag{"sn_all_layers_flag", "The messages apply to this layer and all above it."};
inline constexpr Element sn_num_layers_minus1{"sn_num_layers_minus1", "Layers, minus 1."};
inline constexpr Element sn_layer_id{"sn_layer_id", "A further layer."};
inline constexpr Element sn_num_subpics_minus1{"sn_num_subpics_minus1", "Subpictures, minus 1."};
inline constexpr Element sn_subpic_id_len_minus1{"sn_subpic_id_len_minus1", "Bits in a subpicture id, minus 1."};
inline constexpr Element sn_subpic_id{"sn_subpic_id", "A subpicture that they apply to."};
inline constexpr Element scalable_nesting{"scalable_nesting",
                                          "Messages for particular layers, layer sets or subpictures."};
inline constexpr Element sn_num_seis_minus1{"sn_num_seis_minus1", "Nested messages, minus 1."};
inline constexpr Element sn_zero_bit{"sn_zero_bit", "Padding."};

} // namespace codeclens::vvc::el
