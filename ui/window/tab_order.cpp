#include "ui/window/tab_order.h"

#include <QLayout>
#include <QWidget>

#include <algorithm>

namespace codeclens::ui {

namespace {

void listLaidOut(const QLayout& layout, QWidgetList& widgets) {
    for (int i = 0; i < layout.count(); ++i) {
        if (QWidget* widget = layout.itemAt(i)->widget())
            widgets.append(widget);
        else if (const QLayout* inner = layout.itemAt(i)->layout())
            listLaidOut(*inner, widgets);
    }
}

QWidgetList childrenInOrder(const QWidget& parent) {
    QWidgetList laidOut;
    if (parent.layout() && !parent.isWindow())
        listLaidOut(*parent.layout(), laidOut);
    QWidgetList children = parent.findChildren<QWidget*>(Qt::FindDirectChildrenOnly);
    children.removeIf([&parent](const QWidget* child) {
        // A panel behind a tab counts as visible, but lies outside the window.
        return !child->isVisible() || child->isWindow() ||
               (parent.isWindow() && !child->geometry().intersects(parent.rect()));
    });
    std::ranges::stable_sort(children, {}, [&](QWidget* child) {
        const QPoint place = parent.isWindow() ? child->pos() : child->pos().transposed();
        return std::tuple(std::size_t(laidOut.indexOf(child)), place.x(), place.y());
    });
    return children;
}

void listInSight(const QWidget& parent, QWidgetList& widgets) {
    for (QWidget* child : childrenInOrder(parent)) {
        widgets.append(child);
        listInSight(*child, widgets);
    }
}

bool isTabStop(const QWidget* widget) {
    return (widget->focusPolicy() & Qt::TabFocus) != 0 && !widget->focusProxy() && widget->isEnabled();
}

} // namespace

bool focusNextInSight(QWidget& window, bool forwards) {
    QWidgetList widgets;
    listInSight(window, widgets);
    if (!forwards)
        std::ranges::reverse(widgets);
    std::rotate(widgets.begin(), widgets.begin() + widgets.indexOf(window.focusWidget()) + 1, widgets.end());
    const auto next = std::ranges::find_if(widgets, isTabStop);
    if (next == widgets.end())
        return false;
    (*next)->setFocus(forwards ? Qt::TabFocusReason : Qt::BacktabFocusReason);
    return true;
}

} // namespace codeclens::ui
