#include "plugins/splits/node_drawings.h"

#include "analyzer/naming.h"
#include "decoder/core/split_geometry.h"
#include "ui/api/text.h"

namespace codeclens::ui {

namespace {

constexpr int kCaptionHeight = 17;
constexpr int kCutLegendWidth = 84;

struct CutKind {
    const char* name;
    QColor colour;
    SplitMode example;
};

constexpr std::array<CutKind, 4> kCutKinds{{{"quad", colours::kWhite, SplitMode::Quad},
                                            {"binary", colours::kSky, SplitMode::BinaryVertical},
                                            {"ternary", colours::kOrange, SplitMode::TernaryVertical},
                                            {"extended", colours::kGreen, SplitMode::ExtendedQuadVertical}}};

/// The modes after Quad come in pairs of one kind.
const CutKind& kindOfCut(SplitMode mode) {
    return kCutKinds.at(std::size_t(mode) / 2);
}

QPen cutPen(const QColor& colour, double width = 1, Qt::PenStyle style = Qt::SolidLine) {
    return {colour, width, style, Qt::FlatCap, Qt::MiterJoin};
}

QRect pixelsOfArea(const Rect& area, const Viewport& viewport) {
    return {viewport.map(area.origin()).toPoint(), viewport.map(area.right(), area.bottom()).toPoint() - QPoint(1, 1)};
}

void drawShape(QPainter& painter, const Rect& area, const Viewport& viewport, const QPen& pen) {
    painter.setBrush(Qt::NoBrush);
    painter.setPen(pen);
    painter.drawRect(pixelsOfArea(area, viewport));
}

void drawCuts(QPainter& painter, const Rect& area, SplitMode mode, const Viewport& viewport, const QPen& pen) {
    painter.setPen(pen);
    painter.drawLines(cutLines(area, mode, viewport));
}

/// Row 0 is the lowest line of `cell`.
void drawCaption(QPainter& painter, const QRectF& cell, int row, const QString& text, const QColor& colour) {
    painter.setPen(colour);
    painter.drawText(
        QRectF(cell.x(), cell.bottom() - 2 - (row + 1) * (kCaptionHeight - 2), cell.width(), kCaptionHeight),
        Qt::AlignCenter, text);
}

/// Dimmed, so that lines show on it.
QImage dimmedSamples(const Frame& frame, const Rect& lumaArea, Component component) {
    const Rect area = frame.format().scaled(lumaArea, component);
    QImage image(area.w, area.h, QImage::Format_Grayscale8);
    for (int y = 0; y < area.h; ++y)
        for (int x = 0; x < area.w; ++x)
            image.scanLine(y)[x] =
                uchar(frame.plane(component).at(area.x + x, area.y + y) * 150 >> frame.format().bitDepth);
    return image;
}

} // namespace

NodeDrawing::NodeDrawing(const QString& name, int height) : Drawing(name) {
    setFixedHeight(height);
}

void NodeDrawing::showNode(std::shared_ptr<const ShownPicture> picture, const Selection& selection) {
    picture_ = std::move(picture);
    selection_ = selection;
    update();
}

TreePair::TreePair(Session& session) : NodeDrawing("splitsTrees", 204), session_(session) {
    setCursor(Qt::PointingHandCursor);
}

QRect TreePair::halfOf(Tree tree) const {
    const int half = (width() - kCutLegendWidth) / 2;
    return {tree == Tree::Luma ? 0 : half, 0, half, height()};
}

Viewport TreePair::viewportOf(Tree tree) const {
    const int size = picture().summary().sequence->ctuSize;
    return fitViewport({ctu().area.x, ctu().area.y, size, size}, halfOf(tree).adjusted(6, 6, -6, -kCaptionHeight - 4));
}

void TreePair::drawTree(QPainter& painter, Tree tree) const {
    const bool chroma = tree == Tree::Chroma;
    const Viewport viewport = viewportOf(tree);
    const QRect whole = pixelsOfArea(ctu().area, viewport);
    if (const DecodedPicture* decoded = picture().decoded())
        painter.drawImage(whole, dimmedSamples(decoded->frame, ctu().area, chroma ? Cb : Luma));
    else
        painter.fillRect(whole, QColor(70, 72, 78));

    painter.setClipRect(whole.adjusted(-1, -1, 1, 1));
    std::size_t leaves = 0;
    std::size_t ownLeaves = 0;
    bool holdsSelection = false;
    for (const RecordIndex index : nodesOfTree(events(), ctu(), chroma)) {
        const SplitRecord& each = events().splits[index];
        drawCuts(painter, each.area, each.chosen, viewport, cutPen(kindOfCut(each.chosen).colour));
        leaves += std::size_t(each.chosen == SplitMode::None);
        ownLeaves += std::size_t(each.chosen == SplitMode::None && each.chroma);
        holdsSelection = holdsSelection || index == selection().split;
    }
    if (holdsSelection)
        drawShape(painter, node().area, viewport, cutPen(colours::kYellow, 2));
    painter.setClipping(false);

    QString sharing;
    if (chroma && ownLeaves == 0)
        sharing = "shared";
    else if (chroma)
        sharing = ownLeaves == leaves ? "apart" : QString("%1 apart").arg(ownLeaves);
    drawCaption(painter, halfOf(tree), 0, dotted({chroma ? "Chroma" : "Luma", countText(leaves, "block"), sharing}),
                theme().text);
}

void TreePair::draw(QPainter& painter) {
    drawTree(painter, Tree::Luma);
    if (picture().summary().format.componentCount() > 1)
        drawTree(painter, Tree::Chroma);
    else
        painter.drawText(halfOf(Tree::Chroma), Qt::AlignCenter, "The picture has no chroma");
    QRect row(width() - kCutLegendWidth, 8, kCutLegendWidth, kCaptionHeight + 2);
    for (const CutKind& kind : kCutKinds) {
        if (!picture().codec().splitModes.has(kind.example))
            continue;
        painter.fillRect(row.x(), row.center().y() - 3, 16, 8, QColor(70, 72, 78));
        painter.fillRect(row.x(), row.center().y(), 16, 2, kind.colour);
        painter.setPen(theme().mutedText);
        painter.drawText(row.adjusted(21, 0, 0, 0), Qt::AlignVCenter, kind.name);
        row.translate(0, row.height());
    }
}

void TreePair::clicked(QPointF pixel) {
    const Tree tree = halfOf(Tree::Luma).contains(pixel.toPoint()) ? Tree::Luma : Tree::Chroma;
    if (const Point sample = viewportOf(tree).sampleAt(pixel); ctu().area.contains(sample))
        session_.selectSample(sample, tree);
}

NodePath::NodePath(Session& session) : NodeDrawing("splitsPath", 58), session_(session) {
    setCursor(Qt::PointingHandCursor);
}

std::vector<RecordIndex> NodePath::path() const {
    return pathThrough(events(), selection().split, selection().position.value_or(node().area.origin()));
}

double NodePath::cellWidth(std::size_t nodes) const {
    return std::min(68.0, width() / double(nodes));
}

const SplitRecord* NodePath::nodeAt(QPointF pixel) const {
    const std::vector<RecordIndex> nodes = path();
    const auto cell = std::size_t(std::max(0.0, pixel.x() / cellWidth(nodes.size())));
    return cell < nodes.size() ? &events().splits[nodes[cell]] : nullptr;
}

void NodePath::draw(QPainter& painter) {
    const std::vector<RecordIndex> nodes = path();
    QRectF cell(0, 0, cellWidth(nodes.size()), height());
    for (std::size_t i = 0; i < nodes.size(); ++i, cell.translate(cell.width(), 0)) {
        const SplitRecord& each = events().splits[nodes[i]];
        if (nodes[i] == selection().split)
            painter.fillRect(cell, theme().highlight);
        const Viewport viewport = fitViewport(each.area, QRectF(cell.center().x() - 16, 5, 32, 32));
        if (i + 1 < nodes.size()) {
            painter.fillRect(pixelsOfArea(events().splits[nodes[i + 1]].area, viewport),
                             withAlpha(theme().accent, 130));
        }
        if (i > 0)
            drawArrow(painter, {cell.x() - 5, 21}, {cell.x() + 5, 21}, theme().mutedText);
        drawShape(painter, each.area, viewport, cutPen(theme().text));
        drawCuts(painter, each.area, each.chosen, viewport, cutPen(theme().text));
        drawCaption(painter, cell, 0, sizeText(each.area.size()), theme().text);
    }
}

void NodePath::clicked(QPointF pixel) {
    if (const SplitRecord* found = nodeAt(pixel))
        session_.selectSyntax(found->syntax);
}

QString NodePath::toolTipAt(QPointF pixel) const {
    const SplitRecord* found = nodeAt(pixel);
    return found ? dotted({areaText(found->area), toQString(nameOf(found->chosen)),
                           countText(candidateCount(found->allowed), "candidate")})
                 : QString();
}

ModeTiles::ModeTiles() : NodeDrawing("splitsModes", 100) {}

void ModeTiles::draw(QPainter& painter) {
    const std::vector<SplitMode> modes = modesIn(picture().codec().splitModes);
    QRectF cell(0, 0, width() / double(modes.size()), height());
    for (const SplitMode mode : modes) {
        const bool allowed = node().allowed.has(mode);
        const bool chosen = mode == node().chosen;
        if (chosen)
            painter.fillRect(cell, theme().highlight);
        const Viewport viewport = fitViewport(node().area, cell.adjusted(10, 7, -10, -2 * kCaptionHeight - 3));
        const QPen pen = allowed ? cutPen(theme().text) : cutPen(theme().error, 1, Qt::DashLine);
        drawShape(painter, node().area, viewport, allowed || mode == SplitMode::None ? pen : cutPen(theme().mutedText));
        drawCuts(painter, node().area, mode, viewport, pen);
        drawCaption(painter, cell, 1, toQString(nameOf(mode)), theme().text);
        if (allowed)
            drawCaption(painter, cell, 0, chosen ? "chosen" : "allowed", chosen ? theme().text : theme().mutedText);
        else
            drawCaption(painter, cell, 0, "forbidden", theme().error);
        cell.translate(cell.width(), 0);
    }
}

RouteDrawing::RouteDrawing() : NodeDrawing("splitsRoutes", 98) {}

void RouteDrawing::draw(QPainter& painter) {
    const std::optional<TwinRoutes> routes = twinRoutesOf(events(), selection().split);
    if (!routes)
        return;
    const Rect& area = routes->area;
    const QString binary = toQString(nameOf(routes->binary));
    const auto drawRoute = [&](const QRectF& half, bool closed) {
        const SplitMode first = closed ? routes->ternary : routes->binary;
        const QRectF room(half.x() + 16, 7, half.width() / 2 - 36, half.height() - 2 * kCaptionHeight - 10);
        const Viewport before = fitViewport(area, room);
        const Viewport after = fitViewport(area, room.translated(half.width() / 2 + 4, 0));
        for (const Viewport& viewport : {before, after}) {
            if (closed)
                painter.fillRect(pixelsOfArea(node().area, viewport), theme().highlight);
            drawShape(painter, area, viewport, cutPen(theme().text));
            drawCuts(painter, area, first, viewport, cutPen(theme().text));
        }
        for (const Rect& part : splitParts(area, first))
            if (!closed || part == node().area)
                drawCuts(painter, part, routes->binary, after,
                         closed ? cutPen(theme().error, 1, Qt::DashLine) : cutPen(theme().accent, 2));
        const QPointF middle(half.center().x(), room.center().y());
        drawArrow(painter, middle - QPointF(12, 0), middle + QPointF(12, 0), theme().mutedText);
        drawCaption(painter, half, 1,
                    toQString(nameOf(first)) + ", then " + binary + (closed ? " in the middle" : " in both halves"),
                    theme().text);
        if (closed)
            drawCaption(painter, half, 0, "forbidden", theme().error);
        else
            drawCaption(painter, half, 0,
                        routes->binaryAllowed ? "the other route" : "the other route, also closed here",
                        theme().mutedText);
    };
    drawRoute(QRectF(0, 0, width() / 2.0, height()), true);
    drawRoute(QRectF(width() / 2.0, 0, width() / 2.0, height()), false);
    painter.fillRect(width() / 2, 6, 1, height() - 12, theme().line);
}

} // namespace codeclens::ui
