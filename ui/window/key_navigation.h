#pragma once

#include <QPoint>

#include <optional>
#include <vector>

class QScrollArea;
class QWidget;

namespace codeclens::ui {

/// One step, for an arrow key.
std::optional<QPoint> arrowDirectionOf(int key);
/// Those that scroll the widget, the innermost first.
std::vector<QScrollArea*> scrollAreasAround(const QWidget& widget);

} // namespace codeclens::ui
