#pragma once

#include "decoder/core/records.h"

// The workings of single coding tools: what lies behind a block's record.

namespace codeclens {

/// An entry of a candidate list: a motion, an affine model or an intra mode.
struct Candidate {
    /// One for a translation. For an affine model, the top-left, top-right and perhaps bottom-left corner.
    std::array<Motion, 3> points{};
    std::uint8_t pointCount = 0; ///< 0 for an intra mode, or for nothing.
    std::int16_t intraMode = -1;
};

/// One source that was tried while a list was built.
struct CandidateStep {
    enum class Outcome : std::uint8_t { Added, Unavailable, Duplicate };

    const Term* source = nullptr;
    const Rule* reason = nullptr;      ///< For Unavailable.
    const Term* duplicateOf = nullptr; ///< For Duplicate: the source that had the same motion.
    std::optional<Point> neighbour;    ///< The luma sample that was looked at.
    Outcome outcome = Outcome::Added;
    std::int8_t position = -1; ///< In the list, for Added.
    Candidate candidate;       ///< Empty for Unavailable.
};

/// A neighbour that gave one control point to a constructed affine candidate.
struct CandidateCorner {
    RecordIndex step = 0;
    const Term* source = nullptr;
    Point neighbour; ///< The luma sample that was looked at.
    Motion motion;
};

/// A sub-block's motion in a candidate that has no single motion or model.
struct CandidatePart {
    RecordIndex step = 0;
    Rect area;
    Motion motion;
};

/// A list, built to its end whatever the block chose.
struct CandidateListRecord {
    RecordIndex block = 0;
    const Term* list = nullptr;
    RecordRange steps;
    /// The position taken, or -1 where the block took none. A blend of two predictors takes a second.
    std::array<std::int8_t, 2> chosen{-1, -1};
    Candidate difference;             ///< Added to the chosen candidate.
    std::array<Candidate, 2> result;  ///< What the block made of each choice.
    const Rule* adjustment = nullptr; ///< Why a result is not just candidate plus difference.
    /// The history table that the list draws on, oldest first, in PictureEvents::history.
    RecordRange historyBefore;
    RecordRange historyAfter;
};

/// Why a block could not use a tool.
struct ExclusionRecord {
    RecordIndex block = 0;
    const Term* tool = nullptr;
    RuleHit reason;
};

struct BlockCopyRecord {
    RecordIndex block = 0;
    Point vector;                      ///< In whole luma samples.
    std::optional<Point> chromaVector; ///< In whole chroma samples; empty if chroma is absent or interpolated.
    bool merged = false;               ///< The vector was taken over, with no coded difference.
    const Rule* violation = nullptr;   ///< Why the vector is illegal, if it is.
};

/// A change to the buffer that block copy reads. A picture position lies in it at that position modulo its size, and
/// a block may copy what was written and has not been invalidated or reset since.
struct CopyBufferRecord {
    enum class Action : std::uint8_t { Reset, Invalidate, Write };

    RecordIndex block = 0; ///< Reset and Invalidate come before this block is predicted, and Write after.
    Action action = Action::Write;
    Rect area; ///< In the picture; an invalidated area can lie left of it. Empty for Reset.
};

/// Where both predictors weigh the same, relative to the block, in luma samples.
struct DividingLine {
    float x = 0;
    float y = 0;
    float degrees = 0; ///< Anticlockwise from horizontal, from 0 up to 180.
};

/// A line of reference weights along one side of a block, at two positions a sample. Each sample takes the weight at
/// which a ray from it, at the mask's angle, meets the line.
struct WeightLine {
    enum class Side : std::uint8_t { Left, Top };

    Side side = Side::Left;
    std::int8_t direction = 1;   ///< Whether a ray moves up (1) or down (-1) the positions on its way to the line.
    std::uint8_t slopeShift = 0; ///< It moves by 1 / 2^slopeShift for each step towards the line.
    std::uint8_t steepness = 1;  ///< The weight gained from one position to the next.
    std::uint8_t cellSize = 1;   ///< Samples share the ray from the centre of a square of this size.
    std::int16_t begin = 0;      ///< The line's lowest position. Position 0 is level with the block's first sample.
    std::int16_t length = 0;
    std::int16_t first = 0; ///< The last position with weight 0.

