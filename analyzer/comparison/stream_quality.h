#pragma once

#include "analyzer/comparison/distortion.h"
#include "analyzer/comparison/fitted_yuv.h"

namespace codeclens::comparison {

struct PictureQuality {
    PictureIndex picture = 0;
    std::uint64_t frame = 0; ///< Of the source.
    std::uint64_t bits = 0;  ///< Of its units.
    PlaneDistortions distortion;
};

struct StreamQuality {
    std::vector<PictureQuality> pictures; ///< In output order.
    std::uint64_t bits = 0;
    PlaneDistortions distortion;     ///< Its PSNR is that of the mean squared error, as in FFmpeg.
    std::vector<std::string> doubts; ///< Sentences on why this may be the wrong source.
    std::vector<Diagnostic> diagnostics;

    /// The mean of the pictures' PSNR, which encoders print.
    [[nodiscard]] double meanPsnr(Component component) const;
};

/// Gets events of Detail::Blocks, in decode order.
using MeasuredPictureVisitor = std::function<void(const InspectedPicture&, const DistortionMeter&)>;

/// Throws Cancelled or InputError.
StreamQuality measureQuality(const FittedYuv& source, RecordRange pictures, const MeasuredPictureVisitor& visitor = {},
                             const Task& task = {});

} // namespace codeclens::comparison
