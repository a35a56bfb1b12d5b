#pragma once

#include "analyzer/stream.h"
#include "decoder/core/blend_ramp.h"

#include <map>

// Blocks that blend two predictors through a mask.

namespace codeclens {

/// The weights of both predictors add up to this.
inline constexpr int kFullWeight = 8;

/// Null for a block that is no blend, and before reconstruction.
const BlendRecord* blendOf(const PictureEvents& events, RecordIndex block);
/// The one reference list that a part of an inter blend uses.
std::size_t listOf(const Motion& part);

/// The mask's place among all of its tool's. The coded index differs where the block chose among fewer.
int maskOf(const BlendRecord& blend);

/// A refinement moves a vector along one axis by 1, 2, 4, 8 or 16 of its units.
inline constexpr int kRefinementSteps = 5;
/// Whether each part's vector is a base plus a refinement, which can be zero.
bool hasBaseVectors(const BlendRecord& blend);

/// How one luma sample came about.
struct BlendArithmetic {
    int weight = 0;                  ///< The first predictor's.
    std::array<int, 2> predictors{}; ///< With BlendRecord::extraBits more than a sample has.
    int rounding = 0;
    int shift = 0;
    int unclipped = 0; ///< What the four above give.
    int blended = 0;   ///< What the decoder made of them.
    int residual = 0;
};

/// `offset` counts from the block's corner. Empty below Detail::Bins.
std::optional<BlendArithmetic> blendArithmetic(const PictureEvents& events, const BlendRecord& blend, Point offset);
/// "(8192 × 5 + 4096 × 3 + 64) >> 7 = 416"
std::string describe(const BlendArithmetic& arithmetic);

/// Which part's motion an area of a blend keeps for later blocks.
enum class StoredPart : std::uint8_t { First, Second, Both, Other };

StoredPart storedPart(const BlendRecord& blend, const Motion& stored);

/// The centre of the weight of part 0 or 1, relative to the block. The block's centre for a part without weight.
std::array<double, 2> centreOfPart(const PictureEvents& events, const BlendRecord& blend, std::size_t part);

/// How often each mask was used.
class MaskUse {
public:
    void add(const PictureEvents& events);
    /// By index; BlendTool::maskCount of them.
    [[nodiscard]] std::vector<std::uint64_t> countsOf(const BlendTool& tool) const;
    [[nodiscard]] std::vector<std::uint64_t> countsOf(const BlendTool& tool, BlendRamp ramp) const;

private:
    std::map<std::pair<const BlendTool*, int>, std::uint64_t> counts_;
};

/// Decodes every picture. Throws Cancelled or InputError.
MaskUse streamMaskUse(const Stream& stream, const Task& task = {});

/// Whether a block could have used the tool. One that is not inter and that no rule speaks of could use none.
bool isEligible(const PictureEvents& events, RecordIndex block, const BlendTool& tool);

/// The blocks that one rule kept from a tool.
struct ExclusionCount {
    ExclusionRecord first;
    std::uint64_t blocks = 0;
};

/// The most frequent first.
std::vector<ExclusionCount> countExclusions(std::span<const ExclusionRecord> exclusions);

} // namespace codeclens
