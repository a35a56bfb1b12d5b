#pragma once

#include "decoder/core/syntax.h"

#include <algorithm>

namespace codeclens::hevc {

/// Table 7-1, by nal_unit_type.
inline constexpr std::array<Term, 64> kNalTypes{{
    {"TRAIL_N", "A slice of an ordinary picture; its sub-layer never refers to it."},
    {"TRAIL_R", "A slice of an ordinary picture."},
    {"TSA_N",
     "A slice of a picture at which decoding can switch up to any higher sub-layer; its sub-layer never refers to it."},
    {"TSA_R", "A slice of a picture at which decoding can switch up to any higher sub-layer."},
    {"STSA_N",
     "A slice of a picture at which decoding can switch up to its sub-layer; its sub-layer never refers to it."},
    {"STSA_R", "A slice of a picture at which decoding can switch up to its sub-layer."},
    {"RADL_N", "A slice of a leading picture that decodes after random access; its sub-layer never refers to it."},
    {"RADL_R", "A slice of a leading picture that decodes after random access."},
    {"RASL_N", "A slice of a leading picture that is skipped after random access; its sub-layer never refers to it."},
    {"RASL_R", "A slice of a leading picture that is skipped after random access."},
    {"RSV_VCL_N10", "Reserved; ignored."},
    {"RSV_VCL_R11", "Reserved; ignored."},
    {"RSV_VCL_N12", "Reserved; ignored."},
    {"RSV_VCL_R13", "Reserved; ignored."},
    {"RSV_VCL_N14", "Reserved; ignored."},
    {"RSV_VCL_R15", "Reserved; ignored."},
    {"BLA_W_LP", "A slice of a picture at a splice, which may have leading pictures of both kinds."},
    {"BLA_W_RADL", "A slice of a picture at a splice, which may have leading pictures that decode."},
    {"BLA_N_LP", "A slice of a picture at a splice, which has no leading pictures."},
    {"IDR_W_RADL", "A slice of a picture that starts a sequence and may have leading pictures."},
    {"IDR_N_LP", "A slice of a picture that starts a sequence and has no leading pictures."},
    {"CRA_NUT", "A slice of an intra picture at which decoding can start."},
    {"RSV_IRAP_VCL22", "Reserved; ignored."},
    {"RSV_IRAP_VCL23", "Reserved; ignored."},
    {"RSV_VCL24", "Reserved; ignored."},
    {"RSV_VCL25", "Reserved; ignored."},
    {"RSV_VCL26", "Reserved; ignored."},
    {"RSV_VCL27", "Reserved; ignored."},
    {"RSV_VCL28", "Reserved; ignored."},
    {"RSV_VCL29", "Reserved; ignored."},
    {"RSV_VCL30", "Reserved; ignored."},
    {"RSV_VCL31", "Reserved; ignored."},
    {"VPS_NUT", "Video parameter set."},
    {"SPS_NUT", "Sequence parameter set."},
    {"PPS_NUT", "Picture parameter set."},
    {"AUD_NUT", "Access unit delimiter."},
    {"EOS_NUT", "End of sequence."},
    {"EOB_NUT", "End of bitstream."},
    {"FD_NUT", "Filler data."},
    {"PREFIX_SEI_NUT", "Supplemental information before a picture's slices."},
    {"SUFFIX_SEI_NUT", "Supplemental information after a picture's slices."},
    {"RSV_NVCL41", "Reserved; ignored."},
    {"RSV_NVCL42", "Reserved; ignored."},
    {"RSV_NVCL43", "Reserved; ignored."},
    {"RSV_NVCL44", "Reserved; ignored."},
    {"RSV_NVCL45", "Reserved; ignored."},
    {"RSV_NVCL46", "Reserved; ignored."},
    {"RSV_NVCL47", "Reserved; ignored."},
    {"UNSPEC48", "Left to applications; ignored."},
    {"UNSPEC49", "Left to applications; ignored."},
    {"UNSPEC50", "Left to applications; ignored."},
    {"UNSPEC51", "Left to applications; ignored."},
    {"UNSPEC52", "Left to applications; ignored."},
    {"UNSPEC53", "Left to applications; ignored."},
    {"UNSPEC54", "Left to applications; ignored."},
    {"UNSPEC55", "Left to applications; ignored."},
    {"UNSPEC56", "Left to applications; ignored."},
    {"UNSPEC57", "Left to applications; ignored."},
    {"UNSPEC58", "Left to applications; ignored."},
    {"UNSPEC59", "Left to applications; ignored."},
    {"UNSPEC60", "Left to applications; ignored."},
    {"UNSPEC61", "Left to applications; ignored."},
    {"UNSPEC62_DOVI_RPU", "Left to applications; Dolby Vision has its metadata here. Not decoded."},
    {"UNSPEC63_DOVI_EL", "Left to applications; Dolby Vision has its enhancement layer here. Not decoded."},
}};

inline constexpr auto kNalTypeNames = [] {
    std::array<std::string_view, kNalTypes.size()> names{};
    std::transform(kNalTypes.begin(), kNalTypes.end(), names.begin(), [](const Term& type) { return type.name; });
    return names;
}();

} // namespace codeclens::hevc
