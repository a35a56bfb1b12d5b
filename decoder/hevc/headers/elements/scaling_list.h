#pragma once

#include "decoder/core/syntax.h"

namespace codeclens::hevc::el {

inline constexpr Element scaling_list_data{"scaling_list_data",
                                           "The matrices that weight the quantiser's step by frequency."};
inline constexpr std::array<std::string_view, 2> kScalingListPredModeFlagNames{"copied", "coded"};
inline constexpr Element scaling_list_pred_mode_flag{"scaling_list_pred_mode_flag", "How the matrix is given.",
                                                     kScalingListPredModeFlagNames};
inline constexpr Element scaling_list_pred_matrix_id_delta{
    "scaling_list_pred_matrix_id_delta", "How far back the matrix to copy is; 0 is the default matrix."};
inline constexpr Element scaling_list_dc_coef_minus8{"scaling_list_dc_coef_minus8",
                                                     "The factor for the DC coefficient, minus 8."};
inline constexpr Element scaling_list_delta_coef{"scaling_list_delta_coef",
                                                 "The next factor in diagonal order, less the one before."};

} // namespace codeclens::hevc::el
