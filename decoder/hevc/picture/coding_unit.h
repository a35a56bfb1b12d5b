#pragma once

#include "decoder/core/records.h"

// What parsing finds out about blocks. Positions are in luma samples.

namespace codeclens::hevc {

/// Numbered as part_mode of an inter block.
enum class PartMode : std::uint8_t { Whole, Rows, Columns, Quarters, ThinTop, ThinBottom, ThinLeft, ThinRight };

/// Where a block is cut, relative to it: 0 in a direction without a cut.
constexpr Point cutOf(PartMode mode, int size) {
    constexpr std::array<Point, 8> kQuarters{{{0, 0}, {0, 2}, {2, 0}, {2, 2}, {0, 1}, {0, 3}, {1, 0}, {3, 0}}};
    const Point quarters = kQuarters[std::size_t(mode)];
    return {quarters.x * size / 4, quarters.y * size / 4};
}

/// In quarter samples.
struct Vector {
    std::int16_t x = 0;
    std::int16_t y = 0;

    friend bool operator==(Vector, Vector) = default;
};

struct PredictionUnit {
    Rect area;
    std::array<Vector, 2> difference{};
    std::array<std::int8_t, 2> reference{-1, -1}; ///< -1 for an unused list, and with `merged`.
    std::array<std::uint8_t, 2> predictor{};
    bool merged = false;
    std::uint8_t mergeIndex = 0;
};

struct Coefficient {
    std::uint8_t x;
    std::uint8_t y;
    std::int16_t level;
};

/// The direction in which a residual's differences add up.
enum class Rdpcm : std::uint8_t { Off, Horizontal, Vertical };

/// A square of one component. In 4:2:2 a transform unit has two for each chroma component.
struct TransformBlock {
    Point origin;
    RecordRange coefficients; ///< Empty where nothing is coded.
    Component component = Luma;
    std::uint8_t log2Size = 2; ///< In the component's samples.
    std::uint8_t intraMode = 0;
    std::int8_t qp = 0; ///< Without QpBdOffset.
    bool transformSkip = false;
    Rdpcm rdpcm = Rdpcm::Off;
    std::int8_t lumaShare = 0; ///< ResScaleVal

    [[nodiscard]] bool coded() const { return coefficients.size() > 0; }
    [[nodiscard]] int size() const { return 1 << log2Size; }
    [[nodiscard]] Rect lumaArea(const FrameFormat& format) const {
        return {origin.x, origin.y, size() << format.shiftX(component), size() << format.shiftY(component)};
    }
};

struct CodingUnit {
    Rect area;
    RecordRange predictionUnits; ///< Empty for an intra block.
    RecordRange transformBlocks; ///< Empty without a transform tree.
    RecordIndex pcmSamples = kNoRecord;
    PartMode partMode = PartMode::Whole;
    bool intra = false;
    bool skip = false;
    bool lossless = false;
    bool unfiltered = false; ///< The loop filters leave its samples alone.
    std::int8_t qp = 0;
    /// By quarter. All four are alike unless the block is predicted in quarters.
    std::array<std::uint8_t, 4> lumaModes{};
    std::array<std::uint8_t, 4> chromaModes{};
    std::array<bool, 4> chromaFollowsLuma{};

    [[nodiscard]] bool pcm() const { return pcmSamples != kNoRecord; }
    [[nodiscard]] int quarterAt(Point p) const { return int(p.x >= area.centre().x) + 2 * int(p.y >= area.centre().y); }
    [[nodiscard]] bool usesSineTransform(const TransformBlock& block) const {
        return intra && block.component == Luma && block.log2Size == 2;
    }
};

} // namespace codeclens::hevc
