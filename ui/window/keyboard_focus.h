#pragma once

#include <QWidget>

namespace codeclens::ui {

/// Frames the widget that the keyboard went to, lets Space and Enter work it, and gives drawings a pointer.
/// After a click, Space still plays.
void addKeyboardFocus(QWidget& window);

/// Also where the widget lies in a floating panel, or the focus does.
void giveFocus(QWidget& widget, Qt::FocusReason reason = Qt::ShortcutFocusReason);

} // namespace codeclens::ui
