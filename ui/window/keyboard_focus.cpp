#include "ui/window/keyboard_focus.h"

#include "ui/api/theme.h"
#include "ui/window/key_navigation.h"
#include "ui/window/keyboard_pointer.h"

#include <QAbstractButton>
#include <QApplication>
#include <QComboBox>
#include <QKeyEvent>
#include <QPainter>
#include <QPointer>
#include <QScrollArea>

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

const QWidget& panelOf(const QWidget& widget) {
    return widget.isWindow() || widget.parentWidget()->isWindow() ? widget : panelOf(*widget.parentWidget());
}

void scrollTo(QWidget& widget) {
    for (QScrollArea* area : scrollAreasAround(widget)) {
        // Of a widget that is taller than the area, Qt would show the middle.
        if (partInWindow(widget).height() < std::min(widget.height(), area->viewport()->height() / 3))
            area->ensureVisible(0, widget.mapTo(area->widget(), QPoint()).y(), 0, area->viewport()->height() / 2);
    }
}

/// Qt lets Enter press a button in a dialog only.
bool pressesButton(QWidget& widget, const QKeyEvent& key) {
    auto* button = qobject_cast<QAbstractButton*>(&widget);
    if ((key.key() != Qt::Key_Return && key.key() != Qt::Key_Enter) || !button || !button->hasFocus() ||
        widget.window()->inherits("QDialog"))
        return false;
    button->click();
    return true;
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
        case QEvent::ZOrderChange:
            if (reached_ && (widget == reached_ || widget->isAncestorOf(reached_)))
                placeRingSoon();
            break;
        case QEvent::MouseButtonPress:
            if (event->spontaneous())
                reached_ = nullptr;
            placeRingSoon();
            break;
        case QEvent::KeyPress:
            return pressesButton(*widget, *static_cast<QKeyEvent*>(event));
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
        const bool byKey =
            reason == Qt::TabFocusReason || reason == Qt::BacktabFocusReason || reason == Qt::ShortcutFocusReason;
        const bool passedOn = reason == Qt::OtherFocusReason && reached_ && &panelOf(*reached_) == &panelOf(widget);
        if (byKey)
            scrollTo(widget);
        if (byKey || passedOn)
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

} // namespace

void addKeyboardFocus(QWidget& window) {
    new KeyboardFocus(window);
    new KeyboardPointer(window);
}

void giveFocus(QWidget& widget, Qt::FocusReason reason) {
    if (QApplication::activeWindow() != widget.window())
        widget.activateWindow();
    widget.setFocus(reason);
}

} // namespace codeclens::ui
