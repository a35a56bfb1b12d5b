#include "decoder/vvc/headers/parameter_sets.h"

namespace codeclens::vvc {

void ParameterSets::store(Vps vps) {
    const int id = vps.id;
    vps_.replace(id, std::make_shared<Vps>(std::move(vps)));
}

void ParameterSets::store(const Aps& aps) {
    if (const auto* filters = std::get_if<AlfAps>(&aps.data))
        alf_.replace(aps.id, std::make_shared<AlfAps>(*filters));
    else if (const auto* mapping = std::get_if<LmcsAps>(&aps.data))
        lmcs_.replace(aps.id, std::make_shared<LmcsAps>(*mapping));
    else if (const auto* matrices = std::get_if<ScalingListAps>(&aps.data))
        scalingLists_.replace(aps.id, std::make_shared<ScalingListAps>(*matrices));
}

} // namespace codeclens::vvc
