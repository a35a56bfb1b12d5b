#pragma once

#include "decoder/vvc/headers/nal_header.h"
#include "decoder/vvc/sequence/indexer.h"
#include "decoder/vvc/sequence/picture_slices.h"
#include "tests/unit/decoder/headers/indexed_units.h"

// Small VVC streams, written bit by bit. Their slices have headers but no real data.

namespace codeclens::test {

BitString nalHeader(vvc::NalType type, int layer = 0);

/// 4:2:0 with 32x32 CTUs, 4 POC bits, long-term references, ALF and no other tool.
struct SpsOptions {
    Size size{128, 64};
    int bitDepth = 10;
    int maxReorder = 2;
    bool layered = false; ///< SPS 1 under VPS 1, with inter-layer prediction.
    bool persistentRice = false;
};
ByteVector spsUnit(const SpsOptions& options = {});

struct PpsOptions {
    int id = 0;
    int spsId = 0;
    Size size{128, 64};
    bool mixedTypes = false;
    bool twoSlices = false; ///< Two tiles side by side, each a slice.
};
ByteVector ppsUnit(const PpsOptions& options = {});

/// Two layers, of which the second predicts from the first.
ByteVector vpsUnit();

/// ALF APS 0, whose one luma filter starts with `coefficient`.
ByteVector alfApsUnit(vvc::NalType type, int coefficient);

struct PictureOptions {
    vvc::NalType type = vvc::NalType::Trail;
    int poc = 0;
    std::vector<int> references; ///< POCs. With any reference it is a P slice.
    std::optional<int> longTermLsb;
    bool interLayer = false;
    int layer = 0;
    int ppsId = 0;
    int recoveryPocCount = 0;
    bool output = true;
    bool noOutputOfPriorPics = false;
    bool alf = false;
};
/// One slice, with the picture header in it.
ByteVector pictureUnit(const PictureOptions& options);
ByteVector pictureHeaderUnit(const PictureOptions& options);
/// For a PPS with two slices.
ByteVector sliceUnit(const PictureOptions& options, int address);

class IndexedStream final : public IndexedUnits {
public:
    explicit IndexedStream(Units units) : IndexedUnits(vvc::createIndexer, std::move(units)) {}

    [[nodiscard]] std::vector<SyntaxRecord> trace(UnitIndex unit) const { return vvc::traceUnit(data(unit)); }
    /// Expects no new diagnostics.
    [[nodiscard]] vvc::PictureSlices slices(PictureIndex picture) const;
};

} // namespace codeclens::test
