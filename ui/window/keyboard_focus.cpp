#include "ui/window/keyboard_focus.h"

#include "ui/api/theme.h"

#include <QAbstractButton>
#include <QApplication>
#include <QComboBox>
#include <QKeyEvent>
#include <QPainter>
#include <QPointer>

namespace codeclens::ui {

namespace {

/// QWidget::visibleRegion would leave out what the widget's own children cover, which can be all of it.
QRect partInWindow(const QWidget& widget) {
    const auto placeOf = [&widget](const QWidget& part) {
        return QRect(part.mapTo(widget.window(), QPoint()), part.size());
    };
    QRect part = placeOf(widget);
    for (const QWidget* inner = &widget; !inner->isWindow(); inner = inner->parentWidget())
        part &= placeOf(*inner->parentWidget());
    return part;
}

/// Lies over the edge of a widget. The style's own marks are all but invisible in both themes, and drawings have none.
class FocusRing : public QWidget {
public:
    explicit FocusRing(QWidget& window) : QWidget(&window) {
        setObjectName("focusRing");
        setAttribute(Qt::WA_TransparentForMouseEvents);
    }

    void surround(const QWidget& widget) {
        constexpr int kWidth = 2;
        const QRect inSight = partInWindow(widget);
        setGeometry(inSight);
        setMask(QRegion(rect()) - rect().adjusted(kWidth, kWidth, -kWidth, -kWidth));
        setVisible(!inSight.isEmpty());
        raise();
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override { QPainter(this).fillRect(rect(), theme().accent); }
};

class KeyboardFocus : public QObject {
public:
    explicit KeyboardFocus(QObject& owner) : QObject(&owner) { qApp->installEventFilter(this); }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override {
        if (!watched->isWidgetType())
            return false;
        auto* widget = static_cast<QWidget*>(watched);
        switch (event->type()) {
        case QEvent::FocusIn:
            if (widget->hasFocus() && widget->window()->windowType() != Qt::Popup)
                follow(*widget, static_cast<QFocusEvent*>(event)->reason());
            break;
        case QEvent::FocusOut:
        case QEvent::Hide:
        case QEvent::Move:
        case QEvent::Resize:
            if (reached_ && (widget == reached_ || widget->isAncestorOf(reached_)))
                placeRingSoon();
            break;
        case QEvent::MouseButtonPress:
            reached_ = nullptr;
            placeRingSoon();
            break;
        case QEvent::ShortcutOverride:
            if (widget == reached_ && static_cast<QKeyEvent*>(event)->key() == Qt::Key_Space &&
                (qobject_cast<QAbstractButton*>(widget) || qobject_cast<QComboBox*>(widget))) {
                event->accept();
                return true;
            }
            break;
        default:
            break;
        }
        return false;
    }

private:
    void follow(QWidget& widget, Qt::FocusReason reason) {
        if (reason == Qt::TabFocusReason || reason == Qt::BacktabFocusReason || reason == Qt::ShortcutFocusReason)
            reached_ = &widget;
        else if (&widget != reached_) // Else the focus is back from a menu or another window.
            reached_ = nullptr;
        placeRingSoon();
    }

    /// Once the layouts and scroll areas have moved the widget.
    void placeRingSoon() { QMetaObject::invokeMethod(this, &KeyboardFocus::placeRing, Qt::QueuedConnection); }

    void placeRing() {
        const bool wanted = reached_ && reached_->hasFocus();
        if (ring_ && (!wanted || ring_->window() != reached_->window()))
            delete ring_;
        if (!wanted)
            return;
        if (!ring_)
            ring_ = new FocusRing(*reached_->window());
        ring_->surround(*reached_);
    }

    QPointer<QWidget> reached_;
    QPointer<FocusRing> ring_;
};

bool isTabStop(const QWidget& widget, const QWidget& window) {
    if ((widget.focusPolicy() & Qt::TabFocus) == 0 || widget.focusProxy() || !widget.isEnabled() ||
        !widget.isVisible() || widget.window() != &window || &widget == &window)
        return false;
    // A panel behind a tab counts as visible, but lies outside the window.
    const QWidget* panel = &widget;
    while (panel->parentWidget() != &window)
        panel = panel->parentWidget();
    return panel->geometry().intersects(window.rect());
}

} // namespace

void addKeyboardFocus(QWidget& window) {
    new KeyboardFocus(window);
}

void giveFocus(QWidget& widget, Qt::FocusReason reason) {
    if (QApplication::activeWindow() != widget.window())
        widget.activateWindow();
    widget.setFocus(reason);
}

bool focusNextInSight(QWidget& window, bool forwards) {
    const auto next = [forwards](const QWidget* widget) {
        return forwards ? widget->nextInFocusChain() : widget->previousInFocusChain();
    };
    const QWidget* start = window.focusWidget() ? window.focusWidget() : &window;
    for (QWidget* widget = next(start); widget != start; widget = next(widget)) {
        if (isTabStop(*widget, window)) {
            widget->setFocus(forwards ? Qt::TabFocusReason : Qt::BacktabFocusReason);
            return true;
        }
    }
    return false;
}

} // namespace codeclens::ui
