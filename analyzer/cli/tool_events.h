#pragma once

#include "analyzer/cli/event_kinds.h"

// The kinds of event that show the workings of one coding tool.

namespace codeclens::cli {

void writeSplitReasons(const EventSource& source, RecordIndex ctu);
void writeCandidates(const EventSource& source, RecordIndex ctu);

void writeBlockCopies(const EventSource& source, RecordIndex ctu);
void writeBlockCopyDetails(const EventSource& source, RecordIndex ctu);
void writeStrings(const EventSource& source, RecordIndex ctu);

void writeBlendExclusions(const EventSource& source, RecordIndex ctu);
void writeBlends(const EventSource& source, RecordIndex ctu);
void writeBlendSamples(const EventSource& source, RecordIndex ctu);

void writeWindows(const EventSource& source);
void writeResampled(const EventSource& source, RecordIndex ctu);

void writeSubstreams(const EventSource& source);
void writeCtuContexts(const EventSource& source, RecordIndex ctu);
void writeBinSteps(const EventSource& source, RecordIndex ctu);

} // namespace codeclens::cli
