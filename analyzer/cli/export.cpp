#include "analyzer/cli/commands.h"

namespace codeclens::cli {

Command exportCommand() {
    return {.name = "export", .run = [](const auto&, Reporter&) { throw CommandError("export is not implemented."); }};
}

} // namespace codeclens::cli
