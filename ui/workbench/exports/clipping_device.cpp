#include "ui/workbench/exports/clipping_device.h"

#include <QPaintEngine>
#include <QPainterPath>

namespace codeclens::ui {

namespace {

/// QRectF's own tests fail for a rectangle without area, such as a straight line's.
bool liesWithin(const QRectF& inner, const QRectF& outer) {
    return inner.left() >= outer.left() && inner.right() <= outer.right() && inner.top() >= outer.top() &&
           inner.bottom() <= outer.bottom();
}

class ClippingEngine : public QPaintEngine {
public:
    explicit ClippingEngine(QPainter& target) : QPaintEngine(AllFeatures), target_(target) {}

    bool begin(QPaintDevice* /*device*/) override { return true; }
    bool end() override { return true; }
    [[nodiscard]] Type type() const override { return User; }
    void updateState(const QPaintEngineState& /*changed*/) override {}

    void drawPath(const QPainterPath& path) override { drawShape(path, painter()->brush()); }

    using QPaintEngine::drawPolygon;
    void drawPolygon(const QPointF* points, int count, PolygonDrawMode mode) override {
        QPainterPath path;
        path.addPolygon(QList<QPointF>(points, points + count));
        path.setFillRule(mode == WindingMode ? Qt::WindingFill : Qt::OddEvenFill);
        if (mode != PolylineMode)
            path.closeSubpath();
        drawShape(path, mode == PolylineMode ? QBrush() : painter()->brush());
    }

    void drawPixmap(const QRectF& place, const QPixmap& pixmap, const QRectF& source) override {
        drawImage(place, pixmap.toImage(), source, Qt::AutoColor);
    }

    void drawImage(const QRectF& place, const QImage& image, const QRectF& source,
                   Qt::ImageConversionFlags /*flags*/) override {
        const QRectF shown = place & clip();
        if (shown.isEmpty() || source.isEmpty())
            return;
        const QTransform toSource =
            QTransform::fromTranslate(-place.x(), -place.y()) *
            QTransform::fromScale(source.width() / place.width(), source.height() / place.height()) *
            QTransform::fromTranslate(source.x(), source.y());
        const QRect part = toSource.mapRect(shown).toAlignedRect() & image.rect();
        prepare(Qt::NoPen, {});
        target_.setRenderHint(QPainter::SmoothPixmapTransform,
                              painter()->renderHints().testFlag(QPainter::SmoothPixmapTransform));
        target_.drawImage(toSource.inverted().mapRect(QRectF(part)), image.copy(part));
    }

    void drawTextItem(const QPointF& start, const QTextItem& item) override {
        // A pixel's overhang is no reason to lose the text as text.
        const QRectF box(start.x(), start.y() - item.ascent(), item.width(), item.ascent());
        if (item.text().isEmpty() || !liesWithin(box, clip().adjusted(-1, -1, 1, 1))) {
            QPaintEngine::drawTextItem(start, item); // As outlines.
            return;
        }
        QFont font = item.font();
        font.setFamily(QFontInfo(font).family()); // Other programs do not know Qt's aliases.
        // The screen fits letters to its pixels and a viewer does not, so the text is stretched to the room that it
        // had.
        font.setPixelSize(QFontInfo(font).pixelSize());
        font.setHintingPreference(QFont::PreferNoHinting);
        const double width = QFontMetricsF(font).horizontalAdvance(item.text());
        prepare(painter()->pen(), {});
        target_.setFont(font);
        target_.translate(start);
        target_.scale(width > 0 ? item.width() / width : 1, 1);
        target_.drawText(QPointF(), item.text());
    }

private:
    /// In the coordinates of what is being drawn.
    [[nodiscard]] QRectF clip() const {
        const QRect device = systemClip().isEmpty() ? target_.viewport() : systemClip().boundingRect();
        const QRectF bounds = state->transform().inverted().mapRect(QRectF(device));
        return painter()->hasClipping() ? bounds & painter()->clipBoundingRect() : bounds;
    }

    /// Each change of state costs an SVG file a few hundred bytes.
    void prepare(const QPen& pen, const QBrush& brush) {
        target_.setPen(pen);
        target_.setOpacity(painter()->opacity());
        if (target_.brush() != brush)
            target_.setBrush(brush);
        if (target_.transform() != state->transform())
            target_.setTransform(state->transform());
    }

    void drawShape(const QPainterPath& path, const QBrush& brush) {
        const QRectF bounds = clip();
        QPen pen = painter()->pen();
        if (liesWithin(path.boundingRect(), bounds)) {
            prepare(pen, brush);
            target_.drawPath(path);
            return;
        }
        fillWithin(bounds, path, brush);
        if (pen.style() == Qt::NoPen)
            return;
        if (pen.isCosmetic())
            pen.setWidthF(std::max(pen.widthF(), 1.0) / std::sqrt(std::abs(state->transform().determinant())));
        fillWithin(bounds, QPainterPathStroker(pen).createStroke(path), pen.brush());
    }

    void fillWithin(const QRectF& bounds, const QPainterPath& path, const QBrush& brush) {
        if (brush.style() == Qt::NoBrush || !path.boundingRect().intersects(bounds))
            return;
        QPainterPath frame;
        frame.addRect(bounds);
        prepare(Qt::NoPen, brush);
        target_.drawPath(path.intersected(frame));
    }

    QPainter& target_;
};

} // namespace

ClippingDevice::ClippingDevice(QPainter& target)
    : target_(*target.device()), engine_(std::make_unique<ClippingEngine>(target)) {}

ClippingDevice::~ClippingDevice() = default;

QPaintEngine* ClippingDevice::paintEngine() const {
    return engine_.get();
}

int ClippingDevice::metric(PaintDeviceMetric metric) const {
    switch (metric) {
    case PdmWidth:
        return target_.width();
    case PdmHeight:
        return target_.height();
    case PdmWidthMM:
        return target_.widthMM();
    case PdmHeightMM:
        return target_.heightMM();
    case PdmNumColors:
        return target_.colorCount();
    case PdmDepth:
        return target_.depth();
    case PdmDevicePixelRatio:
        return 1;
    case PdmDevicePixelRatioScaled:
        return int(devicePixelRatioFScale());
    default:
        return target_.logicalDpiY();
    }
}

} // namespace codeclens::ui
