#include "analyzer/cli/commands.h"

namespace codeclens::cli {

Command findCommand() {
    return {.name = "find", .run = [](const auto&, Reporter&) { throw CommandError("find is not implemented."); }};
}

} // namespace codeclens::cli