    /// Where the ray of a sample of the block starts.
    [[nodiscard]] constexpr Point rayOrigin(Point sample) const {
        return {(sample.x & -cellSize) + cellSize / 2, (sample.y & -cellSize) + cellSize / 2};
    }
    /// Where a ray from this point meets the line: (along << 1) + direction * ((across << 1) >> slopeShift).
    [[nodiscard]] constexpr int positionOf(Point origin) const {
        const int along = side == Side::Left ? origin.y : origin.x;
        const int across = side == Side::Left ? origin.x : origin.y;
        return (along << 1) + direction * ((across << 1) >> slopeShift);
    }
    [[nodiscard]] constexpr int weightAt(int position) const {
        return std::clamp((position - first) * steepness, 0, 8);
    }
    [[nodiscard]] constexpr int weightOf(Point sample) const { return weightAt(positionOf(rayOrigin(sample))); }
};

struct BlendMask {
    DividingLine line;
    std::vector<std::uint8_t> weights;    ///< The first predictor's, from 0 to 8, in raster order.
    std::optional<WeightLine> weightLine; ///< Where the tool projects its weights from one.
};

/// A tool that blends two predictors through one of a set of masks.
struct BlendTool {
    Term term;
    int maskCount = 0;
    /// The luma mask that the decoder uses for a block of a size that the tool allows.
    BlendMask (*mask)(int index, Size block) = nullptr;
};

struct BlendRecord {
    RecordIndex block = 0;
    const BlendTool* tool = nullptr;
    std::uint8_t index = 0;
    DividingLine line;
    std::array<Motion, 2> parts{}; ///< Each uses one list, after any refinement. Empty for an intra blend.
    std::array<std::int32_t, 2> referencePoc{};
    /// The first predictor's weights, in raster order, in PictureEvents::weights.
    RecordRange lumaWeights;
    RecordRange chromaWeights;

    /// At Detail::Bins: luma in raster order, in PictureEvents::samples.
    /// blended = clip((first * weight + second * (8 - weight) + half) >> (3 + extraBits)), where half rounds.
    std::array<RecordRange, 2> predictors{};
    RecordRange blended;
    RecordRange residual; ///< With luma mapping, it is added after `blended` has been mapped.
    std::uint8_t extraBits = 0;

    std::optional<WeightLine> weightLine;
    /// For BlendTool::mask, where it is not `index` because the block chose among some of the masks only.
    std::optional<std::uint8_t> maskIndex;
    /// Each part's candidate, and what was added to its vector. Empty in a tool without refinement.
    std::array<Motion, 2> bases{};
    std::array<Point, 2> refinements{};
    std::array<IntraPrediction, 2> intraParts{}; ///< For an intra blend.
};

/// The luma of a block or sub-block, read from a resampled reference.
struct ResampledRecord {
    /// Positions count in 1/1024 of a reference sample. Sample i is read at start + i * step, cut to 1/16.
    struct Axis {
        std::int32_t start = 0;
        std::int32_t step = 0;
        const Term* filters = nullptr;
    };

    RecordIndex block = 0;
    Rect area;
    std::uint8_t list = 0;
    std::uint8_t index = 0;
    std::array<Axis, 2> axes{}; ///< x, then y.
};

/// Those records of a list in block order that belong to a run of blocks.
template <typename Record>
std::span<const Record> recordsOfBlocks(const std::vector<Record>& list, RecordRange blocks) {
    const auto firstFrom = [&](RecordIndex block) {
        return std::partition_point(list.begin(), list.end(),
                                    [=](const Record& record) { return record.block < block; });
    };
    return {firstFrom(blocks.begin), firstFrom(blocks.end)};
}

template <typename Record>
std::span<const Record> recordsOfBlock(const std::vector<Record>& list, RecordIndex block) {
    return recordsOfBlocks(list, {block, block + 1});
}

} // namespace codeclens
