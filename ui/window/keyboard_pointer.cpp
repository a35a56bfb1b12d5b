#include "ui/window/keyboard_pointer.h"

#include "ui/api/lens_widgets.h"
#include "ui/api/theme.h"
#include "ui/window/key_navigation.h"

#include <QApplication>
#include <QKeyEvent>
#include <QPainter>
#include <QToolTip>

namespace codeclens::ui {

namespace {

constexpr int kPointerStride = 12;

class PointerMark : public QWidget {
public:
    explicit PointerMark(QWidget& window) : QWidget(&window) {
        setObjectName("keyboardPointer");
        setAttribute(Qt::WA_TransparentForMouseEvents);
        resize(15, 15);
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        for (const QPen& pen : {QPen(Qt::black, 4), QPen(colours::kYellow, 2)}) {
            painter.setPen(pen);
            painter.drawEllipse(QRectF(rect()).center(), 5, 5);
        }
    }
};

bool isPlot(const QWidget& widget) {
    return widget.inherits("QCustomPlot");
}

} // namespace

KeyboardPointer::KeyboardPointer(QObject& owner) : QObject(&owner) {
    qApp->installEventFilter(this);
}

bool KeyboardPointer::eventFilter(QObject* watched, QEvent* event) {
    const QEvent::Type type = event->type();
    const bool byMouse = event->spontaneous() && (type == QEvent::MouseButtonPress || type == QEvent::Wheel);
    if (byMouse || (watched == view_ && (type == QEvent::FocusOut || type == QEvent::Hide)))
        withdraw();
    if (type == QEvent::Move && mark_ && view_ && watched->isWidgetType() &&
        static_cast<QWidget*>(watched)->isAncestorOf(view_))
        mark_->hide(); // The page has scrolled from under it.
    if (type != QEvent::KeyPress)
        return false;
    // A key reaches the parent only if the view has no use of its own for it.
    QWidget* view = QApplication::focusWidget();
    if (view == nullptr || watched != view->parent() || !(isPlot(*view) || dynamic_cast<Drawing*>(view)))
        return false;
    return handle(*view, *static_cast<QKeyEvent*>(event));
}

bool KeyboardPointer::handle(QWidget& view, const QKeyEvent& key) {
    const std::optional<QPoint> direction = arrowDirectionOf(key.key());
    const bool clicks = key.key() == Qt::Key_Return || key.key() == Qt::Key_Enter;
    const bool zooms = isPlot(view) && (key.key() == Qt::Key_PageUp || key.key() == Qt::Key_PageDown);
    if (!clicks && !zooms && !direction)
        return false;
    if (view_ != &view) {
        pointAt(view, view.visibleRegion().boundingRect().center());
    } else if (clicks) {
        sendMouse(QEvent::MouseButtonPress);
        sendMouse(QEvent::MouseButtonRelease);
    } else if (zooms) {
        QWheelEvent turn(pixel_, view.mapToGlobal(pixel_), {}, {0, key.key() == Qt::Key_PageUp ? 480 : -480}, {}, {},
                         Qt::NoScrollPhase, false);
        QApplication::sendEvent(&view, &turn);
    } else if (key.modifiers().testFlag(Qt::ShiftModifier)) {
        pointAt(view, pixel_ + 2 * *direction);
    } else {
        const auto* drawing = dynamic_cast<const Drawing*>(&view);
        const std::optional<QPoint> item = drawing ? nextItem(*drawing, pixel_, *direction) : std::nullopt;
        pointAt(view, item.value_or(pixel_ + kPointerStride * *direction));
    }
    return true;
}

std::optional<QPoint> KeyboardPointer::nextItem(const Drawing& drawing, QPoint from, QPoint direction) {
    const auto endOfRun = [&](QPoint pixel, const QString& text) {
        while (drawing.rect().contains(pixel) && drawing.toolTipAt(pixel) == text)
            pixel += direction;
        return pixel;
    };
    const QPoint first = endOfRun(endOfRun(from, drawing.toolTipAt(from)), {});
    if (!drawing.rect().contains(first))
        return std::nullopt;
    return first + (endOfRun(first, drawing.toolTipAt(first)) - direction - first) / 2;
}

void KeyboardPointer::pointAt(QWidget& view, QPoint pixel) {
    view_ = &view;
    pixel_ = {std::clamp(pixel.x(), 0, view.width() - 1), std::clamp(pixel.y(), 0, view.height() - 1)};
    for (QScrollArea* area : scrollAreasAround(view)) {
        const QPoint inPage = view.mapTo(area->widget(), pixel_);
        area->ensureVisible(inPage.x(), inPage.y(), kPointerStride, kPointerStride);
    }
    if (!mark_)
        mark_ = new PointerMark(*view.window());
    mark_->move(view.mapTo(view.window(), pixel_) - mark_->rect().center());
    mark_->show();
    mark_->raise();
    sendMouse(QEvent::MouseMove);
    QHelpEvent help(QEvent::ToolTip, pixel_, view.mapToGlobal(pixel_));
    QApplication::sendEvent(&view, &help);
}

void KeyboardPointer::sendMouse(QEvent::Type type) {
    if (!view_) // A click can replace the view.
        return;
    QMouseEvent event(type, pixel_, view_->mapToGlobal(pixel_),
                      type == QEvent::MouseMove ? Qt::NoButton : Qt::LeftButton,
                      type == QEvent::MouseButtonPress ? Qt::LeftButton : Qt::NoButton, {});
    QApplication::sendEvent(view_, &event);
}

void KeyboardPointer::withdraw() {
    delete mark_;
    if (QWidget* view = std::exchange(view_, nullptr)) {
        QToolTip::hideText();
        QEvent leave(QEvent::Leave);
        QApplication::sendEvent(view, &leave);
    }
}

} // namespace codeclens::ui
