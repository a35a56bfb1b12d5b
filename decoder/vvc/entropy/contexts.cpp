#include "decoder/vvc/entropy/contexts.h"

namespace codeclens::vvc {

namespace {

ContextState stateOf(const ContextModel& model) {
    return {std::uint16_t(model.fastP1()), std::uint16_t(model.slowP1())};
}

class TwoRateModel : public ProbabilityModel {
public:
    [[nodiscard]] std::vector<ContextState> initialStates(ContextSeed seed) const override {
        std::vector<ContextState> states;
        for (const ContextModel& model : initialContexts(seed))
            states.push_back(stateOf(model));
        return states;
    }

    [[nodiscard]] int p1(ContextState state) const override { return int(ContextModel().withState(state).p1()); }

    [[nodiscard]] ContextState updated(ContextIndex context, ContextState state, bool bin) const override {
        ContextModel model = rates_[context].withState(state);
        model.update(bin);
        return stateOf(model);
    }

private:
    ContextModels rates_ = initialContexts({}); ///< The rates are the same for every seed.
};

} // namespace

ContextModel::ContextModel(int initValue, int shiftIdx, int sliceQp) {
    const int slope = (initValue >> 3) - 4;
    const int offset = (initValue & 7) * 18 + 1;
    const int state = std::clamp(((slope * (std::clamp(sliceQp, 0, 63) - 16)) >> 1) + offset, 1, 127);
    fast_ = std::uint16_t(state << 3);
    slow_ = std::uint16_t(state << 7);
    fastShift_ = std::uint16_t((shiftIdx >> 2) + 2);
    slowShift_ = std::uint16_t((shiftIdx & 3) + 3 + fastShift_);
}

ContextModel ContextModel::withState(ContextState state) const {
    ContextModel model = *this;
    model.fast_ = std::uint16_t(std::min((state.fastP1 + 16) / 32, 1023));
    model.slow_ = std::uint16_t(std::min((state.slowP1 + 1) / 2, 16383));
    return model;
}

ContextModels initialContexts(ContextSeed seed) {
    ContextModels models;
    std::size_t next = 0;
    for (const ContextSet& set : kContextSets)
        for (const auto& values : set.contexts)
            models[next++] = ContextModel(values[seed.table], values[3], seed.qp);
    return models;
}

const ProbabilityModel& probabilityModel() {
    static const TwoRateModel model;
    return model;
}

} // namespace codeclens::vvc
