#include "analyzer/cli/commands.h"

namespace codeclens::cli {

Command buffersCommand() {
    return {.name = "buffers",
            .run = [](const auto&, Reporter&) { throw CommandError("buffers is not implemented."); }};
}

} // namespace codeclens::cli
