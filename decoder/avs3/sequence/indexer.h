#pragma once

#include "decoder/core/codec.h"

namespace codeclens::avs3 {

[[nodiscard]] bool recognises(std::span<const Bytes> units);
[[nodiscard]] std::unique_ptr<Indexer> createIndexer(IndexListener& listener);
[[nodiscard]] std::vector<SyntaxRecord> traceUnit(const UnitData& unit);

} // namespace codeclens::avs3
