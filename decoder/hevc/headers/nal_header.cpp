#include "decoder/hevc/headers/nal_header.h"

#include "decoder/core/syntax_reader.h"
#include "decoder/hevc/headers/elements/nal_unit.h"

namespace codeclens::hevc {

// 7.3.1.2
NalHeader parseNalHeader(SyntaxReader& in) {
    const auto scope = in.enter(el::nal_unit_header);
    NalHeader nal;
    in.u(1, el::forbidden_zero_bit, {0, 0});
    nal.type = NalType(in.u(6, el::nal_unit_type));
    nal.layerId = in.u(6, el::nuh_layer_id);
    nal.temporalId = in.u(3, el::nuh_temporal_id_plus1, {1, kMaxSublayers}) - 1;
    return nal;
}

const Term& termOf(NalType type) {
    return kNalTypes[std::size_t(type)];
}

UnitRole roleOf(NalType type) {
    if (isSlice(type))
        return UnitRole::Slice;
    if (type >= NalType::Vps && type <= NalType::Pps)
        return UnitRole::ParameterSet;
    return type == NalType::PrefixSei || type == NalType::SuffixSei ? UnitRole::Supplemental : UnitRole::Other;
}

} // namespace codeclens::hevc
