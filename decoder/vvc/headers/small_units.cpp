#include "decoder/vvc/headers/small_units.h"

#include "decoder/core/headers/unit_parsing.h"
#include "decoder/core/syntax_reader.h"
#include "decoder/vvc/headers/elements/small_units.h"
#include "decoder/vvc/headers/profile_tier_level.h"

namespace codeclens::vvc {

// 7.3.2.1
void parseDecodingCapability(SyntaxReader& in) {
    const auto scope = in.enter(el::decoding_capability_information_rbsp);
    in.u(4, el::dci_reserved_zero_4bits);
    const int count = in.u(4, el::dci_num_ptls_minus1) + 1;
    for (int i = 0; i < count; ++i)
        parseProfileTierLevel(in, true, 0);
    if (in.flag(el::dci_extension_flag))
        in.extensionData(el::dci_extension_data_flag);
    in.trailingBits();
}

// 7.3.2.2
void parseOperatingPoint(SyntaxReader& in) {
    const auto scope = in.enter(el::operating_point_information_rbsp);
    const bool olsPresent = in.flag(el::opi_ols_info_present_flag);
    const bool htidPresent = in.flag(el::opi_htid_info_present_flag);
    if (olsPresent)
        in.ue32(el::opi_ols_idx);
    if (htidPresent)
        in.u(3, el::opi_htid_plus1);
    if (in.flag(el::opi_extension_flag))
        in.extensionData(el::opi_extension_data_flag);
    in.trailingBits();
}

// 7.3.2.10
void parseAccessUnitDelimiter(SyntaxReader& in) {
    const auto scope = in.enter(el::access_unit_delimiter_rbsp);
    in.flag(el::aud_irap_or_gdr_flag);
    in.u(3, el::aud_pic_type);
    in.trailingBits();
}

// 7.3.2.11, 7.3.2.12
void parseEndUnit(SyntaxReader& in, NalType type) {
    const auto scope = in.enter(type == NalType::EndOfSequence ? el::end_of_seq_rbsp : el::end_of_bitstream_rbsp);
    parseIgnoredUnit(in);
}

// 7.3.2.13
void parseFiller(SyntaxReader& in) {
    const auto scope = in.enter(el::filler_data_rbsp);
    in.extensionData(el::fd_ff_byte);
    in.trailingBits();
}

} // namespace codeclens::vvc
