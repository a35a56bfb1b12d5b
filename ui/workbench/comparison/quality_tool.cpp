#include "ui/workbench/tools.h"

namespace codeclens::ui {

Tool qualityTool() {
    return {.name = "quality", .title = "Quality", .create = [](Desk&) { return new ToolPanel; }};
}

} // namespace codeclens::ui
