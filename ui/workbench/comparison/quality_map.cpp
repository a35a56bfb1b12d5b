#include "ui/workbench/comparison/quality_map.h"

#include "ui/api/text.h"
#include "ui/api/theme.h"
#include "ui/picture/picture_view.h"

namespace codeclens::ui {

namespace {

// The scales are fixed, so that pictures can be compared. The worse a block is, the brighter.
constexpr double kBestPsnr = 50;
constexpr double kWorstPsnr = 25;
constexpr double kWorstSsim = 0.8;

} // namespace

MeasuredPicture::MeasuredPicture(comparison::SamplePair pair, const PictureEvents& events)
    : meter(std::move(pair)), whole(meter.measure(meter.pair().area())) {
    blocks.reserve(events.blocks.size());
    for (const BlockRecord& block : events.blocks)
        blocks.push_back(meter.measure(block.area, block.channels));
}

QualityMap::QualityMap(PictureView& view, std::function<const MeasuredPicture*(const ShownPicture&)> measured)
    : view_(view), measured_(std::move(measured)), overlay_{.name = "quality", .layer = Overlay::Layer::Fills} {
    overlay_.paint = [this](Canvas& canvas) {
        const MeasuredPicture* picture = measured_(canvas.picture);
        if (picture && kind_ == Kind::Errors)
            errors_.paint(canvas, picture->meter.pair(),
                          displayedPlane(view_.display(), picture->meter.pair().format()));
        else if (picture)
            paintBlocks(canvas, *picture);
    };
    overlay_.legend = [this](const ShownPicture& picture) { return legendOf(picture); };
    overlay_.readout = [this](const ShownPicture& shown, Point position) {
        const MeasuredPicture* picture = measured_(shown);
        return picture ? theirSamplesText("source", picture->meter.pair(), position) : QString();
    };
}

void QualityMap::show(Kind kind) {
    kind_ = kind;
    overlay_.title = kind == Kind::Errors ? "Error" : kind == Kind::Psnr ? "PSNR" : "SSIM";
    view_.showToolOverlay(overlay_, kind != Kind::None);
}

void QualityMap::paintBlocks(Canvas& canvas, const MeasuredPicture& measured) const {
    constexpr int kAlpha = 165;
    const bool psnr = kind_ == Kind::Psnr;
    canvas.forEachBlock(canvas.tree(), [&](const BlockRecord& block) {
        const comparison::Distortion& distortion =
            measured.blocks[&block - canvas.picture.events().blocks.data()].planes[canvas.component];
        const double figure = psnr ? distortion.psnr() : distortion.ssim();
        if (std::isnan(figure))
            return;
        const double badness = psnr ? (kBestPsnr - figure) / (kBestPsnr - kWorstPsnr) : (1 - figure) / (1 - kWorstSsim);
        canvas.fill(block.area, withAlpha(rampColour(std::clamp(badness, 0.0, 1.0)), kAlpha));
        if (canvas.hasRoomForLabel(block.area))
            canvas.label(block.area, psnr ? psnrText(figure) : ssimText(figure));
    });
}

Legend QualityMap::legendOf(const ShownPicture& picture) const {
    if (kind_ == Kind::Psnr)
        return {{LegendEntry::Mark::Ramp, {}, QString::number(kBestPsnr), QString("%1 dB").arg(kWorstPsnr)}};
    if (kind_ == Kind::Ssim)
        return {{LegendEntry::Mark::Ramp, {}, "1", QString::number(kWorstSsim)}};
    const MeasuredPicture* measured = measured_(picture);
    return signedDifferenceLegend("decoded",
                                  (measured ? measured->meter.pair().format() : picture.summary().format).bitDepth);
}

QString psnrText(double psnr) {
    return std::isnan(psnr) ? "–" : std::isinf(psnr) ? "∞" : QString::number(psnr, 'f', 2);
}

QString ssimText(double ssim) {
    return std::isnan(ssim) ? "–" : QString::number(ssim, 'f', 4);
}

} // namespace codeclens::ui
