#include "ui/workbench/tools.h"

#include "ui/workbench/host.h"

namespace codeclens::ui {

const std::vector<Tool>& workbenchTools() {
    static const std::vector<Tool> tools{findTool(),    stagesTool(),  replayTool(),    buffersTool(), rateTool(),
                                         qualityTool(), compareTool(), bookmarksTool(), lessonsTool()};
    return tools;
}

bool isGuide(const QString& tool) {
    return tool == "bookmarks" || tool == "lessons";
}

} // namespace codeclens::ui
