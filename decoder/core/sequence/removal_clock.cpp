#include "decoder/core/sequence/removal_clock.h"

namespace codeclens {

std::optional<Removal> RemovalClock::next(const Timing& timing, const RemovalMessages& messages) {
    constexpr double kInitialDelayHertz = 90'000;
    if (!timing.schedule || !timing.pictureRate() || !messages.delay || !(period_ || messages.period)) {
        period_.reset();
        return std::nullopt;
    }
    // The delay is a counter that wraps around. Where it leaps back instead, two streams have been joined.
    const std::uint64_t range = std::uint64_t{1} << messages.delay->bits;
    const std::uint64_t step = (messages.delay->ticks - ticks_ - 1) % range + 1;
    const bool leapsBack = messages.delay->ticks <= ticks_ && 2 * step > range;
    Removal removal{.schedule = *timing.schedule,
                    .restarts = messages.period && (!period_ || messages.period->concatenation || leapsBack)};
    ticks_ += step;
    removal.time = removal.restarts ? messages.period->initialDelay / kInitialDelayHertz
                                    : periodStart_ + double(ticks_) * timing.unitsInTick / timing.timeScale;
    if (messages.period) {
        period_ = messages.period;
        periodStart_ = removal.time;
        ticks_ = 0;
    }
    const double lead = double(period_->initialDelay) + (messages.period ? 0 : period_->initialOffset);
    removal.earliestArrival = removal.time - lead / kInitialDelayHertz;
    return removal;
}

} // namespace codeclens
