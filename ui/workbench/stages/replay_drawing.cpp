#include "ui/workbench/stages/replay_drawing.h"

#include "analyzer/naming.h"
#include "ui/api/text.h"
#include "ui/api/theme.h"
#include "ui/picture/picture_painter.h"
#include "ui/workbench/stages/sheet_browser.h"

namespace codeclens::ui {

namespace {

constexpr int kInsetWidth = 104;
constexpr int kInsetGap = 8;

Frame cropOf(const Frame& frame, const Rect& lumaArea) {
    const FrameFormat& format = frame.format();
    Frame crop({lumaArea.size(), format.chroma, format.bitDepth});
    for (int i = 0; i < format.componentCount(); ++i) {
        const auto c = Component(i);
        copyBlock(frame.plane(c).from(format.scaled(lumaArea, c).origin()), crop.plane(c), crop.size(c));
    }
    return crop;
}

} // namespace

void ReplayMarks::paint(QPainter& painter, const Viewport& viewport) const {
    const auto outline = [&](const Rect& area, const QPen& pen) {
        painter.setPen(pen);
        painter.drawRect(viewport.map(area.intersected(ctu)).toRect());
    };
    painter.setBrush(Qt::NoBrush);
    // A shadow, since the samples can be white too.
    painter.translate(1, 1);
    for (const Node& node : nodes)
        if (!node.chroma)
            outline(node.area, QColor(60, 60, 60));
    painter.translate(-1, -1);
    for (const Node& node : nodes)
        outline(node.area, node.chroma ? QPen(colours::kSky, 1, Qt::DashLine) : QPen(colours::kWhite));
    outline(current, QPen(colours::kVermilion, 3, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
}

Legend ReplayMarks::legend() const {
    Legend entries{{LegendEntry::Mark::Line, colours::kVermilion, "this step"},
                   {LegendEntry::Mark::Line, colours::kWhite, "splits"}};
    if (std::any_of(nodes.begin(), nodes.end(), [](const Node& node) { return node.chroma; }))
        entries.push_back({LegendEntry::Mark::Line, colours::kSky, "chroma splits"});
    entries.push_back({LegendEntry::Mark::Patch, Qt::gray, "not decoded yet"});
    return entries;
}

ReplayDrawing::ReplayDrawing(std::function<void(Point)> onClick)
    : Drawing("replayDrawing"), onClick_(std::move(onClick)) {
    setMinimumHeight(120);
    setCursor(Qt::PointingHandCursor);
}

void ReplayDrawing::setStep(const StagedPicture& picture, const ReplayStep& step, const Frame& frame,
                            ReplayMarks marks) {
    marks_ = std::move(marks);
    samples_ = frameImage(cropOf(frame, marks_.ctu), picture.summary(), std::nullopt);
    insets_.clear();
    update();
    const auto addInset = [&](const QString& caption, const SampleStage& stage, Component c) {
        const NumberGrid grid = picture.numbers(stage, c, picture.format().scaled(step.area, c));
        const NumberScale scale = scaleOf(grid, stage.isSigned());
        insets_.push_back(
            {QString("%1 %2\n%3 to %4").arg(caption, toQString(nameOf(c))).arg(scale.lowest).arg(scale.highest),
             gridImage(grid, scale)});
    };
    if (step.kind == ReplayStep::Kind::Filter) {
        for (int c = 0; c < picture.format().componentCount(); ++c)
            addInset("change in", picture.stages()[step.record + 1], Component(c));
    } else if (step.kind == ReplayStep::Kind::Prediction || step.kind == ReplayStep::Kind::Residual) {
        const Component c = picture.events().blocks[step.record].channels == Channels::ChromaOnly ? Cb : Luma;
        addInset("prediction", picture.stage(SampleStage::Kind::Prediction), c);
        if (step.kind == ReplayStep::Kind::Residual) {
            addInset("+ residual", picture.stage(SampleStage::Kind::Residual), c);
            addInset("= result", picture.stage(SampleStage::Kind::Unfiltered), c);
        }
    }
}

Viewport ReplayDrawing::viewport() const {
    return fitViewport(marks_.ctu,
                       QRectF(rect()).adjusted(kInsetGap, kInsetGap, -kInsetWidth - 2 * kInsetGap, -kInsetGap));
}

void ReplayDrawing::draw(QPainter& painter) {
    const QRectF ctu = viewport().map(marks_.ctu);
    painter.drawImage(ctu, samples_);
    const int captionHeight = 2 * painter.fontMetrics().height();
    const double pitch = std::min<double>(height() / 3.0, kInsetWidth + captionHeight + kInsetGap);
    QRectF room(width() - kInsetWidth - kInsetGap, (height() - 3 * pitch + kInsetGap) / 2, kInsetWidth,
                pitch - kInsetGap);
    for (const Inset& inset : insets_) {
        painter.drawText(room, Qt::AlignHCenter | Qt::AlignTop, inset.caption);
        drawThumbnail(painter, inset.image, room.adjusted(0, captionHeight + 2, 0, 0));
        room.translate(0, pitch);
    }
    marks_.paint(painter, viewport());
}

void ReplayDrawing::clicked(QPointF pixel) {
    if (const Point position = viewport().sampleAt(pixel); marks_.ctu.contains(position))
        onClick_(position);
}

} // namespace codeclens::ui
