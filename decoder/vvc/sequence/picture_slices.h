#pragma once

#include "decoder/core/codec.h"
#include "decoder/core/picture_hash.h"
#include "decoder/core/rbsp.h"
#include "decoder/vvc/headers/slice_header.h"

namespace codeclens::vvc {

/// RefPicScale of a reference that needs no resampling.
inline constexpr int kUnitScale = 1 << 14;

/// An active entry of a reference picture list.
struct Reference {
    static constexpr int kMissing = -1;

    std::int32_t poc = 0;
    bool longTerm = false; ///< True for an inter-layer entry too.
    bool interLayer = false;
    /// An index into PictureSummary::references: that picture has the current one's chroma format and bit depth, and
    /// a legal scaling ratio. With kMissing, the fields below are those of the current picture.
    int slot = kMissing;
    Size size;                           ///< Coded size.
    Rect scalingWindow;                  ///< In luma samples.
    Point scale{kUnitScale, kUnitScale}; ///< RefPicScale
    bool rprConstraintsActive = false;
};

struct Slice {
    UnitIndex unit = 0;
    Rbsp rbsp;
    SliceHeader header;
    /// header.derived.numRefIdxActive entries each: at least one in each list that the slice type uses. Where
    /// temporal motion prediction is on, the collocated entry exists, and has the current picture's size and CTU
    /// size unless it is missing.
    std::array<std::vector<Reference>, 2> references;
};

struct PictureSlices {
    /// Never null for a picture that the index listed.
    std::shared_ptr<const Sps> sps;
    std::shared_ptr<const Pps> pps;
    std::shared_ptr<const PictureLayout> layout;
    std::shared_ptr<const PictureHeader> header;
    std::int32_t poc = 0;
    std::optional<PictureHash> hash;
    UnitIndex hashUnit = 0;
    /// In decode order. No CTU is in two of them, but a CTU of a damaged picture can be in none.
    std::vector<Slice> slices;
};

/// Parses a picture's headers again. It leaves out the slices that the index reported as damaged, and adds only
/// diagnostics that the index does not have. Every value is within the standard's range.
PictureSlices readPictureSlices(const PictureSummary& picture, std::span<const UnitData> units,
                                std::vector<Diagnostic>& diagnostics);

} // namespace codeclens::vvc
