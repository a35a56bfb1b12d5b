#include "analyzer/input/annex_b_scanner.h"

#include <bit>
#include <cstring>

namespace codeclens {

namespace {

constexpr std::size_t kBlockSize = 128;

/// However a start code is aligned, one of its pairs of bytes is 00 00 or 00 01. The compiler vectorises this test.
bool mayHaveStartCode(const std::uint8_t* block) {
    constexpr auto kMask = std::bit_cast<std::uint16_t>(std::array<std::uint8_t, 2>{0xFF, 0xFE});
    std::uint16_t found = 0;
    for (std::size_t i = 0; i < kBlockSize; i += 2) {
        std::uint16_t pair = 0;
        std::memcpy(&pair, block + i, sizeof pair);
        found |= (pair & kMask) == 0 ? 0xFFFF : 0;
    }
    return found != 0;
}

/// A place from `position` on, before which no start code ends.
std::size_t skipPlainData(Bytes bytes, std::size_t position) {
    if (position < 2)
        return position;
    std::size_t block = position - 2;
    while (block + kBlockSize < bytes.size() && !mayHaveStartCode(&bytes[block]))
        block += kBlockSize;
    return std::max(block, position);
}

ByteSource sourceOf(const InputFile& file, const Task& task) {
    return [&file, task](std::uint64_t offset, std::span<std::uint8_t> into) {
        task.advance(offset, file.size());
        file.readAll(offset, into);
        return into.size();
    };
}

ByteSource sourceOf(Bytes bytes) {
    return [bytes](std::uint64_t offset, std::span<std::uint8_t> into) {
        std::ranges::copy(bytes.subspan(offset, into.size()), into.begin());
        return into.size();
    };
}

} // namespace

AnnexBScanner::AnnexBScanner(ByteSource source, const ScanLimits& limits)
    : source_(std::move(source)), limits_(limits) {}

AnnexBScanner::AnnexBScanner(const InputFile& file, const ScanLimits& limits, const Task& task)
    : AnnexBScanner(sourceOf(file, task), limits) {
    limits_.end = std::min(limits_.end, file.size());
}

AnnexBScanner::AnnexBScanner(Bytes bytes) : AnnexBScanner(sourceOf(bytes), {.end = bytes.size()}) {}

std::optional<ScannedUnit> AnnexBScanner::next() {
    if (!started_) {
        started_ = true;
        inUnit_ = findStartCode();
        leadingJunk_ = contentEnd_;
    }
    while (inUnit_) {
        const std::uint64_t begin = chunkOffset_ + position_;
        inUnit_ = findStartCode();
        if (contentEnd_ > begin)
            return load(begin, contentEnd_);
    }
    return std::nullopt;
}

/// Moves past the next start code, or to the end. Looks for its 1, because memchr is vectorised and zeros come in runs.
bool AnnexBScanner::findStartCode() {
    do {
        while (position_ < chunk_.size()) {
            position_ = skipPlainData(chunk_, position_);
            const void* one = std::memchr(&chunk_[position_], 1, chunk_.size() - position_);
            if (one == nullptr)
                break;
            const auto found = std::size_t(static_cast<const std::uint8_t*>(one) - chunk_.data());
            position_ = found + 1;
            if (const std::uint64_t zeros = zerosBefore(found); zeros >= 2) {
                contentEnd_ = chunkOffset_ + found - zeros;
                return true;
            }
        }
    } while (readChunk());
    contentEnd_ = limits_.end - zerosBefore(chunk_.size());
    return false;
}

bool AnnexBScanner::readChunk() {
    const std::uint64_t offset = chunkOffset_ + chunk_.size();
    if (offset == limits_.end)
        return false;
    zerosBeforeChunk_ = zerosBefore(chunk_.size());
    chunkOffset_ = offset;
    position_ = 0;
    chunk_.resize(std::min<std::uint64_t>(limits_.chunkSize, limits_.end - offset));
    if (const std::size_t count = source_(offset, chunk_); count < chunk_.size()) {
        chunk_.resize(count);
        limits_.end = offset + count;
    }
    return true;
}

std::uint64_t AnnexBScanner::zerosBefore(std::size_t position) const {
    std::size_t first = position;
    constexpr std::array<std::uint8_t, 16> kZeros{}; // Padding can run to gigabytes.
    while (first >= kZeros.size() && std::memcmp(&chunk_[first - kZeros.size()], kZeros.data(), kZeros.size()) == 0)
        first -= kZeros.size();
    while (first > 0 && chunk_[first - 1] == 0)
        --first;
    return position - first + (first == 0 ? zerosBeforeChunk_ : 0);
}

ScannedUnit AnnexBScanner::load(std::uint64_t begin, std::uint64_t end) {
    const std::size_t size = std::min<std::uint64_t>(end - begin, limits_.unitSize);
    const bool clipped = size < end - begin;
    if (begin >= chunkOffset_)
        return {begin, Bytes(chunk_).subspan(begin - chunkOffset_, size), clipped};
    straddlingUnit_.resize(size);
    source_(begin, straddlingUnit_);
    return {begin, straddlingUnit_, clipped};
}

} // namespace codeclens
