#pragma once

#include "decoder/core/syntax.h"

namespace codeclens::vvc::el {

inline constexpr Element sps_subpic_ctu_top_left_x{"sps_subpic_ctu_top_left_x", "The subpicture's first CTU column."};
inline constexpr Element sps_subpic_ctu_top_left_y{"sps_subpic_ctu_top_left_y", "The subpicture's first CTU row."};
inline constexpr Element sps_subpic_width_minus1{"sps_subpic_width_minus1", "The subpicture's width in CTUs, minus 1."};
inline constexpr Element sps_subpic_height_minus1{"sps_subpic_height_minus1",
                                                  "The subpicture's height in CTUs, minus 1."};
inline constexpr Element sps_independent_subpics_flag{"sps_independent_subpics_flag",
                                                      "No prediction or filter crosses a subpicture's edge."};
inline constexpr Element sps_subpic_same_size_flag{"sps_subpic_same_size_flag",
                                                   "All subpictures have the size of the first."};
inline constexpr Element sps_subpic_treated_as_pic_flag{"sps_subpic_treated_as_pic_flag",
                                                        "Prediction treats the subpicture's edges as picture edges."};
inline constexpr Element sps_loop_filter_across_subpic_enabled_flag{"sps_loop_filter_across_subpic_enabled_flag",
                                                                    "Loop filters may cross the subpicture's edges."};
inline constexpr Element sps_subpic_info_present_flag{"sps_subpic_info_present_flag", "The subpictures follow."};
inline constexpr Element sps_num_subpics_minus1{"sps_num_subpics_minus1", "Subpictures, minus 1."};
inline constexpr Element sps_subpic_id_len_minus1{"sps_subpic_id_len_minus1", "Bits in a subpicture id, minus 1."};
inline constexpr Element sps_subpic_id_mapping_explicitly_signalled_flag{
    "sps_subpic_id_mapping_explicitly_signalled_flag", "Subpicture ids are listed, here or in the PPS."};
inline constexpr Element sps_subpic_id_mapping_present_flag{"sps_subpic_id_mapping_present_flag",
                                                            "The subpicture ids follow."};
inline constexpr Element sps_subpic_id{"sps_subpic_id", "The id by which slices name the subpicture."};

} // namespace codeclens::vvc::el
