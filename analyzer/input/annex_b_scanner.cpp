#include "analyzer/input/annex_b_scanner.h"

#include <cstring>

namespace codeclens {

AnnexBScanner::AnnexBScanner(const InputFile& file, const ScanLimits& limits, Task task)
    : file_(file), limits_(limits), task_(std::move(task)) {
    limits_.end = std::min(limits_.end, file.size());
}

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
    task_.advance(offset, limits_.end);
    if (offset == limits_.end)
        return false;
    zerosBeforeChunk_ = zerosBefore(chunk_.size());
    chunkOffset_ = offset;
    position_ = 0;
    chunk_.resize(std::min<std::uint64_t>(limits_.chunkSize, limits_.end - offset));
    file_.readAll(offset, chunk_);
    return true;
}

std::uint64_t AnnexBScanner::zerosBefore(std::size_t position) const {
    std::size_t first = position;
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
    file_.readAll(begin, straddlingUnit_);
    return {begin, straddlingUnit_, clipped};
}

} // namespace codeclens
