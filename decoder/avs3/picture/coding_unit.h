#pragma once

#include "decoder/core/records.h"

namespace codeclens::avs3 {

namespace intra_mode {
inline constexpr int kDc = 0;
inline constexpr int kPlane = 1;
inline constexpr int kBilinear = 2;
inline constexpr int kVertical = 12;
inline constexpr int kHorizontal = 24;
inline constexpr int kPcm = 33;

/// Modes 3 to 32 sweep from above right to below left, and 34 to 65 fill the gaps between them. This is a mode's place
/// in the sweep: a mode below 33 has twice its number, and the others lie between.
constexpr int sweep(int mode) {
    if (mode < kPcm)
        return 2 * mode;
    constexpr std::array<std::int8_t, 32> kPlaces{7,  9,  11, 13, 15, 17, 19, 21, 23, 23, 25, 25, 27, 29, 31, 33,
                                                  35, 37, 39, 41, 43, 45, 47, 47, 49, 49, 51, 53, 55, 57, 59, 61};
    return mode == kPcm ? 0 : kPlaces[mode - kPcm - 1];
}

} // namespace intra_mode

/// The values of intra_chroma_pred_mode. From Linear on, they come in groups of four, one for each ModelNeighbours.
enum class ChromaMode : std::uint8_t {
    AsLuma,
    Dc,
    Horizontal,
    Vertical,
    Bilinear,
    Linear,
    WithCb = 9,
    WithHalfCb = 13,
    WithDoubleCb = 17
};

/// The luma modes that predict as ChromaMode::Dc to ChromaMode::Bilinear do.
inline constexpr std::array kChromaModesAsLuma{intra_mode::kDc, intra_mode::kHorizontal, intra_mode::kVertical,
                                               intra_mode::kBilinear};

/// The samples to which a cross-component model is fitted.
enum class ModelNeighbours : std::uint8_t { Ends, Middles, Left, Above };

/// A set of equal luma transform blocks.
enum class Partition : std::uint8_t { Whole, Rows, Columns, Quarters };

struct IntraModes {
    std::array<std::uint8_t, 4> luma{}; ///< By transform block. A SAWP block has its two parts here.
    std::uint8_t lumaForChroma = 0;
    ChromaMode chroma = ChromaMode::AsLuma;
    ModelNeighbours neighbours = ModelNeighbours::Ends;
    std::optional<std::uint8_t> sawpMask;
    bool boundaryFilter = false;
    bool longFilters = false;

    /// For a chroma mode that is not cross-component.
    [[nodiscard]] int chromaAsLumaMode() const {
        return chroma == ChromaMode::AsLuma ? lumaForChroma : kChromaModesAsLuma[int(chroma) - 1];
    }
};

enum class MotionCoding : std::uint8_t { Candidate, Umve, Etmvp, Awp, AffineCandidate, Explicit, AffineExplicit };

/// Which prediction a bi-predicted block leans towards.
enum class Lean : std::uint8_t { None, List1, List0 };

enum class InterFilter : std::uint8_t { None, Plane, Boundary };
enum class InterCorrection : std::uint8_t { None, Both, Above, Left };

struct MotionSyntax {
    MotionCoding coding = MotionCoding::Candidate;
    std::array<std::uint8_t, 2> candidates{}; ///< The second is for AWP.
    std::uint8_t awpIndex = 0;
    /// For UMVE the first; for AWP one a part; for an affine candidate one a top corner.
    std::array<Point, 2> offsets{};
    std::array<std::int8_t, 2> reference{-1, -1};
    std::array<std::array<Point, 2>, 2> differences{}; ///< By list and corner, before the shift.
    std::uint8_t shift = 0;
    bool fromHistory = false;
    bool symmetric = false;
    Lean lean = Lean::None;
    InterFilter filter = InterFilter::None;
    InterCorrection correction = InterCorrection::None;

    [[nodiscard]] bool isExplicit() const { return coding >= MotionCoding::Explicit; }
    [[nodiscard]] bool isAffine() const {
        return coding == MotionCoding::AffineCandidate || coding == MotionCoding::AffineExplicit;
    }
};

enum class Basis : std::uint8_t { Dct2, Dct8, Dst7 };

struct Transform {
    enum class Kind : std::uint8_t { Separable, SmallSecondary, Skip, SkipRotated, Pcm };

    Kind kind = Kind::Separable;
    Basis horizontal = Basis::Dct2;
    Basis vertical = Basis::Dct2;
    bool secondaryOnRows = false;
    bool secondaryOnColumns = false;
};

/// A level that is not 0, or a raw sample.
struct Coefficient {
    std::uint8_t x = 0;
    std::uint8_t y = 0;
    std::int16_t level = 0;
};

struct TransformBlock {
    Rect area; ///< In luma samples.
    Component component = Luma;
    bool coded = false;
    std::uint8_t qp = 0;
    Transform transform;
    RecordRange coefficients;
};

struct CodingUnit {
    Rect area;
    Channels channels = Channels::All;
    PredictionMode mode = PredictionMode::Intra;
    bool skip = false;
    bool hasLevels = false;
    bool partialResidual = false; ///< SBT
    std::uint8_t qp = 0;
    Partition partition = Partition::Whole;
    IntraModes intra;
    RecordIndex detail = kNoRecord; ///< Its MotionSyntax or its StringBlock.
    Point blockVector;              ///< In whole samples.
    RecordRange transforms;

    [[nodiscard]] bool isIntra() const { return mode == PredictionMode::Intra; }
    [[nodiscard]] bool has(Component c) const {
        return channels != (c == Luma ? Channels::ChromaOnly : Channels::LumaOnly);
    }
    [[nodiscard]] bool isPcm(Component c) const {
        return isIntra() && intra.lumaForChroma == intra_mode::kPcm &&
               (c == Luma || intra.chroma == ChromaMode::AsLuma);
    }
};

[[nodiscard]] constexpr int partCount(Partition partition) {
    return partition == Partition::Whole ? 1 : 4;
}

[[nodiscard]] constexpr Rect partOf(const Rect& area, Partition partition, int index) {
    switch (partition) {
    case Partition::Rows:
        return {area.x, area.y + index * area.h / 4, area.w, area.h / 4};
    case Partition::Columns:
        return {area.x + index * area.w / 4, area.y, area.w / 4, area.h};
    case Partition::Quarters:
        return {area.x + index % 2 * area.w / 2, area.y + index / 2 * area.h / 2, area.w / 2, area.h / 2};
    case Partition::Whole:
        break;
    }
    return area;
}

} // namespace codeclens::avs3
