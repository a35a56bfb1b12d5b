#pragma once

#include "decoder/core/records.h"

// What parsing hands to reconstruction.

namespace codeclens::vvc {

/// Wide enough for version 1; extended precision would need 32 bits.
using Level = std::int16_t;

/// A non-zero level, or a palette escape value.
struct Coefficient {
    std::uint8_t x;
    std::uint8_t y;
    Level level;
};

namespace intra_mode {
inline constexpr int kPlanar = 0;
inline constexpr int kDc = 1;
inline constexpr int kFirstAngular = 2;
inline constexpr int kHorizontal = 18;
inline constexpr int kDiagonal = 34;
inline constexpr int kVertical = 50;
inline constexpr int kLastAngular = 66;
inline constexpr int kCclmBoth = 81;
inline constexpr int kCclmLeft = 82;
inline constexpr int kCclmAbove = 83;
} // namespace intra_mode

/// The direction of a cut. Within a block it is also the direction of a strip.
enum class Cut : std::uint8_t { None, Horizontal, Vertical };

/// Luma and chroma have a partition each where the trees are separate. It indexes arrays.
enum Channel : std::uint8_t { LumaChannel, ChromaChannel };

constexpr Channel channelOf(Component c) {
    return c == Luma ? LumaChannel : ChromaChannel;
}

struct IntraModes {
    std::array<std::uint8_t, 2> mode{}; ///< By Channel: before wide-angle mapping, or the matrix's number.
    std::array<bool, 2> matrix{};
    std::array<bool, 2> bdpcm{};
    bool matrixTransposed = false;
    std::uint8_t referenceLine = 0;
    Cut subpartitions = Cut::None;
};

enum class MotionCoding : std::uint8_t { None, Merge, Mmvd, Ciip, Gpm, SubblockMerge, Amvp, AffineAmvp };

/// The motion syntax of an inter or IBC block.
struct MotionSyntax {
    /// The merge index; the two of GPM, already distinct; or each list's predictor flag.
    std::array<std::uint8_t, 2> candidate{};
    std::array<std::int8_t, 2> reference{-1, -1};
    std::uint8_t controlPoints = 1;
    std::uint8_t amvrShift = 2;
    std::uint8_t bcwIndex = 0;
    std::uint8_t gpmPartition = 0;
    bool symmetric = false;
    /// By list and control point, in units of the AMVR precision. The first is MmvdOffset, in 1/16, for MMVD.
    std::array<std::array<Point, 3>, 2> difference{};
};

using PaletteEntry = std::array<Sample, 3>;

struct PaletteBlock {
    static constexpr int kMaxEntries = 31;

    std::array<PaletteEntry, kMaxEntries> entries{};
    int size = 0;               ///< Also the index of an escape.
    std::size_t firstIndex = 0; ///< Of its index map, in raster order, in CodedBlocks::paletteIndices.
    /// By Component, in CodedBlocks::coefficients. Positions are in that component's samples.
    std::array<RecordRange, 3> escapes{};
};

struct SubblockTransform {
    Cut cut = Cut::None;
    bool quarter = false;
    bool second = false; ///< The right or bottom part has the residual.
};

/// An index after the three components.
inline constexpr int kJointCbCr = 3;

struct CodingUnit {
    Rect area;                  ///< In luma samples.
    RecordRange transformUnits; ///< Never empty.
    RecordIndex detail = 0;     ///< Its MotionSyntax or PaletteBlock.
    PredictionMode mode = PredictionMode::Intra;
    MotionCoding motionCoding = MotionCoding::None;
    bool hasLuma = true;
    bool hasChroma = true;
    bool separateTree = false;
    bool skip = false;
    bool colourTransform = false;
    std::uint8_t qtDepth = 0;
    std::uint8_t lfnstIndex = 0;
    std::uint8_t mtsIndex = 0;
    std::array<std::int8_t, 4> qp{}; ///< By Component, then kJointCbCr; without QpBdOffset.
    IntraModes intra;
    SubblockTransform sbt;

    [[nodiscard]] bool isIntra() const { return mode == PredictionMode::Intra; }
    [[nodiscard]] bool has(Channel channel) const { return channel == LumaChannel ? hasLuma : hasChroma; }
    [[nodiscard]] bool hasSubblockMotion() const {
        return motionCoding == MotionCoding::SubblockMerge || motionCoding == MotionCoding::AffineAmvp;
    }
    [[nodiscard]] bool usesLfnst(Component c) const { return lfnstIndex != 0 && (separateTree || c == Luma); }
    /// The direction that it offers to its neighbours and to chroma.
    [[nodiscard]] int lumaDirection() const {
        if (!isIntra())
            return intra_mode::kDc;
        return intra.matrix[LumaChannel] ? intra_mode::kPlanar : intra.mode[LumaChannel];
    }
};

struct TransformBlock {
    RecordRange coefficients;
    bool coded = false; ///< Its coded flag. With a joint residual, only one of Cb and Cr has coefficients.
    bool transformSkip = false;
};

struct TransformUnit {
    Rect area; ///< In luma samples.
    RecordIndex codingUnit = 0;
    bool hasChroma = false; ///< Of intra sub-partitions only the last has, and its chroma covers the coding unit.
    bool jointCbCr = false;
    std::array<TransformBlock, 3> blocks{};

    /// In luma samples.
    [[nodiscard]] const Rect& areaOf(Channel channel, const CodingUnit& cu) const {
        return channel == ChromaChannel && cu.intra.subpartitions != Cut::None ? cu.area : area;
    }
    /// The entry of CodingUnit::qp that a component uses.
    [[nodiscard]] int qpIndex(Component c) const {
        return c != Luma && jointCbCr && blocks[Cb].coded && blocks[Cr].coded ? kJointCbCr : int(c);
    }
};

} // namespace codeclens::vvc
