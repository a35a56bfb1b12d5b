#include "ui/workbench/tools.h"

namespace codeclens::ui {

Tool bookmarksTool() {
    return {.name = "bookmarks", .title = "Bookmarks", .create = [](Desk&) { return new ToolPanel; }};
}

} // namespace codeclens::ui
