#include "plugins/blend/ray_drawing.h"

namespace codeclens::ui::blend {

namespace {

constexpr int kRayDrawingHeight = 216;
constexpr double kStripThickness = 12;
constexpr QSizeF kPositionLabel{30, 16};

/// The positions around the ramp, and the ray's. An empty one stands for those left out between them.
std::vector<std::optional<int>> rampPositions(const WeightLine& line, int hit) {
    const int from = std::max<int>(line.first - 1, line.begin);
    const int to = std::min(rampEnd(line) + 1, line.begin + line.length - 1);
    std::vector<std::optional<int>> positions;
    if (hit < from)
        positions.emplace_back(hit);
    if (hit < from - 1)
        positions.emplace_back();
    for (int position = from; position <= to; ++position)
        positions.emplace_back(position);
    if (hit > to + 1)
        positions.emplace_back();
    if (hit > to)
        positions.emplace_back(hit);
    return positions;
}

} // namespace

RayDrawing::RayDrawing(std::function<void(std::optional<Point>)> onHover, std::function<void(Point)> onClick)
    : Drawing("blendRay"), onHover_(std::move(onHover)), onClick_(std::move(onClick)) {
    setFixedHeight(kRayDrawingHeight);
    setCursor(Qt::CrossCursor);
}

void RayDrawing::setBlend(const WeightLine& line, Tile weights) {
    line_ = line;
    weights_ = std::move(weights);
    update();
}

void RayDrawing::setMarked(Point sample) {
    marked_ = sample;
    update();
}

QRectF RayDrawing::rampRoom() const {
    const double share = 0.44 * width();
    return {width() - share - 6, 4, share, height() - 8.0};
}

Viewport RayDrawing::viewport() const {
    const double strip = LineGeometry::kGap + kStripThickness;
    QRectF room(14, 8, rampRoom().left() - 32, height() - 16);
    if (line_.side == WeightLine::Side::Left)
        room.setLeft(room.left() + strip + kPositionLabel.width());
    else
        room.setTop(room.top() + strip + kPositionLabel.height());
    return fitViewport(LineGeometry::extentOf(line_, block().size()), room);
}

std::optional<Point> RayDrawing::sampleAt(QPointF pixel) const {
    if (block().empty())
        return std::nullopt;
    const Point sample = viewport().sampleAt(pixel);
    return block().contains(sample) ? std::optional(sample) : std::nullopt;
}

void RayDrawing::hovered(std::optional<QPointF> pixel) {
    onHover_(pixel ? sampleAt(*pixel) : std::nullopt);
}

void RayDrawing::clicked(QPointF pixel) {
    if (const std::optional<Point> sample = sampleAt(pixel))
        onClick_(*sample);
}

void RayDrawing::draw(QPainter& painter) {
    if (block().empty())
        return;
    const LineGeometry geometry(line_, viewport(), kStripThickness);
    drawTile(painter, weights_, block().size(), viewport().map(block()));
    geometry.drawLine(painter);
    geometry.drawRay(painter, marked_);
    drawPositions(painter, geometry);
    drawRamp(painter);
}

void RayDrawing::drawPositions(QPainter& painter, const LineGeometry& geometry) const {
    const bool left = line_.side == WeightLine::Side::Left;
    const int hit = rayOf(line_, marked_).position;
    std::vector<QRectF> taken;
    for (const int position : {hit, 0, int(line_.begin), line_.begin + line_.length - 1}) {
        const QRectF cell = geometry.cellOf(position);
        QRectF label({}, kPositionLabel);
        label.moveCenter(cell.center());
        if (left)
            label.moveRight(cell.left() - 5);
        else
            label.moveBottom(cell.top() - 3);
        if (std::ranges::any_of(taken, [&](const QRectF& other) { return other.intersects(label); }))
            continue;
        taken.push_back(label);
        painter.setPen(position == hit ? theme().text : theme().mutedText);
        painter.drawText(label, left ? Qt::AlignRight | Qt::AlignVCenter : Qt::AlignCenter, QString::number(position));
    }
}

void RayDrawing::drawRamp(QPainter& painter) const {
    const QRectF room = rampRoom();
    const double text = painter.fontMetrics().height() + 2;
    const int hit = rayOf(line_, marked_).position;
    const std::vector<std::optional<int>> positions = rampPositions(line_, hit);
    painter.fillRect(QRectF(room.left() - 6, room.top(), 1, room.height()), theme().line);
    painter.setPen(theme().mutedText);
    painter.drawText(room, Qt::AlignTop | Qt::AlignHCenter, "The line's weights, enlarged");
    painter.drawText(room, Qt::AlignBottom | Qt::AlignHCenter, "position");

    const double floor = room.bottom() - 2 * text;
    const double pixelsAWeight = (floor - room.top() - 2.5 * text - 4) / kFullWeight;
    QRectF slot(room.x(), room.top() + 1.5 * text, room.width() / double(positions.size()), 0);
    slot.setBottom(floor + text);
    const auto write = [&](double top, const QString& words) {
        painter.drawText(QRectF(slot.x(), top, slot.width(), text), Qt::AlignCenter | Qt::TextDontClip, words);
    };
    for (const std::optional<int> position : positions) {
        painter.setPen(position == hit ? theme().text : theme().mutedText);
        const QString name = position ? QString::number(*position) : "…";
        // Where the numbers would touch, every other one is left out, counted from the ray's.
        if (!position || (*position - hit) % 2 == 0 || painter.fontMetrics().horizontalAdvance(name) + 2 < slot.width())
            write(floor, name);
        if (position) {
            const int weight = line_.weightAt(*position);
            const double top = floor - 4 - weight * pixelsAWeight;
            painter.fillRect(QRectF(slot.x() + 2, top, slot.width() - 4, floor - top), weightColour(weight));
            write(top - text, QString::number(weight));
        }
        if (position == hit) {
            painter.setPen(QPen(colours::kVermilion, 2));
            painter.drawRect(slot);
        }
        slot.translate(slot.width(), 0);
    }
}

} // namespace codeclens::ui::blend
