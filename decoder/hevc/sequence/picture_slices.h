#pragma once

#include "decoder/core/codec.h"
#include "decoder/core/picture_hash.h"
#include "decoder/core/rbsp.h"
#include "decoder/hevc/headers/slice_header.h"

namespace codeclens::hevc {

/// An entry of a reference picture list.
struct Reference {
    static constexpr int kMissing = -1;

    std::int32_t poc = 0;
    bool longTerm = false;
    /// An index into PictureSummary::references: that picture has the current one's FrameFormat and CTU size.
    int slot = kMissing;
};

struct SliceSegment {
    UnitIndex unit = 0;
    Rbsp rbsp;
    SliceHeader header; ///< With its own PPS. All PPSs of a picture have the same tiles and wavefront switch.
    /// header.numRefIdxActive entries each: at least one in each list that the slice type uses. Where temporal motion
    /// prediction is on in a P or B slice, the collocated entry exists, but can be missing.
    std::array<std::vector<Reference>, 2> references;
};

struct PictureSlices {
    /// Never null for a picture that the index listed.
    std::shared_ptr<const Sps> sps;
    std::shared_ptr<const PictureLayout> layout;
    std::int32_t poc = 0;
    std::optional<PictureHash> hash;
    UnitIndex hashUnit = 0;
    /// In decode order, with addresses that strictly increase in tile scan. A dependent segment has its independent
    /// one before it. In a damaged picture any can be lost, the first too, so one need not begin where the last ends.
    std::vector<SliceSegment> segments;
};

/// Parses a picture's headers again. It leaves out the segments that the index reported as damaged, and adds only
/// diagnostics that the index does not have. Every value is within the standard's range.
PictureSlices readPictureSlices(const PictureSummary& picture, std::span<const UnitData> units,
                                std::vector<Diagnostic>& diagnostics);

} // namespace codeclens::hevc
