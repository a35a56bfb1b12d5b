#include "ui/workbench/tools.h"

namespace codeclens::ui {

Tool lessonsTool() {
    return {.name = "lessons", .title = "Lessons", .create = [](Desk&) { return new ToolPanel; }};
}

} // namespace codeclens::ui
