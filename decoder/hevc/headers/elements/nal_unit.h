#pragma once

#include "decoder/core/syntax.h"
#include "decoder/hevc/headers/nal_types.h"

namespace codeclens::hevc::el {

inline constexpr Element nal_unit_header{"nal_unit_header", "What the unit holds, and its layer and sub-layer."};
inline constexpr Element forbidden_zero_bit{"forbidden_zero_bit",
                                            "Always 0; a network may set it to mark a damaged unit."};
inline constexpr Element nal_unit_type{"nal_unit_type", "What the unit holds.", kNalTypeNames};
inline constexpr Element nuh_layer_id{"nuh_layer_id", "The layer that the unit belongs to; only layer 0 is decoded."};
inline constexpr Element nuh_temporal_id_plus1{"nuh_temporal_id_plus1", "The temporal sub-layer, plus 1."};
inline constexpr Element slice_segment_layer_rbsp{"slice_segment_layer_rbsp", "A slice segment."};
inline constexpr Element slice_segment_data_bytes{"slice_segment_data",
                                                  "The arithmetically coded CTUs, and the trailing bits."};
inline constexpr Element access_unit_delimiter_rbsp{"access_unit_delimiter_rbsp",
                                                    "Starts the pictures of one instant."};
inline constexpr std::array<std::string_view, 3> kPicTypeNames{"I", "P, I", "B, P, I"};
inline constexpr Element pic_type{"pic_type", "The slice types that may occur.", kPicTypeNames};
inline constexpr Element end_of_seq_rbsp{"end_of_seq_rbsp", "The next picture starts a new sequence."};
inline constexpr Element end_of_bitstream_rbsp{"end_of_bitstream_rbsp", "Whatever follows is a new bitstream."};
inline constexpr Element filler_data_rbsp{"filler_data_rbsp", "Bytes that only raise the bit rate."};
inline constexpr Element ff_byte{"ff_byte", "Filler."};

} // namespace codeclens::hevc::el
