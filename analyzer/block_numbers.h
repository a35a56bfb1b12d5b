#pragma once

#include "analyzer/stages.h"
#include "decoder/core/stages.h"

// A block's numbers on their way from reference samples and levels to the final picture.

namespace codeclens {

/// One component of a transform block, or of a whole block where transform blocks do not cover it.
struct BlockPart {
    RecordIndex block = 0;
    Component component = Luma;
    Rect lumaArea;
    const TransformRecord* transform = nullptr;
};

/// The whole samples that an area lies on when its vector displaces it, as far as they are inside the picture.
struct Footprint {
    int list = 0;
    std::optional<std::int32_t> poc; ///< Empty for a copy within the picture, which reads unfiltered samples.
    Point vector;                    ///< As in Motion.
    Rect lumaArea;                   ///< What is displaced: the part, or one sub-block of it.
    bool resampled = false;
    NumberGrid samples; ///< Empty where the reference picture is missing, or the area is all outside it.
};

struct NamedGrid {
    std::string name; ///< "levels", or a SampleStage's.
    std::string_view meaning;
    bool isSigned = false;
    bool coefficients = false; ///< Its positions are those within a transform block, not the picture's.
    bool mappedLuma = false;
    NumberGrid numbers;
};

struct PartNumbers {
    std::vector<const IntraReferences*> neighbours;
    std::vector<Footprint> footprints;
    std::vector<NamedGrid> grids; ///< In the order of decoding.
};

/// The parts of the block that codes a component at a luma position. None where no block was decoded.
std::vector<BlockPart> partsAt(const StagedPicture& picture, Point position, Component c);

/// Of sub-blocks with their own motion, the one nearest to `position` gives them.
std::vector<Footprint> footprintsOf(const StagedPicture& picture, const BlockPart& part, Point position);

/// The stages of single filters are left out, but for `alsoStage`, which may be null.
PartNumbers numbersOf(const StagedPicture& picture, const BlockPart& part, Point position,
                      const SampleStage* alsoStage);

/// "filtered neighbours, from the corner at 63, 31"
std::string describe(const IntraReferences& lines);
/// "POC 4, displaced by (1.25, -3)"
std::string describe(const Footprint& footprint, const CodecDescription& codec);
/// "8x8 at 64, 32: DCT-2 DCT-2, QP 30, 5 non-zero levels", in the component's samples.
std::string describe(const BlockPart& part, const FrameFormat& format);

} // namespace codeclens
