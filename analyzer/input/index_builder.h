#pragma once

#include "analyzer/input/annex_b_scanner.h"
#include "analyzer/input/container_summary.h"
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
    /// Needs at least one unit.
    StreamIndex finish(std::optional<ContainerSummary> container = {});

private:
    struct Stamp {
        UnitIndex firstUnit = 0;
        Timestamps times;
    };

    void onPicture(PictureSummary picture) override;
    void onOutput(PictureIndex picture) override;
    void onDiagnostic(Diagnostic diagnostic) override { index_.diagnostics.push_back(std::move(diagnostic)); }
    void onBuffers(const PictureBuffers& buffers) override { buffers_.pictures.push_back(buffers); }

    void makeRoom(std::uint64_t offset);
    void placeDiagnostics();
    [[nodiscard]] std::vector<Timestamps> pictureTimes(ContainerFormat format) const;
    [[nodiscard]] std::vector<UnitIndex> unitsByOffset() const;

    std::uint64_t fileSize_;
    StreamIndex index_;
    BufferHistory buffers_;
    std::vector<Stamp> stamps_;
    std::unique_ptr<Indexer> indexer_;
};

} // namespace codeclens
