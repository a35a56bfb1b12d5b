#include "analyzer/input/payload_map.h"

namespace codeclens {

namespace {

constexpr std::size_t kRunsPerMilestone = 64;
/// Pieces within this distance are fetched by one read, along with what lies between them.
constexpr std::uint64_t kLongestRead = std::uint64_t{256} << 10;

} // namespace

void PayloadMap::append(std::uint64_t fileOffset, std::uint8_t size) {
    if (size == 0)
        return;
    const std::uint64_t gap = fileOffset - fileEnd_;
    if (!runs_.empty() && runs_.back().gap == gap && runs_.back().size == size && runs_.back().count < UINT8_MAX) {
        ++runs_.back().count;
    } else if (runs_.empty() || gap > UINT16_MAX || runs_.size() - milestones_.back().run == kRunsPerMilestone) {
        const auto shortGap = std::uint16_t(gap > UINT16_MAX ? 0 : gap);
        milestones_.push_back({size_, fileOffset - shortGap, runs_.size()});
        runs_.push_back({shortGap, size, 1});
    } else {
        runs_.push_back({std::uint16_t(gap), size, 1});
    }
    size_ += size;
    fileEnd_ = fileOffset + size;
}

std::size_t PayloadMap::byteSize() const {
    return runs_.size() * sizeof(Run) + milestones_.size() * sizeof(Milestone);
}

template <typename Visit>
void PayloadMap::forEachPiece(std::uint64_t position, std::uint64_t size, Visit visit) const {
    if (size == 0)
        return;
    auto next = std::ranges::upper_bound(milestones_, position, {}, &Milestone::position);
    for (Milestone at = next[-1]; size > 0 && at.run < runs_.size(); ++at.run) {
        if (next != milestones_.end() && next->run == at.run)
            at = *next++;
        const Run run = runs_[at.run];
        const std::uint64_t stride = run.gap + run.size;
        at.position += run.count * run.size;
        while (size > 0 && position < at.position) {
            const auto inRun = unsigned(run.count * run.size - (at.position - position));
            const std::uint64_t length = std::min<std::uint64_t>(size, run.size - inRun % run.size);
            visit(FileRange{at.fileOffset + inRun / run.size * stride + run.gap + inRun % run.size, length});
            position += length;
            size -= length;
        }
        at.fileOffset += run.count * stride;
    }
}

std::uint64_t PayloadMap::fileOffsetOf(std::uint64_t position) const {
    std::uint64_t offset = 0;
    forEachPiece(position, 1, [&offset](FileRange piece) { offset = piece.offset; });
    return offset;
}

std::vector<FileRange> PayloadMap::rangesOf(std::uint64_t position, std::uint64_t size) const {
    std::vector<FileRange> ranges;
    forEachPiece(position, size, [&ranges](FileRange piece) { ranges.push_back(piece); });
    return ranges;
}

std::size_t PayloadMap::readSome(const InputFile& file, std::uint64_t position, std::span<std::uint8_t> into) const {
    const std::vector<FileRange> pieces = rangesOf(position, into.size());
    std::vector<std::uint8_t> stretch;
    std::size_t done = 0;
    for (auto piece = pieces.begin(); piece != pieces.end();) {
        const std::uint64_t begin = piece->offset;
        const auto end = std::ranges::upper_bound(piece, pieces.end(), begin + kLongestRead, {}, &FileRange::offset);
        stretch.resize(end[-1].offset + end[-1].size - begin);
        const std::size_t count = file.readSome(begin, stretch);
        for (; piece != end; ++piece) {
            if (piece->offset + piece->size > begin + count)
                return done;
            std::copy_n(&stretch[piece->offset - begin], piece->size, &into[done]);
            done += piece->size;
        }
    }
    return done;
}

} // namespace codeclens
