#include "ui/workbench/tools.h"

namespace codeclens::ui {

Tool rateTool() {
    return {.name = "rate", .title = "Bit Rate", .create = [](Desk&) { return new ToolPanel; }};
}

} // namespace codeclens::ui
