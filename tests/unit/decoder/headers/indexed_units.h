#pragma once

#include "decoder/core/buffers.h"
#include "decoder/core/codec.h"
#include "tests/unit/decoder/headers/bit_string.h"

namespace codeclens::test {

using Units = std::vector<ByteVector>;

/// The units of a bundled sample.
Units sampleUnits(const std::string& name);

/// All that an indexer says about some units.
class IndexedUnits : public IndexListener {
public:
    using IndexerFactory = std::unique_ptr<Indexer> (*)(IndexListener&);

    IndexedUnits(IndexerFactory createIndexer, Units units);

    [[nodiscard]] std::vector<int> pocs() const;
    [[nodiscard]] std::vector<int> outputPocs() const;
    [[nodiscard]] std::vector<std::string> messages(Severity severity) const;
    [[nodiscard]] UnitData data(UnitIndex unit) const { return {unit, units_[unit], summaries[unit].state.get()}; }
    [[nodiscard]] std::vector<UnitData> dataOf(PictureIndex picture) const;

    std::vector<UnitSummary> summaries;
    std::vector<PictureSummary> pictures;
    std::vector<PictureIndex> outputs;
    std::vector<Diagnostic> diagnostics;
    std::vector<PictureBuffers> buffers;

private:
    void onPicture(PictureSummary picture) final { pictures.push_back(std::move(picture)); }
    void onOutput(PictureIndex picture) final;
    void onDiagnostic(Diagnostic diagnostic) final { diagnostics.push_back(std::move(diagnostic)); }
    void onBuffers(const PictureBuffers& state) final;

    Units units_;
};

/// The name of the element that starts at a bit, or nothing.
std::string_view elementAt(const std::vector<SyntaxRecord>& records, std::uint64_t bit);
/// "4 8L* (2*)": L is long-term, * waits for output, and parentheses hold what is no reference.
std::string heldText(const PictureBuffers& buffers);

} // namespace codeclens::test
