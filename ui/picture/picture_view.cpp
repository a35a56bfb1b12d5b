#include "ui/picture/picture_view.h"

#include "analyzer/naming.h"
#include "ui/api/text.h"
#include "ui/api/theme.h"
#include "ui/picture/picture_text.h"

#include <QApplication>
#include <QMouseEvent>

namespace codeclens::ui {

namespace {

constexpr double kLargestZoom = 128;
constexpr double kFitMargin = 6;

/// Centres what is smaller than the widget, and keeps the rest from leaving it.
double constrainedOrigin(double origin, double start, double length, double room) {
    if (length <= room)
        return std::round((room - length) / 2 - start);
    return std::round(std::clamp(origin, room * 0.5 - start - length, room * 0.5 - start));
}

} // namespace

PictureView::PictureView(Session& session) : session_(session) {
    setObjectName("pictureView");
    setAccessibleName("Picture");
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMinimumSize(240, 140);
    connect(&session, &Session::streamChanged, this, [this] { fitting_ = fitting_ || !session_.picture(); });
    connect(&session, &Session::pictureChanged, this, &PictureView::followPicture);
    connect(&session, &Session::selectionChanged, this, &PictureView::followSelection);
    connect(&session.activity(), &Activity::changed, this, [this] {
        if (area().empty())
            invalidate();
    });
    connect(&themeNotifier(), &ThemeNotifier::changed, this, &PictureView::invalidate);
}

void PictureView::setDisplay(Display display) {
    std::stable_sort(display.overlays.begin(), display.overlays.end(),
                     [](const Overlay* a, const Overlay* b) { return a->layer < b->layer; });
    display_ = std::move(display);
    setViewport(viewport_);
    emit displayChanged();
}

void PictureView::showToolOverlay(const Overlay& overlay, bool shown) {
    Display display = display_;
    std::erase(display.overlays, &overlay);
    if (shown)
        display.overlays.push_back(&overlay);
    setDisplay(std::move(display));
}

Rect PictureView::area() const {
    return session_.picture() ? displayedArea(display_, session_.picture()->summary()) : Rect{};
}

double PictureView::fittingZoom() const {
    const Rect shown = area();
    if (shown.empty())
        return 1;
    return std::min({(width() - 2 * kFitMargin) / shown.w, (height() - 2 * kFitMargin) / shown.h, kLargestZoom});
}

void PictureView::zoomBy(double factor) {
    const QPointF selected = viewport_.map(session_.selection().area).center();
    const bool aboutSelection = !session_.selection().area.empty() && QRectF(rect()).contains(selected);
    zoomAbout(aboutSelection ? selected : QRectF(rect()).center(), viewport_.zoom * factor);
}

void PictureView::zoomToFit() {
    fitting_ = true;
    setViewport(viewport_);
}

void PictureView::zoomToActualSize() {
    zoomBy(1 / devicePixelRatioF() / viewport_.zoom);
}

void PictureView::zoomToSelection() {
    const Rect& selected = session_.selection().area;
    if (selected.empty())
        return;
    fitting_ = false;
    Viewport next{std::min({0.6 * width() / selected.w, 0.6 * height() / selected.h, kLargestZoom})};
    next.origin = QRectF(rect()).center() - next.map(selected).center();
    setViewport(next);
}

void PictureView::zoomAbout(QPointF pixel, double zoom) {
    zoom = std::clamp(zoom, std::min(fittingZoom(), 1 / devicePixelRatioF()) / 2, kLargestZoom);
    fitting_ = false;
    setViewport({zoom, pixel - (pixel - viewport_.origin) * (zoom / viewport_.zoom)});
}

void PictureView::setViewport(Viewport viewport) {
    const Rect shown = area();
    const double zoom = fitting_ ? fittingZoom() : viewport.zoom;
    viewport_ = {zoom,
                 {constrainedOrigin(viewport.origin.x(), shown.x * zoom, shown.w * zoom, width()),
                  constrainedOrigin(viewport.origin.y(), shown.y * zoom, shown.h * zoom, height())}};
    invalidate();
    hover(pointer_);
    emit viewportChanged();
}

void PictureView::selectNeighbour(Point direction) {
    const Selection& selection = session_.selection();
    if (!selection.position || !session_.picture())
        return;
    const Rect& from = selection.area;
    Point next = *selection.position;
    if (direction.x != 0)
        next.x = direction.x < 0 ? from.x - 1 : from.right();
    if (direction.y != 0)
        next.y = direction.y < 0 ? from.y - 1 : from.bottom();
    const bool chroma =
        selection.block != kNoRecord && !inTree(session_.picture()->events().blocks[selection.block], Tree::Luma);
    session_.selectSample(next, chroma ? Tree::Chroma : pickedTree({}));
}

void PictureView::followPicture() {
    painter_.reset();
    revealed_ = session_.selection().area; // Stepping through pictures leaves the view where it is.
    setViewport(viewport_);
}

void PictureView::followSelection() {
    const Rect& selected = session_.selection().area;
    const QRectF onScreen = viewport_.map(selected);
    if (std::exchange(revealed_, selected) != selected && !selected.empty() && !onScreen.intersects(rect()))
        setViewport({viewport_.zoom, viewport_.origin + QRectF(rect()).center() - onScreen.center()});
    invalidate();
}

void PictureView::invalidate() {
    sceneIsStale_ = true;
    update();
}

QString PictureView::placeholderText() const {
    if (const Job* job = session_.activity().current())
        return job->label() + "…";
    if (session_.stream())
        return "There is no picture to show. The units and diagnostics tell what the stream holds.";
    return "Drop a video stream here, or press Ctrl+O to open one.";
}

void PictureView::renderScene() {
    sceneIsStale_ = false;
    if (const QSize pixels = size() * devicePixelRatioF(); scene_.size() != pixels)
        scene_ = QImage(pixels, QImage::Format_RGB32);
    scene_.setDevicePixelRatio(devicePixelRatioF());
    scene_.fill(theme().backdrop);
    QPainter painter(&scene_);
    if (area().empty()) {
        painter.setPen(theme().mutedText);
        painter.drawText(rect().adjusted(20, 0, -20, 0), Qt::AlignCenter | Qt::TextWordWrap, placeholderText());
        return;
    }
    const ShownPicture& picture = *session_.picture();
    const Point first = viewport_.sampleAt({0, 0});
    const Point last = viewport_.sampleAt(QPointF(width(), height()));
    const Rect visible = area().intersected({first.x, first.y, last.x - first.x + 1, last.y - first.y + 1});
    const Component component = displayedPlane(display_, picture.summary().format).value_or(Luma);
    Canvas canvas{painter, picture, session_.selection(), viewport_, visible, component};
    if (!visible.empty())
        painter_.paint(canvas, display_);
}

void PictureView::paintEvent(QPaintEvent* /*event*/) {
    if (sceneIsStale_ || scene_.devicePixelRatio() != devicePixelRatioF())
        renderScene();
    QPainter painter(this);
    painter.drawImage(0, 0, scene_);
    if (!hovered_.empty() && viewport_.zoom < PicturePainter::kSampleValueZoom)
        painter.fillRect(viewport_.map(hovered_), QColor(255, 255, 255, 50));
}

void PictureView::resizeEvent(QResizeEvent* /*event*/) {
    setViewport(viewport_);
}

Tree PictureView::pickedTree(Qt::KeyboardModifiers modifiers) const {
    if (!session_.picture() || session_.picture()->summary().format.componentCount() == 1)
        return Tree::Luma;
    return modifiers.testFlag(Qt::ShiftModifier) || display_.plane.value_or(Luma) != Luma ? Tree::Chroma : Tree::Luma;
}

void PictureView::hover(std::optional<QPointF> pixel) {
    pointer_ = pixel;
    const Rect before = std::exchange(hovered_, {});
    QString text;
    if (pixel && area().contains(viewport_.sampleAt(*pixel))) {
        const ShownPicture& picture = *session_.picture();
        const Point position = viewport_.sampleAt(*pixel);
        const Tree tree = pickedTree(QGuiApplication::keyboardModifiers());
        if (const RecordIndex block = picture.blockAt(position, tree); block != kNoRecord)
            hovered_ = picture.events().blocks[block].area;
        text = readoutText(picture, position, tree, display_);
    }
    if (hovered_ != before)
        update();
    emit readoutChanged(text);
}

void PictureView::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton || event->button() == Qt::MiddleButton)
        pressedAt_ = event->position();
}

