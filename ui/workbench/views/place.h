#pragma once

#include "ui/workbench/views/view.h"

namespace codeclens::ui {

ViewPlace selectedPlace(const Session& session);
/// In the session's picture. Gets as near as it can, and returns the first thing that the stream lacks, or nothing.
QString selectPlace(Session& session, const ViewPlace& place);

/// A row of a list of trees, with all below it.
RecordRange subtreeOf(const std::vector<SyntaxRecord>& records, RecordIndex root);

} // namespace codeclens::ui
