#pragma once

#include "analyzer/input/input_file.h"
#include "analyzer/task.h"
#include "decoder/core/codec.h"
#include "decoder/core/limits.h"

namespace codeclens {

/// What lies between two start codes, without the zero bytes at its end. Never empty.
struct ScannedUnit {
    std::uint64_t offset = 0;
    Bytes bytes;          ///< Valid until the next unit is scanned.
    bool clipped = false; ///< It is longer than ScanLimits::unitSize, and `bytes` is its beginning.
};

/// A piece of the byte stream, and the units that end in it.
struct ScannedChunk {
    std::vector<ScannedUnit> units; ///< They point into the other two.
    std::vector<std::uint8_t> bytes;
    std::vector<std::uint8_t> straddlingUnit; ///< One that began in an earlier chunk.
};

struct ScanLimits {
    std::uint64_t end = UINT64_MAX; ///< The bytes are taken to end here.
    std::size_t chunkSize = std::size_t{1} << 19;
    std::size_t unitSize = limits::kMaxUnitBytes;
};

/// Fills `into` from an offset, or as far as the bytes go, and returns how many there were.
using ByteSource = std::function<std::size_t(std::uint64_t offset, std::span<std::uint8_t> into)>;

/// Splits a byte stream at its start codes. It holds one chunk of it and at most one unit.
class AnnexBScanner {
public:
    explicit AnnexBScanner(ByteSource source, const ScanLimits& limits = {});
    explicit AnnexBScanner(const InputFile& file, const ScanLimits& limits = {}, const Task& task = {});
    explicit AnnexBScanner(Bytes bytes);

    /// Throws InputError or Cancelled.
    std::optional<ScannedUnit> next();
    /// In place of `next`, for a caller that keeps units while more are scanned. Returns false at the end.
    bool scanChunk(ScannedChunk& chunk);
    /// The bytes before the first start code, zero padding aside. Known once a unit has been found.
    [[nodiscard]] std::uint64_t leadingJunk() const { return leadingJunk_; }

private:
    [[nodiscard]] std::uint64_t zerosBefore(Bytes chunk, std::size_t position) const;
    /// `end` is where the zeros before a start code, or before the end of the bytes, begin.
    void endUnit(ScannedChunk& chunk, std::uint64_t end);

    ByteSource source_;
    ScanLimits limits_;
    std::uint64_t chunkOffset_ = 0;
    std::uint64_t zerosBeforeChunk_ = 0;     ///< The length of the run of zero bytes that ends where the chunk begins.
    std::optional<std::uint64_t> unitBegin_; ///< Empty before the first start code.
    std::uint64_t leadingJunk_ = 0;
    bool ended_ = false;
    ScannedChunk current_; ///< For `next`.
    std::size_t unitsTaken_ = 0;
};

} // namespace codeclens
