#pragma once

#include "analyzer/inspected_picture.h"
#include "analyzer/stream.h"

// What views rely on without checking, however damaged the stream.

namespace codeclens::fuzz {

void checkIndex(const Stream& stream);
void checkSyntaxTree(std::span<const SyntaxRecord> records);
void checkPicture(const Stream& stream, const InspectedPicture& picture);

} // namespace codeclens::fuzz
