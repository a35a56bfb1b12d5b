#pragma once

#include "analyzer/cli/command.h"

namespace codeclens::cli {

Command infoCommand();
Command decodeCommand();
Command eventsCommand();
Command statsCommand();
Command whatIfCommand();
Command findCommand();
Command exportCommand();
Command compareCommand();
Command qualityCommand();
Command mismatchCommand();
Command stagesCommand();
Command buffersCommand();

} // namespace codeclens::cli
