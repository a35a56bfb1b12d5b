#include "analyzer/cli/commands.h"

namespace codeclens::cli {

Command compareCommand() {
    return {.name = "compare",
            .run = [](const auto&, Reporter&) { throw CommandError("compare is not implemented."); }};
}

} // namespace codeclens::cli
