#include "analyzer/input/annex_b_scanner.h"

#include <cstring>

namespace codeclens {

namespace {

constexpr std::size_t kBlockSize = 64;

/// Whether a start code ends in a block. It reads the two bytes before it too. The compiler vectorises this.
bool endsStartCode(const std::uint8_t* block) {
    std::uint8_t least = UINT8_MAX;
    for (std::ptrdiff_t i = 0; i < std::ptrdiff_t{kBlockSize}; ++i)
        least = std::min(least, std::uint8_t(block[i - 2] | block[i - 1] | (block[i] ^ 1)));
    return least == 0;
}

/// The next 1 that can end a start code, or the size.
std::size_t findLikelyOne(Bytes bytes, std::size_t position) {
    while (position >= 2 && position + kBlockSize < bytes.size() && !endsStartCode(&bytes[position]))
        position += kBlockSize;
    const void* one = position < bytes.size() ? std::memchr(&bytes[position], 1, bytes.size() - position) : nullptr;
    return one != nullptr ? std::size_t(static_cast<const std::uint8_t*>(one) - bytes.data()) : bytes.size();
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
    while (unitsTaken_ == current_.units.size()) {
        if (!scanChunk(current_))
            return std::nullopt;
        unitsTaken_ = 0;
    }
    return current_.units[unitsTaken_++];
}

bool AnnexBScanner::scanChunk(ScannedChunk& chunk) {
    if (ended_)
        return false;
    chunk.units.clear();
    chunk.straddlingUnit = std::vector<std::uint8_t>(); // It can be huge.
    std::vector<std::uint8_t>& bytes = chunk.bytes;
    bytes.resize(std::min<std::uint64_t>(limits_.chunkSize, limits_.end - chunkOffset_));
    const std::size_t count = bytes.empty() ? 0 : source_(chunkOffset_, bytes);
    ended_ = count < bytes.size() || chunkOffset_ + count == limits_.end;
    bytes.resize(count);

    for (std::size_t one = findLikelyOne(bytes, 0); one < count; one = findLikelyOne(bytes, one + 1)) {
        if (const std::uint64_t zeros = zerosBefore(bytes, one); zeros >= 2) {
            endUnit(chunk, chunkOffset_ + one - zeros);
            unitBegin_ = chunkOffset_ + one + 1;
        }
    }
    zerosBeforeChunk_ = zerosBefore(bytes, count);
    if (ended_)
        endUnit(chunk, chunkOffset_ + count - zerosBeforeChunk_);
    chunkOffset_ += count;
    return true;
}

std::uint64_t AnnexBScanner::zerosBefore(Bytes chunk, std::size_t position) const {
    std::size_t first = position;
    constexpr std::array<std::uint8_t, 16> kZeros{}; // Padding can run to gigabytes.
    while (first >= kZeros.size() && std::memcmp(&chunk[first - kZeros.size()], kZeros.data(), kZeros.size()) == 0)
        first -= kZeros.size();
    while (first > 0 && chunk[first - 1] == 0)
        --first;
    return position - first + (first == 0 ? zerosBeforeChunk_ : 0);
}

void AnnexBScanner::endUnit(ScannedChunk& chunk, std::uint64_t end) {
    if (!unitBegin_)
        leadingJunk_ = end;
    const std::uint64_t begin = unitBegin_.value_or(end);
    if (end <= begin)
        return;
    const std::size_t size = std::min<std::uint64_t>(end - begin, limits_.unitSize);
    const bool straddles = begin < chunkOffset_;
    if (straddles) {
        chunk.straddlingUnit.resize(size);
        source_(begin, chunk.straddlingUnit);
    }
    chunk.units.push_back(
        {begin, straddles ? Bytes(chunk.straddlingUnit) : Bytes(chunk.bytes).subspan(begin - chunkOffset_, size),
         size < end - begin});
}

} // namespace codeclens
