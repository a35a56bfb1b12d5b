#pragma once

#include "analyzer/stream.h"

namespace codeclens {

/// Where a stream's times come from.
enum class TimeSource : std::uint8_t { Timestamps, FrameRate, Assumed };

/// In Hz, for a stream that tells no time at all.
inline constexpr double kAssumedFrameRate = 25;

std::string_view idOf(TimeSource source);   ///< "frame_rate"
std::string describe(TimeSource source);    ///< "by the signalled frame rate"
std::string rateText(double bitsPerSecond); ///< "1.25 Mbit/s"
std::optional<double> frameRateOf(const SequenceSummary& sequence);
/// The frame rate by a container's timestamps, if there are any.
std::optional<Ratio> stampedRateOf(const StreamIndex& index);

/// The bits of a stream's pictures over decoding time, which counts in seconds from the first picture. The bits of an
/// access unit are spread evenly up to the next one. Rates are in bits a second.
class BitRate {
public:
    struct Peak {
        double rate = 0;
        PictureIndex picture = 0;
    };

    /// Needs at least one picture.
    explicit BitRate(const StreamIndex& index);

    [[nodiscard]] TimeSource timeSource() const { return source_; }
    [[nodiscard]] double duration() const { return moments_.back().time; }
    [[nodiscard]] double average() const { return moments_.back().bitsBefore / duration(); }
    /// Access units a second.
    [[nodiscard]] double pictureRate() const { return double(moments_.size() - 1) / duration(); }

    [[nodiscard]] double startOf(PictureIndex picture) const { return momentOf(picture)->time; }
    [[nodiscard]] double endOf(PictureIndex picture) const { return momentOf(picture)[1].time; }
    /// The first picture of the access unit at that time, or of the nearest.
    [[nodiscard]] PictureIndex pictureAt(double time) const { return momentAt(time)->firstPicture; }

    /// Over the window that ends with a picture, or over the first window where that would begin too early. A window
    /// of 0 is the picture's own time.
    [[nodiscard]] double upTo(PictureIndex picture, double window) const;
    /// The first of the highest of these.
    [[nodiscard]] Peak peak(double window) const;
    /// Over one window after the other. The last can be shorter.
    [[nodiscard]] std::vector<double> series(double window) const;

private:
    /// The start of an access unit, or the end of the stream.
    struct Moment {
        PictureIndex firstPicture = 0;
        double time = 0;
        double bitsBefore = 0;
    };

    bool followTimestamps(const ContainerSummary& container);
    void followFrameRate(const StreamIndex& index);
    [[nodiscard]] const Moment* momentOf(PictureIndex picture) const;
    [[nodiscard]] const Moment* momentAt(double time) const;
    [[nodiscard]] double between(double begin, double end) const;

    TimeSource source_ = TimeSource::Timestamps;
    std::vector<Moment> moments_;
};

} // namespace codeclens
