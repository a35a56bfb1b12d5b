#include "analyzer/naming.h"
#include "ui/api/text.h"
#include "ui/api/theme.h"
#include "ui/overlays/overlays.h"
#include "ui/paint/raster.h"

namespace codeclens::ui {

namespace {

constexpr int kFillAlpha = 165;
/// The pixels from which a block is labelled.
constexpr double kNumberExtent = 30;
constexpr double kWordExtent = 72;

/// By PredictionMode, and then skipped inter blocks: grey, since they are many and say little.
constexpr std::array kModeColours{colours::kVermilion, colours::kBlue,   colours::kGreen,
                                  colours::kPurple,    colours::kYellow, QColor(150, 155, 165)};
constexpr std::size_t kSkipCategory = kModeColours.size() - 1;

std::size_t modeCategory(const BlockRecord& block) {
    return block.skip && block.mode == PredictionMode::Inter ? kSkipCategory : std::size_t(block.mode);
}

QString modeCategoryName(std::size_t category) {
    return category == kSkipCategory ? "skip" : toQString(nameOf(PredictionMode(category)));
}

QRgb fillOf(const QColor& colour) {
    return withAlpha(colour, kFillAlpha).rgba();
}

/// From a table, since a picture can have half a million blocks.
QRgb rampFill(double position) {
    constexpr int kSteps = 256;
    static const auto kFills = [] {
        std::array<QRgb, kSteps + 1> fills{};
        for (int i = 0; i <= kSteps; ++i)
            fills[i] = fillOf(rampColour(double(i) / kSteps));
        return fills;
    }();
    return kFills[std::clamp(qRound(position * kSteps), 0, kSteps)];
}

template <typename Colour, typename Text>
void fillBlocks(Canvas& canvas, double labelExtent, const Colour& colourOf, const Text& textOf) {
    const Raster raster(canvas.painter);
    canvas.forEachBlock(canvas.tree(), [&](const BlockRecord& block) {
        const QRect pixels = canvas.pixels(block.area);
        if (pixels.isEmpty())
            return;
        raster.fill(pixels, colourOf(block));
        if (canvas.extent(block.area) >= labelExtent)
            canvas.label(block.area, textOf(block));
    });
}

Legend modeLegend(const ShownPicture& picture) {
    std::array<bool, kModeColours.size()> used{};
    for (const BlockRecord& block : picture.events().blocks)
        used[modeCategory(block)] = true;
    Legend legend;
    for (std::size_t i = 0; i < used.size(); ++i) {
        if (used[i])
            legend.push_back({LegendEntry::Mark::Patch, kModeColours[i], modeCategoryName(i)});
    }
    return legend;
}

void paintModes(Canvas& canvas) {
    std::array<QRgb, kModeColours.size()> fills{};
    std::ranges::transform(kModeColours, fills.begin(), fillOf);
    fillBlocks(
        canvas, kWordExtent, [&](const BlockRecord& block) { return fills[modeCategory(block)]; },
        [](const BlockRecord& block) { return modeCategoryName(modeCategory(block)); });
}

/// The picture's lowest and highest QP, widened so that a difference of one does not look vast.
std::pair<int, int> qpScale(const ShownPicture& picture) {
    constexpr int kNarrowest = 8;
    const auto& blocks = picture.events().blocks;
    if (blocks.empty())
        return {0, kNarrowest};
    const auto [low, high] =
        std::minmax_element(blocks.begin(), blocks.end(), [](auto& a, auto& b) { return a.qp < b.qp; });
    const int margin = (std::max(0, kNarrowest - (high->qp - low->qp)) + 1) / 2;
    return {low->qp - margin, high->qp + margin};
}

void paintQp(Canvas& canvas) {
    const std::pair<int, int> scale = qpScale(canvas.picture);
    fillBlocks(
        canvas, kNumberExtent,
        [&](const BlockRecord& block) {
            return rampFill(double(block.qp - scale.first) / (scale.second - scale.first));
        },
        [](const BlockRecord& block) { return QString::number(block.qp); });
}

Legend qpLegend(const ShownPicture& picture) {
    const auto [low, high] = qpScale(picture);
    return {{LegendEntry::Mark::Ramp, {}, QString::number(low), QString::number(high)}};
}

// The scale of bits is fixed and logarithmic, so that pictures can be compared.
constexpr double kLeastBitsASample = 1.0 / 256;
constexpr double kMostBitsASample = 4;

void paintBits(Canvas& canvas) {
    fillBlocks(
        canvas, kNumberExtent,
        [](const BlockRecord& block) {
            const double density = std::max(kLeastBitsASample, double(block.bits) / block.area.area());
            return rampFill(std::log2(density / kLeastBitsASample) / std::log2(kMostBitsASample / kLeastBitsASample));
        },
        [](const BlockRecord& block) { return QString::number(block.bits, 'f', block.bits < 10 ? 1 : 0); });
}

Legend bitsLegend(const ShownPicture& /*picture*/) {
    return {{LegendEntry::Mark::Ramp,
             {},
             QString("1/%1").arg(1 / kLeastBitsASample),
             QString("%1 a sample (logarithmic)").arg(kMostBitsASample)}};
}

} // namespace

void addBlockOverlays(Registry& registry) {
    constexpr auto kFills = Overlay::Layer::Fills;
    registry.add(Overlay{"modes", "Modes", "Each block's prediction mode", "M", kFills, paintModes, modeLegend});
    registry.add(Overlay{"qp", "QP", "Each block's quantisation parameter", "Q", kFills, paintQp, qpLegend});
    registry.add(
        Overlay{"bits", "Bits", "Each block's bits, coloured by bits a sample", "H", kFills, paintBits, bitsLegend});
}

} // namespace codeclens::ui
