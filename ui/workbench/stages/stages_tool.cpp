#include "ui/workbench/tools.h"

namespace codeclens::ui {

Tool stagesTool() {
    return {.name = "stages", .title = "Stages", .create = [](Desk&) { return new ToolPanel; }};
}

} // namespace codeclens::ui
