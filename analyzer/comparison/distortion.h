#pragma once

#include "analyzer/comparison/sample_pair.h"

namespace codeclens::comparison {

/// Sums over samples, so that those of planes and pictures can be added. Without samples, the figures are NaN.
struct Distortion {
    std::uint64_t samples = 0;
    std::uint64_t squaredError = 0;
    double noise = 0;      ///< The squared error over the square of the highest sample value.
    double similarity = 0; ///< SSIM times the samples.

    /// In dB; infinite without any error.
    [[nodiscard]] double psnr() const;
    /// NaN where a plane is smaller than a window.
    [[nodiscard]] double ssim() const { return similarity / double(samples); }
    void operator+=(const Distortion& other);
};

struct PlaneDistortions {
    std::array<Distortion, 3> planes; ///< By Component.

    [[nodiscard]] Distortion all() const;
    void operator+=(const PlaneDistortions& other);
};

/// Measures any area of a pair. SSIM is the mean over unweighted windows of 8x8 samples that lie 4 apart, as in FFmpeg.
class DistortionMeter {
public:
    explicit DistortionMeter(SamplePair pair);

    [[nodiscard]] const SamplePair& pair() const { return pair_; }
    /// An area takes the windows inside it. In a direction in which none fits, it takes those that overlap it.
    [[nodiscard]] PlaneDistortions measure(const Rect& area, Channels channels = Channels::All) const;

private:
    struct Windows {
        Size count;
        std::vector<float> ssim; ///< In raster order.
    };

    [[nodiscard]] double ssimOf(const Rect& planeArea, Component component) const;

    SamplePair pair_;
    std::array<Windows, 3> windows_;
};

} // namespace codeclens::comparison
