#pragma once

#include "decoder/core/buffers.h"

// What parameter sets say about the decoded and the coded picture buffer. A field named `...Bit` is where an element
// starts in its unit, for a diagnostic to point at.

namespace codeclens {

class SyntaxReader;

struct DpbParameters {
    int size = 16; ///< In pictures, the current one included.
    int maxNumReorderPics = 15;
    std::uint32_t maxLatencyIncreasePlus1 = 0;
    std::uint64_t sizeBit = 0;
};

/// The size less 1, the reordering and the latency.
using DpbElements = std::array<ElementRef, 3>;

/// Returns those of the highest sublayer.
DpbParameters parseDpbSublayers(SyntaxReader& in, const DpbElements& elements, int maxSublayer, bool everySublayer);

/// Of the highest sublayer.
struct Timing {
    std::uint32_t unitsInTick = 0;
    std::uint32_t timeScale = 0;
    int ticksPerPicture = 1;
    /// The first one: that which counts all units, where the stream has both kinds.
    std::optional<DeliverySchedule> schedule;
    std::uint64_t clockBit = 0;
    std::uint64_t bitRateBit = 0;
    std::uint64_t bufferSizeBit = 0;

    [[nodiscard]] std::optional<Ratio> pictureRate() const;
};

Timing parseClock(SyntaxReader& in, ElementRef unitsInTick, ElementRef timeScale);

/// What the syntax of a sublayer's schedules depends on.
struct ScheduleShape {
    bool nalPresent = false;
    bool vclPresent = false;
    bool decodingUnits = false;
    int bitRateScale = 0;
    int bufferSizeScale = 0;
    int count = 1;
};

/// One sublayer's schedules of both kinds, into `timing`. With `sublayer`, that is the elements' first subscript.
void parseSchedules(SyntaxReader& in, const ScheduleShape& shape, bool lowDelay, ElementRef structure,
                    std::optional<int> sublayer, Timing& timing);

/// What the SEI messages before a picture say about its removal from the coded buffer.
struct RemovalMessages {
    /// For the schedule that Timing has.
    struct Period {
        std::uint32_t initialDelay = 0; ///< At 90 kHz, as is the offset.
        std::uint32_t initialOffset = 0;
        bool concatenation = false;
    };
    struct Delay {
        std::uint64_t ticks = 0; ///< Since the start of a buffering period, modulo 2 to the power of `bits`.
        int bits = 0;
    };

    std::optional<Period> period;
    std::optional<Delay> delay;

    void update(const RemovalMessages& later) {
        period = later.period ? later.period : period;
        delay = later.delay ? later.delay : delay;
    }
};

} // namespace codeclens
