#include "decoder/vvc/entropy/contexts.h"

namespace codeclens::vvc {

ContextModel::ContextModel(int initValue, int shiftIdx, int sliceQp) {
    const int slope = (initValue >> 3) - 4;
    const int offset = (initValue & 7) * 18 + 1;
    const int state = std::clamp(((slope * (std::clamp(sliceQp, 0, 63) - 16)) >> 1) + offset, 1, 127);
    fast_ = std::uint16_t(state << 3);
    slow_ = std::uint16_t(state << 7);
    fastShift_ = std::uint16_t((shiftIdx >> 2) + 2);
    slowShift_ = std::uint16_t((shiftIdx & 3) + 3 + fastShift_);
}

ContextModels initialContexts(int initType, int sliceQp) {
    ContextModels models;
    std::size_t next = 0;
    for (const ContextSet& set : kContextSets)
        for (const auto& values : set.contexts)
            models[next++] = ContextModel(values[initType], values[3], sliceQp);
    return models;
}

std::span<const ContextDescription> contextDescriptions() {
    static constexpr auto kDescriptions = [] {
        std::array<ContextDescription, kContextCount> all{};
        std::size_t next = 0;
        for (const ContextSet& set : kContextSets)
            for (std::size_t increment = 0; increment < set.contexts.size(); ++increment)
                all[next++] = {set.name, int(increment)};
        return all;
    }();
    return kDescriptions;
}

} // namespace codeclens::vvc
