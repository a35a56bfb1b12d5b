#pragma once

#include "analyzer/cli/json_writer.h"
#include "analyzer/input/container_summary.h"

// What `info` says about a container.

namespace codeclens::cli {

/// One line of the text.
std::string infoRow(std::string_view label, std::string_view text);
std::string containerRows(const ContainerSummary& container);
void writeContainer(JsonWriter& json, const ContainerSummary& container);

} // namespace codeclens::cli
