#pragma once

#include "decoder/core/syntax.h"

namespace codeclens::hevc::el {

inline constexpr Element video_parameter_set_rbsp{"video_parameter_set_rbsp",
                                                  "The layers and sub-layers of a sequence."};
inline constexpr Element vps_video_parameter_set_id{"vps_video_parameter_set_id",
                                                    "The id by which an SPS names this VPS."};
inline constexpr Element vps_base_layer_internal_flag{"vps_base_layer_internal_flag",
                                                      "The base layer is in this stream, not supplied from outside."};
inline constexpr Element vps_base_layer_available_flag{"vps_base_layer_available_flag",
                                                       "The base layer is there at all."};
inline constexpr Element vps_max_layers_minus1{"vps_max_layers_minus1", "Layers, minus 1."};
inline constexpr Element vps_reserved_0xffff_16bits{"vps_reserved_0xffff_16bits", "Reserved; ignored."};
inline constexpr Element vps_max_layer_id{"vps_max_layer_id", "The greatest layer id."};
inline constexpr Element vps_num_layer_sets_minus1{"vps_num_layer_sets_minus1",
                                                   "Sets of layers that can be extracted, minus 1."};
inline constexpr Element layer_id_included_flag{"layer_id_included_flag", "The set has the layer with this id."};
inline constexpr Element vps_num_hrd_parameters{"vps_num_hrd_parameters", "Buffer models that follow."};
inline constexpr Element hrd_layer_set_idx{"hrd_layer_set_idx", "The set of layers that the model describes."};
inline constexpr Element cprms_present_flag{"cprms_present_flag",
                                            "The model has its own common part; else it takes that of the one before."};
inline constexpr Element vps_extension_flag{"vps_extension_flag", "Extension data follows."};
inline constexpr Element vps_extension_data_flag{"vps_extension_data_flag",
                                                 "What the layers above the base layer need; not interpreted."};
inline constexpr Element vps_sub_layer_ordering_info_present_flag{"vps_sub_layer_ordering_info_present_flag",
                                                                  "Each sub-layer has buffer limits of its own."};
inline constexpr Element vps_max_dec_pic_buffering_minus1{
    "vps_max_dec_pic_buffering_minus1", "Pictures that the decoded picture buffer must hold, minus 1."};
inline constexpr Element vps_max_num_reorder_pics{"vps_max_num_reorder_pics",
                                                  "The most pictures decoded before a picture and output after it."};
inline constexpr Element vps_max_latency_increase_plus1{"vps_max_latency_increase_plus1",
                                                        "Limits how long a picture waits for output; 0 is no limit."};
inline constexpr Element vps_max_sub_layers_minus1{"vps_max_sub_layers_minus1", "Temporal sub-layers, minus 1."};
inline constexpr Element vps_temporal_id_nesting_flag{"vps_temporal_id_nesting_flag",
                                                      "Decoding can switch up to a higher sub-layer at any picture."};
inline constexpr Element vps_timing_info_present_flag{"vps_timing_info_present_flag", "The clock follows."};
inline constexpr Element vps_num_units_in_tick{"vps_num_units_in_tick", "Time units in a clock tick."};
inline constexpr Element vps_time_scale{"vps_time_scale", "Time units in a second."};
inline constexpr Element vps_poc_proportional_to_timing_flag{"vps_poc_proportional_to_timing_flag",
                                                             "A picture's POC is proportional to its output time."};
inline constexpr Element vps_num_ticks_poc_diff_one_minus1{"vps_num_ticks_poc_diff_one_minus1",
                                                           "Clock ticks in one step of the POC, minus 1."};

} // namespace codeclens::hevc::el
