#include "analyzer/cli/commands.h"

namespace codeclens::cli {

Command mismatchCommand() {
    return {.name = "mismatch",
            .run = [](const auto&, Reporter&) { throw CommandError("mismatch is not implemented."); }};
}

} // namespace codeclens::cli
