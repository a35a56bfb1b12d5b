#include "decoder/vvc/headers/nal_header.h"

#include "decoder/core/syntax_reader.h"
#include "decoder/vvc/headers/elements/nal_header.h"
#include "decoder/vvc/headers/nal_types.h"

namespace codeclens::vvc {

// 7.3.1.2
NalHeader parseNalHeader(SyntaxReader& in) {
    const auto scope = in.enter(el::nal_unit_header);
    NalHeader nal;
    in.u(1, el::forbidden_zero_bit, {0, 0});
    nal.reservedBit = in.flag(el::nuh_reserved_zero_bit);
    nal.layerId = in.u(6, el::nuh_layer_id);
    nal.type = NalType(in.u(5, el::nal_unit_type));
    nal.temporalId = in.u(3, el::nuh_temporal_id_plus1, {1, kMaxSublayers}) - 1;
    return nal;
}

const Term& termOf(NalType type) {
    return kNalTypes[std::size_t(type)];
}

UnitRole roleOf(NalType type) {
    if (isSlice(type))
        return UnitRole::Slice;
    if (type >= NalType::Opi && type <= NalType::SuffixAps)
        return UnitRole::ParameterSet;
    if (type == NalType::PrefixSei || type == NalType::SuffixSei)
        return UnitRole::Supplemental;
    return type == NalType::PictureHeader ? UnitRole::PictureHeader : UnitRole::Other;
}

} // namespace codeclens::vvc
