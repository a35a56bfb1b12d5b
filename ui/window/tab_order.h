#pragma once

class QWidget;

namespace codeclens::ui {

/// For Tab: goes through the panels column by column, and through each as it is laid out. Qt's own order is that of
/// creation, stops in the panels behind the front tabs, and leaps over controls to a panel's focus proxy.
bool focusNextInSight(QWidget& window, bool forwards);

} // namespace codeclens::ui
