#include "plugins/blend/tile_row.h"

namespace codeclens::ui::blend {

namespace {

constexpr int kTextBand = 20;
constexpr int kTileGap = 4;
constexpr int kTallestTile = 176;
constexpr double kLeastPixelsForDigit = 9;

} // namespace

TileRow::TileRow(const QString& name, std::function<void(std::optional<Point>)> onHover,
                 std::function<void(Point)> onClick)
    : Drawing(name), onHover_(std::move(onHover)), onClick_(std::move(onClick)) {
    setCursor(Qt::CrossCursor);
}

void TileRow::setTiles(Size block, std::vector<Tile> tiles) {
    block_ = {0, 0, block.w, block.h};
    tiles_ = std::move(tiles);
    fitHeight();
    update();
}

void TileRow::setMarked(Point sample) {
    marked_ = sample;
    update();
}

void TileRow::resizeEvent(QResizeEvent* /*event*/) {
    fitHeight();
}

void TileRow::fitHeight() {
    // In steps, so that a scroll bar which takes some width does not change the height that called it up.
    const int side = int(columnOf(0).width()) / 16 * 16;
    setFixedHeight(std::min(side * block_.h / block_.w + 8, std::min(side * 3 / 2, kTallestTile)) + 2 * kTextBand);
}

QRectF TileRow::columnOf(std::size_t tile) const {
    const double pitch = double(width() - kTileGap) / double(std::max<std::size_t>(tiles_.size(), 1));
    return {kTileGap + double(tile) * pitch, kTextBand, pitch - kTileGap, height() - 2.0 * kTextBand};
}

Viewport TileRow::viewportOf(std::size_t tile) const {
    return fitViewport(block_, columnOf(tile));
}

std::optional<Point> TileRow::sampleAt(QPointF pixel) const {
    for (std::size_t tile = 0; tile < tiles_.size(); ++tile)
        if (const Point sample = viewportOf(tile).sampleAt(pixel); block_.contains(sample))
            return sample;
    return std::nullopt;
}

void TileRow::hovered(std::optional<QPointF> pixel) {
    onHover_(pixel ? sampleAt(*pixel) : std::nullopt);
}

void TileRow::clicked(QPointF pixel) {
    if (const std::optional<Point> sample = sampleAt(pixel))
        onClick_(*sample);
}

void TileRow::draw(QPainter& painter) {
    for (std::size_t i = 0; i < tiles_.size(); ++i) {
        const QRectF column = columnOf(i);
        const auto write = [&](const QString& text, double top, const QColor& ink) {
            painter.setPen(ink);
            painter.drawText(QRectF(column.x(), top, column.width(), kTextBand), Qt::AlignCenter,
                             painter.fontMetrics().elidedText(text, Qt::ElideRight, int(column.width())));
        };
        write(tiles_[i].title, 0, theme().text);
        write(tiles_[i].caption, column.bottom(), theme().mutedText);
        drawTile(painter, tiles_[i], block_.size(), viewportOf(i).map(block_));
        drawMark(painter, tiles_[i].image.size(), viewportOf(i).map(block_));
    }
}

void drawTile(QPainter& painter, const Tile& tile, Size block, const QRectF& pixels) {
    const QSize cells = tile.image.size();
    const QSizeF cell(pixels.width() / cells.width(), pixels.height() / cells.height());
    const auto cellAt = [&](int x, int y) {
        return QRectF(pixels.topLeft() + QPointF(x * cell.width(), y * cell.height()), cell);
    };
    painter.save();
    painter.drawImage(pixels, tile.image);
    for (int x = 1; tile.grid && x < cells.width(); ++x)
        painter.fillRect(QRectF(cellAt(x, 0).topLeft(), QSizeF(1, pixels.height())), theme().base);
    for (int y = 1; tile.grid && y < cells.height(); ++y)
        painter.fillRect(QRectF(cellAt(0, y).topLeft(), QSizeF(pixels.width(), 1)), theme().base);
    if (tile.line)
        drawDividingLine(painter, *tile.line, block, pixels);

    if (const double room = std::min(cell.width(), cell.height()); room >= kLeastPixelsForDigit) {
        QFont font = painter.font();
        font.setPixelSize(std::min(int(room), 12));
        painter.setFont(font);
        for (int i = 0; i < tile.digits.size(); ++i) {
            const QPoint at(i % cells.width(), i / cells.width());
            painter.setPen(qGray(tile.image.pixel(at)) > 128 ? Qt::black : Qt::white);
            painter.drawText(cellAt(at.x(), at.y()), Qt::AlignCenter | Qt::TextDontClip, tile.digits.mid(i, 1));
        }
    }
    painter.restore();
}

void TileRow::drawMark(QPainter& painter, QSize cells, const QRectF& pixels) const {
    const QSizeF cell(pixels.width() / cells.width(), pixels.height() / cells.height());
    const QPoint at(marked_.x * cells.width() / block_.w, marked_.y * cells.height() / block_.h);
    const QRectF mark(pixels.topLeft() + QPointF(at.x() * cell.width(), at.y() * cell.height()), cell);
    painter.setPen(QPen(Qt::white, 1));
    painter.drawRect(mark.adjusted(-2.5, -2.5, 2, 2));
    painter.setPen(QPen(colours::kVermilion, 2, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
    painter.drawRect(mark.adjusted(-1, -1, 1, 1));
}

} // namespace codeclens::ui::blend
