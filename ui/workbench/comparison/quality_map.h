#pragma once

#include "analyzer/comparison/distortion.h"
#include "ui/workbench/comparison/difference_image.h"

namespace codeclens::ui {

class PictureView;

/// One picture against its source.
struct MeasuredPicture {
    MeasuredPicture(comparison::SamplePair pair, const PictureEvents& events);

    comparison::DistortionMeter meter;
    comparison::PlaneDistortions whole;
    std::vector<comparison::PlaneDistortions> blocks; ///< As in the events.
};

/// The overlay that shows where a picture departs from its source.
class QualityMap {
public:
    enum class Kind : std::uint8_t { Errors, Psnr, Ssim, None };

    /// `measured` gives null for a picture that is not measured.
    QualityMap(PictureView& view, std::function<const MeasuredPicture*(const ShownPicture&)> measured);

    void show(Kind kind);

private:
    void paintBlocks(Canvas& canvas, const MeasuredPicture& measured) const;
    [[nodiscard]] Legend legendOf(const ShownPicture& picture) const;

    PictureView& view_;
    std::function<const MeasuredPicture*(const ShownPicture&)> measured_;
    Kind kind_ = Kind::None;
    DifferenceImage errors_{DifferenceImage::Style::Signed};
    Overlay overlay_;
};

QString psnrText(double psnr); ///< "38.21", "∞", or a dash for NaN.
QString ssimText(double ssim); ///< "0.9812", or a dash for NaN.

} // namespace codeclens::ui
