#pragma once

#include "analyzer/export/table_writer.h"

class QWidget;

namespace codeclens::ui {

/// Whether it is a table, a tree, a list of facts or bars, or a plot of series.
bool hasTable(QWidget& widget);
/// All its rows, in or out of sight. It must have a table.
void writeTable(QWidget& widget, TableFormat format, const TextSink& sink);

} // namespace codeclens::ui
