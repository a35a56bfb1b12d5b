#include "decoder/avs3/entropy/contexts.h"

namespace codeclens::avs3 {

namespace {

/// ContextState::pace holds the schedule, counted from 1, above the age.
constexpr int kAgeBits = 5;

class LogarithmicModel : public ProbabilityModel {
public:
    [[nodiscard]] std::vector<ContextState> initialStates(ContextSeed seed) const override {
        std::vector<ContextState> states(kContextCount, ContextModel(Schedule(seed.table)).state());
        return states;
    }

    [[nodiscard]] int p1(ContextState state) const override { return ContextModel(state).estimate().p1(); }

    [[nodiscard]] int jointP1(ContextState state, ContextState partner) const override {
        return jointEstimate(ContextModel(state).estimate(), ContextModel(partner).estimate()).p1();
    }

    [[nodiscard]] ContextState updated(ContextIndex /*context*/, ContextState state, bool bin) const override {
        ContextModel model(state);
        model.update(bin);
        return model.state();
    }
};

} // namespace

ContextModel::ContextModel(ContextState state)
    : age_(state.pace & ((1 << kAgeBits) - 1)), likelyValue_(state.fastP1 + state.slowP1 > 32768) {
    if (const int schedule = state.pace >> kAgeBits; schedule > 0) {
        schedule_ = Schedule(std::min(schedule - 1, int(Schedule::HighInter)));
    } else {
        // A state made up outside the decoder has settled, and only the High profile has two estimates.
        schedule_ = state.fastP1 == state.slowP1 ? Schedule::Main : Schedule::HighInter;
        age_ = kPaces[int(schedule_)].oldest;
    }
    setAge(age_);
    const auto unlikely = [&](int p1) {
        return std::uint16_t(std::clamp(((likelyValue_ ? 32768 - p1 : p1) + 8) / 16, 1, int(kHalf)));
    };
    fast_ = unlikely(state.fastP1);
    slow_ = unlikely(state.slowP1);
}

ContextState ContextModel::state() const {
    return {std::uint16_t(Estimate{likelyValue_, fast_}.p1()), std::uint16_t(Estimate{likelyValue_, slow_}.p1()),
            std::uint8_t((int(schedule_) + 1) << kAgeBits | age_)};
}

std::span<const ContextDescription> contextDescriptions() {
    static constexpr auto kDescriptions = [] {
        std::array<ContextDescription, kContextCount> all{};
        std::size_t next = 0;
        for (const ContextSet& set : kContextSets)
            for (int increment = 0; increment < set.count; ++increment)
                all[next++] = {set.name, increment};
        return all;
    }();
    return kDescriptions;
}

const ProbabilityModel& probabilityModel() {
    static const LogarithmicModel model;
    return model;
}

} // namespace codeclens::avs3
