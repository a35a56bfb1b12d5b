#include "ui/workbench/tools.h"

namespace codeclens::ui {

Tool replayTool() {
    return {.name = "replay", .title = "Replay", .create = [](Desk&) { return new ToolPanel; }};
}

} // namespace codeclens::ui
