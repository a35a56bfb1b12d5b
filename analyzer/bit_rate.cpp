#include "analyzer/bit_rate.h"

#include "analyzer/input/container_summary.h"

#include <fmt/core.h>

#include <cmath>

namespace codeclens {

namespace {

/// A step in time that is longer than both of these is a break in the timestamps, and no pause.
constexpr double kLongestPause = 10;
constexpr double kLongestPauseInPictures = 100;
/// Sums of times are not exact, so less than this is no time.
constexpr double kInstant = 1e-6;

bool beginsAccessUnit(const StreamIndex& index, PictureIndex picture) {
    if (picture == 0)
        return true;
    if (index.pictures[picture].summary.layer > index.pictures[picture - 1].summary.layer)
        return false;
    return !index.container || !index.container->times[picture].presentation ||
           index.container->times[picture] != index.container->times[picture - 1];
}

/// Turns times of presentation into times of decoding. Where the clock restarts, the parts stay apart.
void sortBetweenBreaks(std::span<double> times) {
    auto begin = times.begin();
    for (auto at = begin; at != times.end(); ++at) {
        const bool last = at + 1 == times.end();
        if (last || at[1] == *begin || at[1] < *at - kLongestPause) {
            std::sort(begin, at + 1);
            begin = at + 1;
        }
    }
}

} // namespace

std::string_view idOf(TimeSource source) {
    return std::array{"timestamps", "frame_rate", "assumed"}.at(std::size_t(source));
}

std::string describe(TimeSource source) {
    if (source == TimeSource::Assumed)
        return fmt::format("assuming {} Hz where no frame rate is signalled", kAssumedFrameRate);
    return source == TimeSource::Timestamps ? "by the container's timestamps" : "by the signalled frame rate";
}

std::string rateText(double bitsPerSecond) {
    return bitsPerSecond < 1e6 ? fmt::format("{:.1f} kbit/s", bitsPerSecond / 1e3)
                               : fmt::format("{:.2f} Mbit/s", bitsPerSecond / 1e6);
}

std::optional<double> frameRateOf(const SequenceSummary& sequence) {
    if (!sequence.frameRate || sequence.frameRate->numerator == 0 || sequence.frameRate->denominator == 0)
        return std::nullopt;
    return double(sequence.frameRate->numerator) / sequence.frameRate->denominator;
}

std::optional<Ratio> stampedRateOf(const StreamIndex& index) {
    if (!index.container || index.pictures.empty())
        return std::nullopt;
    const BitRate rate(index);
    const double hertz = rate.pictureRate();
    if (rate.timeSource() != TimeSource::Timestamps || !(hertz >= 1e-3 && hertz < 1e6))
        return std::nullopt;
    // Timestamps are rounded, so a usual rate is taken where it is within a millisecond over the whole stream.
    const auto whole = std::uint32_t(std::lround(hertz));
    const auto errorOf = [&](Ratio usual) {
        return std::abs(double(usual.numerator) / usual.denominator / hertz - 1) * rate.duration();
    };
    const Ratio ntsc{1000 * whole, 1001};
    const Ratio usual = errorOf(ntsc) < errorOf({whole, 1}) ? ntsc : Ratio{whole, 1};
    return whole > 0 && errorOf(usual) <= 1e-3 ? usual : Ratio{std::uint32_t(std::lround(1000 * hertz)), 1000};
}

BitRate::BitRate(const StreamIndex& index) {
    double bits = 0;
    for (PictureIndex picture = 0; picture < index.pictures.size(); ++picture) {
        if (beginsAccessUnit(index, picture))
            moments_.push_back({.firstPicture = picture, .bitsBefore = bits});
        bits += 8 * double(index.pictures[picture].bytes);
    }
    moments_.push_back({.firstPicture = PictureIndex(index.pictures.size()), .bitsBefore = bits});
    if (!index.container || !followTimestamps(*index.container))
        followFrameRate(index);
}

bool BitRate::followTimestamps(const ContainerSummary& container) {
    std::vector<std::size_t> stamped;
    std::vector<double> times;
    bool hasDecodeTimes = false;
    for (std::size_t i = 0; i + 1 < moments_.size(); ++i) {
        const Timestamps& stamps = container.times[moments_[i].firstPicture];
        hasDecodeTimes = hasDecodeTimes || (stamps.decode && stamps.decode != stamps.presentation);
        if (const std::optional<double> time = container.seconds(stamps.decode ? stamps.decode : stamps.presentation)) {
            stamped.push_back(i);
            times.push_back(*time);
        }
    }
    if (!hasDecodeTimes)
        sortBetweenBreaks(times);

    // From each access unit to the next. Those without a timestamp share the time up to the next that has one.
    std::vector<double> steps(moments_.size() - 1);
    for (std::size_t i = 1; i < stamped.size(); ++i)
        std::fill(&steps[stamped[i - 1]], &steps[stamped[i]],
                  (times[i] - times[i - 1]) / double(stamped[i] - stamped[i - 1]));
    std::vector<double> known = steps;
    std::erase_if(known, [](double step) { return step < kInstant; });
    if (known.empty())
        return false;
    const auto median = known.begin() + std::ssize(known) / 2;
    std::ranges::nth_element(known, median);
    const double longest = std::max(kLongestPause, kLongestPauseInPictures * *median);
    for (std::size_t i = 0; i < steps.size(); ++i)
        moments_[i + 1].time = moments_[i].time + (steps[i] < kInstant || steps[i] > longest ? *median : steps[i]);
    return true;
}

void BitRate::followFrameRate(const StreamIndex& index) {
    source_ = TimeSource::FrameRate;
    for (std::size_t i = 0; i + 1 < moments_.size(); ++i) {
        const auto& sequence = index.pictures[moments_[i].firstPicture].summary.sequence;
        const std::optional<double> rate = sequence ? frameRateOf(*sequence) : std::nullopt;
        if (!rate)
            source_ = TimeSource::Assumed;
        moments_[i + 1].time = moments_[i].time + std::max(1 / rate.value_or(kAssumedFrameRate), kInstant);
    }
}

const BitRate::Moment* BitRate::momentOf(PictureIndex picture) const {
    if (picture < moments_.size() - 1 && moments_[picture].firstPicture == picture)
        return &moments_[picture];
    return &std::ranges::upper_bound(moments_.begin() + 1, moments_.end() - 1, picture, {}, &Moment::firstPicture)[-1];
}

const BitRate::Moment* BitRate::momentAt(double time) const {
    // At a steady rate this spares the search.
    if (time >= 0 && time < duration()) {
        const auto guess = std::size_t(time * pictureRate());
        for (std::size_t i = std::max<std::size_t>(guess, 1) - 1; i <= guess + 1 && i + 1 < moments_.size(); ++i) {
            if (moments_[i].time <= time && time < moments_[i + 1].time)
                return &moments_[i];
        }
    }
    return &std::ranges::upper_bound(moments_.begin() + 1, moments_.end() - 1, time, {}, &Moment::time)[-1];
}

double BitRate::between(double begin, double end) const {
    const auto bitsBefore = [this](double time) {
        const Moment* at = momentAt(time);
        return std::lerp(at[0].bitsBefore, at[1].bitsBefore, (time - at[0].time) / (at[1].time - at[0].time));
    };
    return (bitsBefore(end) - bitsBefore(begin)) / (end - begin);
}

double BitRate::upTo(PictureIndex picture, double window) const {
    if (window <= 0)
        return between(startOf(picture), endOf(picture));
    const double begin = std::max(endOf(picture) - window, 0.0);
    return between(begin, std::min(begin + window, duration()));
}

BitRate::Peak BitRate::peak(double window) const {
    constexpr double kRoundingError = 1e-9;
    Peak highest;
    for (const Moment& moment : std::span(moments_).first(moments_.size() - 1)) {
        // The pictures within the first window all have its rate. It ends with the last of them.
        const bool inFirstWindow = (&moment)[1].time <= window + kInstant;
        const double rate = upTo(moment.firstPicture, window);
        if (inFirstWindow || rate > highest.rate * (1 + kRoundingError))
            highest = {rate, moment.firstPicture};
    }
    return highest;
}

std::vector<double> BitRate::series(double window) const {
    std::vector<double> rates;
    for (double begin = 0; rates.empty() || begin < duration() - kInstant; begin = window * double(rates.size()))
        rates.push_back(between(begin, std::min(begin + window, duration())));
    return rates;
}

} // namespace codeclens
