#pragma once

#include "analyzer/input/annex_b_scanner.h"
#include "analyzer/input/container_summary.h"
#include "analyzer/input/index_guard.h"
#include "analyzer/stream.h"
#include "decoder/core/buffers.h"

namespace codeclens {

/// Gives units to a codec's indexer, and makes a StreamIndex of what it and the container say.
class IndexBuilder final : private IndexListener {
public:
    IndexBuilder(const Codec& codec, std::uint64_t fileSize)
        : fileSize_(fileSize), indexer_(codec.createIndexer(*this)) {}

    /// Its offset counts in the file.
    void addUnit(const ScannedUnit& unit);
    /// The times of the sample or packet in which the next unit begins.
    void stamp(const Timestamps& times) { stamps_.push_back({unitCount(), times}); }
    /// A unit past the last stands for the end of the last.
    void report(Severity severity, UnitIndex unit, std::string message, std::uint64_t bitOffset = 0);
    /// Once the scanner has found its first unit.
    void reportJunk(const AnnexBScanner& scanner, UnitIndex firstUnit = 0);

    [[nodiscard]] UnitIndex unitCount() const { return UnitIndex(index_.units.size()); }
    /// Has `onHead` called once, from `addUnit`, as soon as the index has enough pictures to be worth showing.
    void awaitHead(std::function<void()> onHead) { onHead_ = std::move(onHead); }
    /// For `onHead`: the index of the first pictures, as far as no later unit can change it.
    [[nodiscard]] StreamIndex head(std::optional<ContainerSummary> container) const;
    /// Whether a limit has been passed, so that further units are ignored.
    [[nodiscard]] bool full() const { return guard_.stopped(); }
    /// Needs at least one unit.
    StreamIndex finish(std::optional<ContainerSummary> container = {});

private:
    struct Stamp {
        UnitIndex firstUnit = 0;
        Timestamps times;
    };

    void onPicture(PictureSummary picture) override;
    void onOutput(PictureIndex picture) override;
    void onBuffers(const PictureBuffers& buffers) override;
    void onDiagnostic(Diagnostic diagnostic) override;

    void makeRoom(std::uint64_t offset);
    [[nodiscard]] PictureIndex settledPictures() const;
    void complete(StreamIndex& index, BufferHistory buffers, std::optional<ContainerSummary> container) const;
    [[nodiscard]] std::vector<Timestamps> pictureTimes(ContainerFormat format) const;

    std::uint64_t fileSize_;
    StreamIndex index_;
    IndexGuard guard_;
    BufferHistory buffers_;
    std::vector<Stamp> stamps_;
    std::uint64_t unitBytes_ = 0;
    std::function<void()> onHead_;
    std::unique_ptr<Indexer> indexer_;
};

} // namespace codeclens
