#include "ui/workbench/tools.h"

namespace codeclens::ui {

Tool findTool() {
    return {.name = "find", .title = "Find", .create = [](Desk&) { return new ToolPanel; }};
}

} // namespace codeclens::ui
