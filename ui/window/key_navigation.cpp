#include "ui/window/key_navigation.h"

#include <QScrollArea>

namespace codeclens::ui {

std::optional<QPoint> arrowDirectionOf(int key) {
    switch (key) {
    case Qt::Key_Left:
        return QPoint(-1, 0);
    case Qt::Key_Right:
        return QPoint(1, 0);
    case Qt::Key_Up:
        return QPoint(0, -1);
    case Qt::Key_Down:
        return QPoint(0, 1);
    default:
        return std::nullopt;
    }
}

std::vector<QScrollArea*> scrollAreasAround(const QWidget& widget) {
    std::vector<QScrollArea*> areas;
    for (QWidget* outer = widget.parentWidget(); outer != nullptr; outer = outer->parentWidget()) {
        auto* area = qobject_cast<QScrollArea*>(outer);
        if (area && area->widget() && area->widget()->isAncestorOf(&widget))
            areas.push_back(area);
    }
    return areas;
}

} // namespace codeclens::ui
