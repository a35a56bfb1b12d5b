#include "ui/workbench/tools.h"

namespace codeclens::ui {

const std::vector<Tool>& workbenchTools() {
    static const std::vector<Tool> tools{findTool(),    stagesTool(),  replayTool(),    buffersTool(), rateTool(),
                                         qualityTool(), compareTool(), bookmarksTool(), lessonsTool()};
    return tools;
}

} // namespace codeclens::ui
