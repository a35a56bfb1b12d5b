#pragma once

class QWidget;

// The built-in panels.

namespace codeclens::ui {

class Session;

QWidget* createUnitsPanel(Session& session);
QWidget* createSyntaxPanel(Session& session);
QWidget* createProbabilityPanel(Session& session);
QWidget* createHexPanel(Session& session);
QWidget* createStatisticsPanel(Session& session);
QWidget* createDiagnosticsPanel(Session& session);

} // namespace codeclens::ui
