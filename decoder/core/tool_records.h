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
    std::optional<Point> chromaVector; ///< In whole chroma samples, where the block has chroma.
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

struct BlendMask {
    DividingLine line;
    std::vector<std::uint8_t> weights; ///< The first predictor's, from 0 to 8, in raster order.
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
