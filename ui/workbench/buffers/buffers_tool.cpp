#include "ui/workbench/tools.h"

namespace codeclens::ui {

Tool buffersTool() {
    return {.name = "buffers", .title = "Buffers", .create = [](Desk&) { return new ToolPanel; }};
}

} // namespace codeclens::ui
