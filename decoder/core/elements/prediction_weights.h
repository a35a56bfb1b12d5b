#pragma once

#include "decoder/core/syntax.h"

namespace codeclens::el {

inline constexpr Element luma_log2_weight_denom{"luma_log2_weight_denom", "Log2 of the neutral luma weight."};
inline constexpr Element delta_chroma_log2_weight_denom{"delta_chroma_log2_weight_denom",
                                                        "Log2 of the neutral chroma weight, less that of luma."};
inline constexpr Element luma_weight_l0_flag{"luma_weight_l0_flag", "The list 0 entry has a luma weight and offset."};
inline constexpr Element chroma_weight_l0_flag{"chroma_weight_l0_flag",
                                               "The list 0 entry has chroma weights and offsets."};
inline constexpr Element delta_luma_weight_l0{"delta_luma_weight_l0", "The luma weight, less the neutral weight."};
inline constexpr Element luma_offset_l0{"luma_offset_l0", "What is added to the luma prediction, at 8 bits."};
inline constexpr Element delta_chroma_weight_l0{"delta_chroma_weight_l0",
                                                "The chroma weight, less the neutral weight."};
inline constexpr Element delta_chroma_offset_l0{"delta_chroma_offset_l0",
                                                "The chroma offset, less the one that keeps mid-grey in place."};
inline constexpr Element luma_weight_l1_flag{"luma_weight_l1_flag", "The list 1 entry has a luma weight and offset."};
inline constexpr Element chroma_weight_l1_flag{"chroma_weight_l1_flag",
                                               "The list 1 entry has chroma weights and offsets."};
inline constexpr Element delta_luma_weight_l1{"delta_luma_weight_l1", "The luma weight, less the neutral weight."};
inline constexpr Element luma_offset_l1{"luma_offset_l1", "What is added to the luma prediction, at 8 bits."};
inline constexpr Element delta_chroma_weight_l1{"delta_chroma_weight_l1",
                                                "The chroma weight, less the neutral weight."};
inline constexpr Element delta_chroma_offset_l1{"delta_chroma_offset_l1",
                                                "The chroma offset, less the one that keeps mid-grey in place."};

} // namespace codeclens::el
