#pragma once

#include "plugins/blend/parts.h"

namespace codeclens::ui::blend {

/// One view of a block. Its image may have any resolution.
struct Tile {
    QString title;
    QString caption;
    QImage image;
    /// A character for each pixel of the image, in raster order, or none. They are printed where they fit.
    QString digits{};
    std::optional<DividingLine> line{};
    bool grid = false;
};

void drawTile(QPainter& painter, const Tile& tile, Size block, const QRectF& pixels);

/// Views of one block side by side, with one sample marked in all. Positions count from the block's corner, in luma.
class TileRow : public Drawing {
public:
    TileRow(const QString& name, std::function<void(std::optional<Point>)> onHover, std::function<void(Point)> onClick);

    void setTiles(Size block, std::vector<Tile> tiles);
    void setMarked(Point sample);

protected:
    void draw(QPainter& painter) override;
    void hovered(std::optional<QPointF> pixel) override;
    void clicked(QPointF pixel) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    [[nodiscard]] QRectF columnOf(std::size_t tile) const;
    [[nodiscard]] Viewport viewportOf(std::size_t tile) const;
    [[nodiscard]] std::optional<Point> sampleAt(QPointF pixel) const;
    void drawMark(QPainter& painter, QSize cells, const QRectF& pixels) const;
    void fitHeight();

    std::function<void(std::optional<Point>)> onHover_;
    std::function<void(Point)> onClick_;
    Rect block_{0, 0, 1, 1};
    std::vector<Tile> tiles_;
    Point marked_;
};

} // namespace codeclens::ui::blend
