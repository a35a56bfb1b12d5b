#include "ui/workbench/tools.h"

namespace codeclens::ui {

void addStartPage(Desk& /*desk*/) {}

} // namespace codeclens::ui
