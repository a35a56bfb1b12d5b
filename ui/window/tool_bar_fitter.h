#pragma once

#include <QList>

class QAction;
class QToolBar;

namespace codeclens::ui {

/// Puts as many of the `optional` actions before `anchor` as leave room for all the rest, at any width of the window.
void fitIntoToolBar(QToolBar& bar, const QList<QAction*>& optional, QAction* anchor);

} // namespace codeclens::ui
