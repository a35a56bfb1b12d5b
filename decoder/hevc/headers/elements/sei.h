#pragma once

#include "decoder/core/syntax.h"
#include "decoder/core/value_names.h"

namespace codeclens::hevc::el {

inline constexpr Element recovery_point{"recovery_point", "Decoding can start here, and is right after some pictures."};
inline constexpr Element recovery_poc_cnt{"recovery_poc_cnt",
                                          "The POC from which pictures are right, less this picture's."};
inline constexpr Element exact_match_flag{"exact_match_flag", "They are then exact, not merely close."};
inline constexpr Element broken_link_flag{
    "broken_link_flag", "Pictures before that may look badly wrong, even when decoded from earlier on."};
inline constexpr Element display_orientation{"display_orientation", "How to turn the pictures for display."};
inline constexpr Element display_orientation_cancel_flag{"display_orientation_cancel_flag",
                                                         "Ends the earlier orientation."};
inline constexpr Element hor_flip{"hor_flip", "Left and right are mirrored.", kNoYesNames};
inline constexpr Element ver_flip{"ver_flip", "Top and bottom are mirrored.", kNoYesNames};
inline constexpr Element anticlockwise_rotation{"anticlockwise_rotation",
                                                "The turn after that, in 1/65536 of a circle."};
inline constexpr Element display_orientation_persistence_flag{"display_orientation_persistence_flag",
                                                              "It holds for later pictures too."};
inline constexpr Element active_parameter_sets{"active_parameter_sets", "The parameter sets that the sequence uses."};
inline constexpr Element active_video_parameter_set_id{"active_video_parameter_set_id", "Its VPS."};
inline constexpr Element self_contained_cvs_flag{"self_contained_cvs_flag",
                                                 "The sequence has all the parameter sets that it needs."};
inline constexpr Element no_parameter_set_update_flag{"no_parameter_set_update_flag",
                                                      "No parameter set changes within it."};
inline constexpr Element num_sps_ids_minus1{"num_sps_ids_minus1", "SPSs in use, minus 1."};
inline constexpr Element active_seq_parameter_set_id{"active_seq_parameter_set_id",
                                                     "One of them; the first is the base layer's."};
inline constexpr Element decoded_picture_hash{"decoded_picture_hash", "What the decoded samples must hash to."};
inline constexpr std::array<std::string_view, 3> kHashTypeNames{"MD5", "CRC", "checksum"};
inline constexpr Element hash_type{"hash_type", "The kind of hash.", kHashTypeNames};
inline constexpr Element picture_md5{"picture_md5", "A byte of the component's MD5."};
inline constexpr Element picture_crc{"picture_crc", "The component's CRC."};
inline constexpr Element picture_checksum{"picture_checksum", "The component's checksum."};
inline constexpr Element reserved_hash{"sei_payload", "A kind of hash that is reserved."};
inline constexpr Element scalable_nesting{"scalable_nesting", "Messages that apply to some layers or sub-layers only."};
inline constexpr Element bitstream_subset_flag{"bitstream_subset_flag",
                                               "They apply to streams that are extracted from this one."};
inline constexpr Element nesting_op_flag{"nesting_op_flag", "Their targets are operating points, not layers."};
inline constexpr Element default_op_flag{"default_op_flag", "The first is the one that this unit's header gives."};
inline constexpr Element nesting_num_ops_minus1{"nesting_num_ops_minus1", "Operating points, minus 1."};
inline constexpr Element nesting_max_temporal_id_plus1{"nesting_max_temporal_id_plus1",
                                                       "The operating point's highest sub-layer, plus 1."};
inline constexpr Element nesting_op_idx{"nesting_op_idx", "The operating point's set of layers."};
inline constexpr Element all_layers_flag{"all_layers_flag", "They apply to this layer and all above it."};
inline constexpr Element nesting_no_op_max_temporal_id_plus1{"nesting_no_op_max_temporal_id_plus1",
                                                             "The highest sub-layer that they apply to, plus 1."};
inline constexpr Element nesting_num_layers_minus1{"nesting_num_layers_minus1", "Layers that they apply to, minus 1."};
inline constexpr Element nesting_layer_id{"nesting_layer_id", "One of those layers."};
inline constexpr Element nesting_zero_bit{"nesting_zero_bit", "Padding."};

} // namespace codeclens::hevc::el
