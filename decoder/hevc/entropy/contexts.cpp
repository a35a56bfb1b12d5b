#include "decoder/hevc/entropy/contexts.h"

namespace codeclens::hevc {

namespace {

constexpr int kCertain = 32768;

/// The states step by a constant factor from 0.5 down towards 0.01875.
const std::array<std::uint16_t, ContextModel::kStateCount>& lpsProbabilities() {
    static const auto table = [] {
        std::array<std::uint16_t, ContextModel::kStateCount> all{};
        for (std::size_t i = 0; i < all.size(); ++i)
            all[i] = std::uint16_t(std::lround(0.5 * kCertain * std::pow(0.01875 / 0.5, double(i) / 63)));
        all[0] -= 1; // Tells the two even states apart.
        return all;
    }();
    return table;
}

ContextState stateOf(ContextModel model) {
    return {std::uint16_t(model.p1()), std::uint16_t(model.p1())};
}

class StateMachineModel : public ProbabilityModel {
public:
    StateMachineModel() {
        const auto& steps = lpsProbabilities();
        std::size_t index = steps.size() - 1;
        for (int lps = 0; lps <= kCertain / 2; ++lps) {
            if (index > 0 && steps[index - 1] - lps < lps - steps[index])
                --index;
            nearestIndex_[lps] = std::uint8_t(index);
        }
    }

    [[nodiscard]] std::vector<ContextState> initialStates(ContextSeed seed) const override {
        std::vector<ContextState> states;
        for (const ContextModel& model : initialContexts(seed))
            states.push_back(stateOf(model));
        return states;
    }

    [[nodiscard]] int p1(ContextState state) const override { return int(nearest(state).p1()); }

    [[nodiscard]] ContextState updated(ContextIndex /*context*/, ContextState state, bool bin) const override {
        ContextModel model = nearest(state);
        model.update(bin);
        return stateOf(model);
    }

private:
    [[nodiscard]] ContextModel nearest(ContextState state) const {
        const int ofOne = std::min<int>(state.slowP1, kCertain);
        return {nearestIndex_[std::min(ofOne, kCertain - ofOne)], ofOne > kCertain / 2};
    }

    std::array<std::uint8_t, kCertain / 2 + 1> nearestIndex_{};
};

} // namespace

unsigned ContextModel::p1() const {
    const unsigned lps = lpsProbabilities()[state_ >> 1];
    return mostProbable() ? kCertain - lps : lps;
}

ContextModels initialContexts(ContextSeed seed) {
    ContextModels models;
    std::size_t next = 0;
    for (const ContextSet& set : kContextSets) {
        for (const auto& values : set.contexts) {
            const int slope = (values[seed.table] >> 4) * 5 - 45;
            const int offset = (values[seed.table] & 15) * 8 - 16;
            const int state = std::clamp(((slope * std::clamp<int>(seed.qp, 0, 51)) >> 4) + offset, 1, 126);
            models[next++] = state > 63 ? ContextModel(state - 64, true) : ContextModel(63 - state, false);
        }
    }
    return models;
}

const ProbabilityModel& probabilityModel() {
    static const StateMachineModel model;
    return model;
}

} // namespace codeclens::hevc
