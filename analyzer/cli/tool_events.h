#pragma once

#include "analyzer/cli/event_kinds.h"

// The kinds of event that show the workings of one coding tool.

namespace codeclens::cli {

void writeCandidates(const EventSource& source, RecordIndex ctu);
void writeBlockCopies(const EventSource& source, RecordIndex ctu);
void writeBlendExclusions(const EventSource& source, RecordIndex ctu);
void writeBlends(const EventSource& source, RecordIndex ctu);
void writeResampled(const EventSource& source, RecordIndex ctu);
void writeSubstreams(const EventSource& source);

} // namespace codeclens::cli
