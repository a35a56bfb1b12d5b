#pragma once

#include "decoder/core/syntax.h"

namespace codeclens::vvc::el {

inline constexpr Element decoding_capability_information_rbsp{
    "decoding_capability_information_rbsp", "The most that any sequence of the stream asks of a decoder."};
inline constexpr Element dci_reserved_zero_4bits{"dci_reserved_zero_4bits", "Reserved; ignored."};
inline constexpr Element dci_num_ptls_minus1{"dci_num_ptls_minus1", "Profile, tier and level structures, minus 1."};
inline constexpr Element dci_extension_flag{"dci_extension_flag", "Extension data follows."};
inline constexpr Element dci_extension_data_flag{"dci_extension_data_flag",
                                                 "Data of a later version of the standard; ignored."};
inline constexpr Element operating_point_information_rbsp{"operating_point_information_rbsp",
                                                          "The layers and sublayers that are meant to be decoded."};
inline constexpr Element opi_ols_info_present_flag{"opi_ols_info_present_flag", "An output layer set is named."};
inline constexpr Element opi_htid_info_present_flag{"opi_htid_info_present_flag", "A highest sublayer is named."};
inline constexpr Element opi_ols_idx{"opi_ols_idx", "The output layer set to decode."};
inline constexpr Element opi_htid_plus1{"opi_htid_plus1", "Sublayers in the stream; 0 is random access pictures only."};
inline constexpr Element opi_extension_flag{"opi_extension_flag", "Extension data follows."};
inline constexpr Element opi_extension_data_flag{"opi_extension_data_flag",
                                                 "Data of a later version of the standard; ignored."};
inline constexpr Element access_unit_delimiter_rbsp{"access_unit_delimiter_rbsp",
                                                    "Starts the pictures of one instant."};
inline constexpr Element aud_irap_or_gdr_flag{"aud_irap_or_gdr_flag", "Decoding can start at this access unit."};
inline constexpr std::array<std::string_view, 3> kAudPicTypeNames{"I", "P, I", "B, P, I"};
inline constexpr Element aud_pic_type{"aud_pic_type", "The slice types that may occur.", kAudPicTypeNames};
inline constexpr Element end_of_seq_rbsp{"end_of_seq_rbsp", "The layer's next picture starts a new sequence."};
inline constexpr Element end_of_bitstream_rbsp{"end_of_bitstream_rbsp", "Whatever follows is a new bitstream."};
inline constexpr Element filler_data_rbsp{"filler_data_rbsp", "Bytes that only raise the bit rate."};
inline constexpr Element fd_ff_byte{"fd_ff_byte", "Filler."};

} // namespace codeclens::vvc::el
