#pragma once

#include "ui/api/selection.h"
#include "ui/api/shown_picture.h"

#include <QPainter>

#include <map>

namespace codeclens::ui {

/// Maps luma samples to a widget's pixels.
struct Viewport {
    double zoom = 1; ///< Pixels a sample.
    QPointF origin;  ///< Where the picture's corner lies.

    [[nodiscard]] QPointF map(double x, double y) const { return origin + QPointF(x, y) * zoom; }
    [[nodiscard]] QPointF map(Point p) const { return map(p.x, p.y); }
    [[nodiscard]] QRectF map(const Rect& r) const { return {map(r.origin()), QSizeF(r.w, r.h) * zoom}; }
    [[nodiscard]] Point sampleAt(QPointF pixel) const {
        const QPointF p = (pixel - origin) / zoom;
        return {int(std::floor(p.x())), int(std::floor(p.y()))};
    }
};

/// What an overlay paints with. The painter works in pixels, so that lines and text keep their size.
struct Canvas {
    QPainter& painter;
    const ShownPicture& picture;
    const Selection& selection;
    Viewport viewport;
    Rect visible;               ///< The part of the picture that is on screen.
    Component component = Luma; ///< The plane on display; Luma for colour.
    /// How many labels each corner has, so that those of stacked overlays go below each other.
    std::map<std::pair<int, int>, int> labelRows{};

    [[nodiscard]] bool shows(const Rect& area) const { return !visible.intersected(area).empty(); }
    /// The pixels that the shorter side of an area takes.
    [[nodiscard]] double extent(const Rect& area) const { return std::min(area.w, area.h) * viewport.zoom; }
    /// The tree that belongs to the plane on display.
    [[nodiscard]] Tree tree() const { return component == Luma ? Tree::Luma : Tree::Chroma; }

    template <typename Visit>
    void forEachCtu(const Visit& visit) const {
        for (const CtuRecord& ctu : picture.events().ctus) {
            if (shows(ctu.area))
                visit(ctu);
        }
    }
    /// Visits the visible blocks of a tree.
    template <typename Visit>
    void forEachBlock(Tree blockTree, const Visit& visit) const {
        forEachCtu([&](const CtuRecord& ctu) {
            for (const BlockRecord& block : ctu.blocks.of(picture.events().blocks)) {
                if (inTree(block, blockTree) && shows(block.area))
                    visit(block);
            }
        });
    }

    /// The pixels of an area. Those of neighbours neither overlap nor leave gaps.
    [[nodiscard]] QRect pixels(const Rect& area) const;
    void fill(const Rect& area, const QColor& colour) const;
    /// Lines with a dark shadow, which show on any content.
    void stroke(const QList<QLine>& lines, const QColor& colour, int width = 1) const;
    void outline(const Rect& area, const QColor& colour, int width = 1, Qt::PenStyle style = Qt::SolidLine) const;
    void arrow(QPointF from, QPointF to, const QColor& colour) const;
    /// Whether a short label could fit. Ask before making its text.
    [[nodiscard]] bool hasRoomForLabel(const Rect& area) const;
    /// Writes in the area's upper left corner, if the text fits.
    void label(const Rect& area, const QString& text);
};

} // namespace codeclens::ui
