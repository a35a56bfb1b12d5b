#include "ui/workbench/tools.h"

namespace codeclens::ui {

void addExportCommands(Desk& /*desk*/) {}

} // namespace codeclens::ui
