#pragma once

#include "ui/api/session.h"
#include "ui/picture/picture_painter.h"

#include <QWidget>

namespace codeclens::ui {

/// The picture, to zoom, pan and pick blocks in.
class PictureView : public QWidget {
    Q_OBJECT
public:
    explicit PictureView(Session& session);

    [[nodiscard]] const Display& display() const { return display_; }
    void setDisplay(Display display);
    /// Adds or removes an overlay that is in no registry. Call it again when what the overlay shows has changed.
    void showToolOverlay(const Overlay& overlay, bool shown);

    [[nodiscard]] const Viewport& viewport() const { return viewport_; }
    void zoomBy(double factor);
    /// Keeps the whole picture in view from now on.
    void zoomToFit();
    /// One sample to one pixel of the screen.
    void zoomToActualSize();
    void zoomToSelection();
    /// Selects the block that borders on the selected one.
    void selectNeighbour(Point direction);

signals:
    void displayChanged();
    void viewportChanged();
    /// What lies under the pointer, or nothing.
    void readoutChanged(const QString& text);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    [[nodiscard]] Rect area() const;
    [[nodiscard]] double fittingZoom() const;
    [[nodiscard]] Tree pickedTree(Qt::KeyboardModifiers modifiers) const;
    [[nodiscard]] QString placeholderText() const;
    void zoomAbout(QPointF pixel, double zoom);
    void setViewport(Viewport viewport);
    void followPicture();
    void followSelection();
    void invalidate();
    void renderScene();
    void hover(std::optional<QPointF> pixel);

    Session& session_;
    Display display_;
    Viewport viewport_;
    bool fitting_ = true;
    PicturePainter painter_;
    QImage scene_; ///< All but the hover mark, so that moving the pointer repaints little.
    bool sceneIsStale_ = true;
    std::optional<QPointF> pointer_;
    Rect hovered_;
    Rect revealed_;
    std::optional<QPointF> pressedAt_;
    bool dragging_ = false;
};

} // namespace codeclens::ui
