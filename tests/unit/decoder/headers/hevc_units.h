#pragma once

#include "decoder/hevc/sequence/indexer.h"
#include "decoder/hevc/sequence/picture_slices.h"
#include "tests/unit/decoder/headers/indexed_units.h"

// Small HEVC streams, written bit by bit. Their slices have headers but no real data.

namespace codeclens::test::hevc_units {

using hevc::NalType;

BitString nalHeader(NalType type, int layer = 0, int temporalId = 0);

/// With 16x16 CTUs, 4 POC bits, long-term references and no other tool.
struct SpsOptions {
    int id = 0;
    int profile = 1;
    int level = 30;
    int chromaFormat = 1;
    bool separatePlanes = false;
    Size size{64, 32};
    int lumaDepth = 8;
    int chromaDepth = 8;
    int dpbSize = 6;
    int maxReorder = 2;
    std::optional<BitString> scalingLists;
    BitString shortTermSets = BitString().ue(0); ///< With their number.
    std::optional<BitString> vui;
    std::string extension; ///< From sps_range_extension_flag on, in zeros and ones.
};
ByteVector spsUnit(const SpsOptions& options = {});

/// With dependent segments, pic_output_flag, list modification and one extra header bit.
struct PpsOptions {
    int id = 0;
    int spsId = 0;
    int qp = 26;
    std::optional<Size> tiles; ///< Evenly spaced.
    std::string extension;
};
ByteVector ppsUnit(const PpsOptions& options = {});

struct SegmentOptions {
    NalType type = NalType::TrailR;
    int poc = 0;
    std::vector<int> references; ///< POCs, nearest first. With any that it uses it is a B slice.
    std::vector<int> kept;       ///< Further POCs in its set, which it does not use.
    std::optional<int> longTermPoc;
    bool longTermMsb = false;
    int listLength = 0;     ///< Of both lists; 0 for as many as it uses.
    std::vector<int> order; ///< list_entry_l0
    int address = 0;        ///< Among 8 CTUs.
    bool dependent = false;
    int ppsId = 0;
    bool tiles = false; ///< Of its PPS.
    int temporalId = 0;
    bool output = true;
    bool noOutputOfPriorPics = false;
};
/// For a type that is no slice's, an empty unit.
ByteVector segmentUnit(const SegmentOptions& options);

ByteVector seiUnit(int payloadType, BitString payload);

class HevcStream final : public IndexedUnits {
public:
    explicit HevcStream(Units units) : IndexedUnits(hevc::createIndexer, std::move(units)) {}

    [[nodiscard]] std::vector<SyntaxRecord> trace(UnitIndex unit) const { return hevc::traceUnit(data(unit)); }
    /// The name of the element that a diagnostic points at.
    [[nodiscard]] std::string_view blamed(std::size_t diagnostic) const {
        return elementAt(trace(diagnostics.at(diagnostic).unit), diagnostics[diagnostic].bitOffset);
    }
    /// Expects no new diagnostics.
    [[nodiscard]] hevc::PictureSlices slices(PictureIndex picture) const;
};

/// After the default SPS and PPS.
HevcStream indexSegments(const std::vector<SegmentOptions>& segments);

inline const SegmentOptions kIdr{.type = NalType::IdrWithRadl};

} // namespace codeclens::test::hevc_units
