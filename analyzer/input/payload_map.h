#pragma once

#include "analyzer/input/input_file.h"
#include "analyzer/stream.h"

namespace codeclens {

/// Where the bytes of a track lie, when a container cuts them into many small pieces. It takes four bytes for each run
/// of evenly spaced pieces.
class PayloadMap {
public:
    /// The next piece, which lies after those before it.
    void append(std::uint64_t fileOffset, std::uint8_t size);

    [[nodiscard]] std::uint64_t size() const { return size_; }
    [[nodiscard]] std::size_t byteSize() const;
    // These take positions within size().
    [[nodiscard]] std::uint64_t fileOffsetOf(std::uint64_t position) const;
    [[nodiscard]] std::vector<FileRange> rangesOf(std::uint64_t position, std::uint64_t size) const;
    /// Returns how many bytes could be read.
    [[nodiscard]] std::size_t readSome(const InputFile& file, std::uint64_t position,
                                       std::span<std::uint8_t> into) const;

private:
    /// `count` times: `gap` other bytes, and then a piece.
    struct Run {
        std::uint16_t gap = 0;
        std::uint8_t size = 0;
        std::uint8_t count = 0;
    };
    /// Where a run begins, so that a search need not add up all those before it.
    struct Milestone {
        std::uint64_t position = 0;
        std::uint64_t fileOffset = 0;
        std::size_t run = 0;
    };

    template <typename Visit>
    void forEachPiece(std::uint64_t position, std::uint64_t size, Visit visit) const;

    std::vector<Run> runs_;
    std::vector<Milestone> milestones_;
    std::uint64_t size_ = 0;
    std::uint64_t fileEnd_ = 0; ///< Of the last piece.
};

/// The units of a track that is in pieces. Other streams need none: each of their units is one range of the file.
class UnitLocations {
public:
    PayloadMap payload;
    std::vector<std::uint64_t> starts; ///< Of each unit, in the payload.
};

} // namespace codeclens
