#pragma once

#include "decoder/core/diagnostic.h"
#include "decoder/hevc/headers/scaling_list.h"

#include <vector>

namespace codeclens::hevc {

struct ParameterSets;

/// By Component; that of luma is 0.
using ChromaQpOffsets = std::array<int, 3>;

struct DeblockingParameters {
    bool disabled = false;
    int betaOffsetDiv2 = 0;
    int tcOffsetDiv2 = 0;
};

struct TileGrid {
    int columns = 1;
    int rows = 1;
    /// In CTUs, of all but the last. Empty where the spacing is uniform.
    std::vector<int> columnWidths;
    std::vector<int> rowHeights;

    friend bool operator==(const TileGrid&, const TileGrid&) = default;
};

struct PpsRangeExtension {
    int log2MaxTransformSkipSize = 2;
    bool crossComponentPredictionEnabled = false;
    bool chromaQpOffsetListEnabled = false;
    int diffCuChromaQpOffsetDepth = 0;
    std::vector<ChromaQpOffsets> chromaQpOffsetList; ///< By cu_chroma_qp_offset_idx: 1 to 6 where enabled.
    int log2SaoOffsetScaleLuma = 0;
    int log2SaoOffsetScaleChroma = 0;
};

/// Its SPS may come later, so it is makePictureLayout that checks the two against each other.
struct Pps {
    int id = 0;
    int spsId = 0;
    bool dependentSliceSegmentsEnabled = false;
    bool outputFlagPresent = false;
    int numExtraSliceHeaderBits = 0;
    bool signDataHidingEnabled = false;
    bool cabacInitPresent = false;
    std::array<int, 2> numRefIdxDefaultActive{1, 1};
    int initQp = 26;
    bool constrainedIntraPred = false;
    bool transformSkipEnabled = false;
    bool cuQpDeltaEnabled = false;
    int diffCuQpDeltaDepth = 0;
    ChromaQpOffsets chromaQpOffsets{};
    bool sliceChromaQpOffsetsPresent = false;
    bool weightedPred = false;
    bool weightedBipred = false;
    bool transquantBypassEnabled = false;
    bool tilesEnabled = false;
    bool entropyCodingSyncEnabled = false;
    TileGrid tiles;
    bool loopFilterAcrossTilesEnabled = true;
    bool loopFilterAcrossSlicesEnabled = false; ///< Those in force are in the slice header, here and below.
    bool deblockingOverrideEnabled = false;
    DeblockingParameters deblocking;
    std::optional<ScalingLists> scalingLists;
    bool listsModificationPresent = false;
    int log2ParallelMergeLevel = 2;
    bool sliceHeaderExtensionPresent = false;
    PpsRangeExtension range;
    bool screenContentExtension = false;
    bool extensionsIgnored = false; ///< It has some, but came under an SPS whose profile has none.
    std::uint64_t tilesBit = 0;     ///< Where the syntax of the tiles starts.
};

Pps parsePps(SyntaxReader& in, const ParameterSets& sets);

} // namespace codeclens::hevc
