#include "ui/workbench/tools.h"

namespace codeclens::ui {

Tool compareTool() {
    return {.name = "compare", .title = "Compare", .create = [](Desk&) { return new ToolPanel; }};
}

} // namespace codeclens::ui
