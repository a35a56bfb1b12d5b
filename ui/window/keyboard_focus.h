#pragma once

class QWidget;

namespace codeclens::ui {

/// Frames the widget that the keyboard went to, and lets Space work it. After a click, Space still plays.
void addKeyboardFocus(QWidget& window);

/// For Tab. Qt's own would stop in the panels behind the front tabs, and leap over controls to a panel's focus proxy.
bool focusNextInSight(QWidget& window, bool forwards);

} // namespace codeclens::ui
