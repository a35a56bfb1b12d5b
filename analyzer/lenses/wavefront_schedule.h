#pragma once

#include "analyzer/lenses/wavefront_work.h"

#include <map>

// When each CTU would be decoded by threads that take a row each. Time counts in bins.

namespace codeclens {

inline constexpr int kStandardWavefrontThreads = 4;
/// Without wavefronts a CTU can predict from the one above and to the right, so its row must stay two behind.
inline constexpr int kLagWithoutWavefronts = 2;
inline constexpr std::string_view kScheduleAssumption =
    "A CTU takes as long as it has bins. Each row goes, in decode order, to the thread that is free first, and keeps "
    "it while it waits. A picture without wavefronts is scheduled as if it had them.";

struct ScheduleOptions {
    int threads = kStandardWavefrontThreads;
    std::optional<int> lag; ///< Empty for each picture's own.
    /// Whether a CTU waits only for the reference CTUs that it reads, rather than for all earlier pictures.
    bool overlapPictures = false;

    [[nodiscard]] int lagOf(const PictureWork& work) const {
        return lag.value_or(work.lag.value_or(kLagWithoutWavefronts));
    }
};

struct CtuTiming {
    int thread = 0;
    double start = 0;
    double end = 0;
    double stall = 0; ///< How long it waited for nothing but its bytes.
};

struct PictureSchedule {
    std::vector<CtuTiming> ctus;
    double start = 0;
    double end = 0;
};

/// Schedules pictures in decode order. A reference that it was not given counts as decoded.
class WavefrontScheduler {
public:
    explicit WavefrontScheduler(const ScheduleOptions& options);

    /// `arrivals` is empty, or tells for each CTU when its bytes are there.
    PictureSchedule add(const PictureWork& work, std::span<const double> arrivals = {});

    [[nodiscard]] const ScheduleOptions& options() const { return options_; }
    [[nodiscard]] std::uint64_t bins() const { return bins_; }
    [[nodiscard]] double end() const { return end_; }
    /// Over one thread; 1 where there was nothing to do.
    [[nodiscard]] double speedUp() const { return end_ > 0 ? double(bins_) / end_ : 1; }

private:
    struct Finished {
        int columns = 0;
        std::vector<double> cellEnds;
        double end = 0;
    };

    [[nodiscard]] double readyAt(const ReferenceRead& read) const;
    void remember(const PictureWork& work, const PictureSchedule& schedule);

    ScheduleOptions options_;
    std::vector<double> threadFree_;
    std::map<PictureIndex, Finished> finished_;
    std::uint64_t bins_ = 0;
    double end_ = 0;
};

} // namespace codeclens
