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

struct ScanLimits {
    std::uint64_t end = UINT64_MAX; ///< The bytes are taken to end here.
    std::size_t chunkSize = std::size_t{1} << 20;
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
    /// The bytes before the first start code, zero padding aside. Known once `next` has returned.
    [[nodiscard]] std::uint64_t leadingJunk() const { return leadingJunk_; }

private:
    bool findStartCode();
    bool readChunk();
    [[nodiscard]] std::uint64_t zerosBefore(std::size_t position) const;
    ScannedUnit load(std::uint64_t begin, std::uint64_t end);

    ByteSource source_;
    ScanLimits limits_;
    std::vector<std::uint8_t> chunk_;
    std::vector<std::uint8_t> straddlingUnit_;
    std::uint64_t chunkOffset_ = 0;
    std::size_t position_ = 0;           ///< In the chunk: where the search goes on.
    std::uint64_t zerosBeforeChunk_ = 0; ///< The length of the run of zero bytes that ends where the chunk begins.
    std::uint64_t contentEnd_ = 0;       ///< Where the zeros before the last start code, or the file's end, begin.
    std::uint64_t leadingJunk_ = 0;
    bool started_ = false;
    bool inUnit_ = false;
};

} // namespace codeclens
