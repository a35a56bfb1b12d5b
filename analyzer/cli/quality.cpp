#include "analyzer/cli/commands.h"

namespace codeclens::cli {

Command qualityCommand() {
    return {.name = "quality",
            .run = [](const auto&, Reporter&) { throw CommandError("quality is not implemented."); }};
}

} // namespace codeclens::cli
