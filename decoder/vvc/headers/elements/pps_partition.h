#pragma once

#include "decoder/core/syntax.h"

namespace codeclens::vvc::el {

inline constexpr Element pps_num_exp_slices_in_tile{"pps_num_exp_slices_in_tile",
                                                    "Slice heights that are listed for the tile; 0 is one slice."};
inline constexpr Element pps_exp_slice_height_in_ctus_minus1{"pps_exp_slice_height_in_ctus_minus1",
                                                             "A slice's CTU rows, minus 1; the last one repeats."};
inline constexpr Element pps_num_slices_in_pic_minus1{"pps_num_slices_in_pic_minus1", "Slices, minus 1."};
inline constexpr Element pps_tile_idx_delta_present_flag{"pps_tile_idx_delta_present_flag",
                                                         "Each slice says where the next one starts."};
inline constexpr Element pps_slice_width_in_tiles_minus1{"pps_slice_width_in_tiles_minus1",
                                                         "The slice's tile columns, minus 1."};
inline constexpr Element pps_slice_height_in_tiles_minus1{"pps_slice_height_in_tiles_minus1",
                                                          "The slice's tile rows, minus 1."};
inline constexpr Element pps_tile_idx_delta_val{"pps_tile_idx_delta_val",
                                                "From this slice's first tile to the next slice's."};
inline constexpr std::array<std::string_view, 3> kPpsLog2CtuSizeMinus5Names{"32", "64", "128"};
inline constexpr Element pps_log2_ctu_size_minus5{
    "pps_log2_ctu_size_minus5", "Log2 of a CTU's side, minus 5, as in the SPS.", kPpsLog2CtuSizeMinus5Names};
inline constexpr Element pps_num_exp_tile_columns_minus1{"pps_num_exp_tile_columns_minus1",
                                                         "Tile widths that are listed, minus 1."};
inline constexpr Element pps_num_exp_tile_rows_minus1{"pps_num_exp_tile_rows_minus1",
                                                      "Tile heights that are listed, minus 1."};
inline constexpr Element pps_tile_column_width_minus1{"pps_tile_column_width_minus1",
                                                      "A tile column's width in CTUs, minus 1; the last one repeats."};
inline constexpr Element pps_tile_row_height_minus1{"pps_tile_row_height_minus1",
                                                    "A tile row's height in CTUs, minus 1; the last one repeats."};
inline constexpr Element NumTileColumns{"NumTileColumns", "Tile columns."};
inline constexpr Element NumTileRows{"NumTileRows", "Tile rows."};
inline constexpr Element pps_loop_filter_across_tiles_enabled_flag{"pps_loop_filter_across_tiles_enabled_flag",
                                                                   "Loop filters may cross tile edges."};
inline constexpr Element pps_rect_slice_flag{"pps_rect_slice_flag", "Slices are rectangles, not runs of tiles."};
inline constexpr Element pps_single_slice_per_subpic_flag{"pps_single_slice_per_subpic_flag",
                                                          "Each subpicture is one slice."};
inline constexpr Element pps_loop_filter_across_slices_enabled_flag{"pps_loop_filter_across_slices_enabled_flag",
                                                                    "Loop filters may cross slice edges."};

} // namespace codeclens::vvc::el