void PictureView::mouseMoveEvent(QMouseEvent* event) {
    pointer_ = event->position();
    if (pressedAt_) {
        const QPointF moved = event->position() - *pressedAt_;
        dragging_ = dragging_ || moved.manhattanLength() >= QApplication::startDragDistance();
        if (dragging_) {
            setCursor(Qt::ClosedHandCursor);
            pressedAt_ = *pressedAt_ + moved.toPoint();
            setViewport({viewport_.zoom, viewport_.origin + moved.toPoint()});
            return;
        }
    }
    hover(pointer_);
}

void PictureView::mouseReleaseEvent(QMouseEvent* event) {
    const Point position = viewport_.sampleAt(event->position());
    if (pressedAt_ && !dragging_ && event->button() == Qt::LeftButton && area().contains(position))
        session_.selectSample(position, pickedTree(event->modifiers()));
    pressedAt_.reset();
    dragging_ = false;
    unsetCursor();
}

void PictureView::mouseDoubleClickEvent(QMouseEvent* /*event*/) {
    if (fitting_)
        zoomToSelection();
    else
        zoomToFit();
}

void PictureView::wheelEvent(QWheelEvent* event) {
    constexpr double kAngleToDouble = 240;
    if (event->angleDelta().y() != 0)
        zoomAbout(event->position(), viewport_.zoom * std::exp2(event->angleDelta().y() / kAngleToDouble));
}

void PictureView::leaveEvent(QEvent* /*event*/) {
    hover(std::nullopt);
}

} // namespace codeclens::ui
