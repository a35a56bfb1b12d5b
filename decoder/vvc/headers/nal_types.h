#pragma once

#include "decoder/core/syntax.h"

#include <algorithm>

namespace codeclens::vvc {

/// Table 5, by nal_unit_type.
inline constexpr std::array<Term, 32> kNalTypes{{
    {"TRAIL_NUT", "A slice of an ordinary picture."},
    {"STSA_NUT", "A slice of a picture at which decoding can switch up to its sublayer."},
    {"RADL_NUT", "A slice of a leading picture that decodes after random access."},
    {"RASL_NUT", "A slice of a leading picture that is skipped after random access."},
    {"RSV_VCL_4", "Reserved; ignored."},
    {"RSV_VCL_5", "Reserved; ignored."},
    {"RSV_VCL_6", "Reserved; ignored."},
    {"IDR_W_RADL", "A slice of a picture that starts a sequence and may have leading pictures."},
    {"IDR_N_LP", "A slice of a picture that starts a sequence and has no leading pictures."},
    {"CRA_NUT", "A slice of an intra picture at which decoding can start."},
    {"GDR_NUT", "A slice of a picture that starts a gradual refresh."},
    {"RSV_IRAP_11", "Reserved; ignored."},
    {"OPI_NUT", "Operating point information."},
    {"DCI_NUT", "Decoding capability information."},
    {"VPS_NUT", "Video parameter set."},
    {"SPS_NUT", "Sequence parameter set."},
    {"PPS_NUT", "Picture parameter set."},
    {"PREFIX_APS_NUT", "Adaptation parameter set, in force at once."},
    {"SUFFIX_APS_NUT", "Adaptation parameter set, in force from the next picture."},
    {"PH_NUT", "Picture header."},
    {"AUD_NUT", "Access unit delimiter."},
    {"EOS_NUT", "End of sequence."},
    {"EOB_NUT", "End of bitstream."},
    {"PREFIX_SEI_NUT", "Supplemental information before a picture's slices."},
    {"SUFFIX_SEI_NUT", "Supplemental information after a picture's slices."},
    {"FD_NUT", "Filler data."},
    {"RSV_NVCL_26", "Reserved; ignored."},
    {"RSV_NVCL_27", "Reserved; ignored."},
    {"UNSPEC_28", "Left to applications; ignored."},
    {"UNSPEC_29", "Left to applications; ignored."},
    {"UNSPEC_30", "Left to applications; ignored."},
    {"UNSPEC_31", "Left to applications; ignored."},
}};

inline constexpr auto kNalTypeNames = [] {
    std::array<std::string_view, kNalTypes.size()> names;
    std::transform(kNalTypes.begin(), kNalTypes.end(), names.begin(), [](const Term& term) { return term.name; });
    return names;
}();

} // namespace codeclens::vvc
