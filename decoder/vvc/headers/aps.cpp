#include "decoder/vvc/headers/aps.h"

#include "decoder/core/syntax_reader.h"
#include "decoder/vvc/headers/elements/aps.h"

namespace codeclens::vvc {
namespace {

enum class ApsType : std::uint8_t { Alf, Lmcs, ScalingList };

} // namespace

// 7.3.2.6
Aps parseAps(SyntaxReader& in) {
    const auto scope = in.enter(el::adaptation_parameter_set_rbsp);
    Aps aps;
    const auto type = ApsType(in.u(3, el::aps_params_type));
    if (type > ApsType::ScalingList) {
        in.skipRest(el::aps_reserved_data);
        return aps;
    }
    aps.id = in.u(5, el::aps_adaptation_parameter_set_id, {0, type == ApsType::Lmcs ? 3 : 7});
    const bool chroma = in.flag(el::aps_chroma_present_flag);
    if (type == ApsType::Alf)
        aps.data = parseAlfData(in, chroma);
    else if (type == ApsType::Lmcs)
        aps.data = parseLmcsData(in, chroma);
    else
        aps.data = parseScalingListData(in, chroma);
    if (in.flag(el::aps_extension_flag))
        in.extensionData(el::aps_extension_data_flag);
    in.trailingBits();
    return aps;
}

} // namespace codeclens::vvc
