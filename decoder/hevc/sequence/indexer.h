#pragma once

#include "decoder/core/codec.h"

// The parts of the Codec interface that need headers only.

namespace codeclens::hevc {

[[nodiscard]] bool recognises(std::span<const Bytes> units);
[[nodiscard]] std::unique_ptr<Indexer> createIndexer(IndexListener& listener);
[[nodiscard]] std::vector<SyntaxRecord> traceUnit(const UnitData& unit);

} // namespace codeclens::hevc
