#include "analyzer/cli/commands.h"

namespace codeclens::cli {

Command stagesCommand() {
    return {.name = "stages", .run = [](const auto&, Reporter&) { throw CommandError("stages is not implemented."); }};
}

} // namespace codeclens::cli
