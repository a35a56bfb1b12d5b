#pragma once

#include "ui/workbench/tool.h"

// The two tabs of the tool `compare`.

namespace codeclens::ui {

ToolPanel* createOtherStreamPage(Desk& desk);
ToolPanel* createReconstructionPage(Desk& desk);

} // namespace codeclens::ui
