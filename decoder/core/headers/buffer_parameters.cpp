#include "decoder/core/headers/buffer_parameters.h"

#include "decoder/core/elements/schedules.h"
#include "decoder/core/syntax_reader.h"

#include <fmt/core.h>

#include <numeric>
#include <utility>

namespace codeclens {

DpbParameters parseDpbSublayers(SyntaxReader& in, const DpbElements& elements, int maxSublayer, bool everySublayer) {
    // Wider than the standards allow: these values steer only the output, so a stream that overstates them decodes.
    constexpr ValueRange kPictures{0, 255};
    const auto& [sizeMinus1, reordering, latency] = elements;
    DpbParameters dpb;
    for (int i = everySublayer ? 0 : maxSublayer; i <= maxSublayer; ++i) {
        dpb.size = 1 + in.ue(sizeMinus1[i], kPictures);
        dpb.sizeBit = in.lastElementBit();
        dpb.maxNumReorderPics = in.ue(reordering[i], kPictures);
        if (i == maxSublayer && dpb.maxNumReorderPics >= dpb.size)
            in.report(Severity::Warning,
                      fmt::format("{} exceeds {}", reordering.element->name, sizeMinus1.element->name));
        dpb.maxLatencyIncreasePlus1 = in.ue32(latency[i]);
    }
    dpb.size = std::max(dpb.size, dpb.maxNumReorderPics + 1);
    return dpb;
}

std::optional<Ratio> Timing::pictureRate() const {
    const std::uint64_t duration = std::uint64_t{unitsInTick} * std::uint64_t(ticksPerPicture);
    if (duration == 0 || timeScale == 0)
        return std::nullopt;
    const std::uint64_t common = std::gcd(duration, std::uint64_t{timeScale});
    if (!std::in_range<std::uint32_t>(duration / common))
        return std::nullopt;
    return Ratio{std::uint32_t(timeScale / common), std::uint32_t(duration / common)};
}

Timing parseClock(SyntaxReader& in, ElementRef unitsInTick, ElementRef timeScale) {
    Timing timing;
    timing.unitsInTick = in.u32(32, unitsInTick);
    timing.timeScale = in.u32(32, timeScale);
    timing.clockBit = in.lastElementBit();
    if (timing.unitsInTick == 0 || timing.timeScale == 0)
        in.report(Severity::Warning, fmt::format("{} or {} is 0", unitsInTick.element->name, timeScale.element->name));
    return timing;
}

void parseSchedules(SyntaxReader& in, const ScheduleShape& shape, bool lowDelay, ElementRef structure,
                    std::optional<int> sublayer, Timing& timing) {
    const int kinds = int(shape.nalPresent) + int(shape.vclPresent);
    for (int kind = 0; kind < kinds; ++kind) {
        const auto scope = in.enter(structure);
        for (int j = 0; j < shape.count; ++j) {
            const auto at = [&](const Element& element) { return sublayer ? element[*sublayer][j] : element[j]; };
            DeliverySchedule schedule{.lowDelay = lowDelay, .slicesOnly = !shape.nalPresent};
            schedule.bitRate = (std::uint64_t{in.ue32(at(el::bit_rate_value_minus1))} + 1) << (6 + shape.bitRateScale);
            const std::uint64_t bitRateBit = in.lastElementBit();
            schedule.size = (std::uint64_t{in.ue32(at(el::cpb_size_value_minus1))} + 1) << (4 + shape.bufferSizeScale);
            const std::uint64_t bufferSizeBit = in.lastElementBit();
            if (shape.decodingUnits) {
                in.ue32(at(el::cpb_size_du_value_minus1));
                in.ue32(at(el::bit_rate_du_value_minus1));
            }
            schedule.constantRate = in.flag(at(el::cbr_flag));
            if (kind == 0 && j == 0) {
                timing.schedule = schedule;
                timing.bitRateBit = bitRateBit;
                timing.bufferSizeBit = bufferSizeBit;
            }
        }
    }
}

} // namespace codeclens
