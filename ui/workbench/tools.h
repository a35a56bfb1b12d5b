#pragma once

#include "ui/workbench/tool.h"

namespace codeclens::ui {

Tool findTool();
Tool stagesTool();
Tool replayTool();
Tool buffersTool();
Tool rateTool();
Tool qualityTool();
Tool compareTool();
Tool bookmarksTool();
Tool lessonsTool();

/// All of the above, in the order of the menu.
const std::vector<Tool>& workbenchTools();

// These add commands or views that have no panel of their own.
void addExportCommands(Desk& desk);
void addStartPage(Desk& desk);

} // namespace codeclens::ui
