#pragma once

#include "decoder/vvc/headers/coding_parameters.h"
#include "decoder/vvc/headers/nal_header.h"

namespace codeclens::vvc {

struct Pps {
    int id = 0;
    int spsId = 0;
    bool mixedNaluTypesInPic = false;
    Size picSize;
    std::optional<WindowOffsets> conformanceWindow;
    std::optional<WindowOffsets> scalingWindow;
    bool outputFlagPresent = false;
    bool noPicPartition = true;
    bool subpicIdMappingPresent = false;
    std::vector<int> subpicIds;

    bool loopFilterAcrossTilesEnabled = false;
    bool rectSlice = true;
    bool singleSlicePerSubpic = true;
    bool loopFilterAcrossSlicesEnabled = false;

    bool cabacInitPresent = false;
    std::array<int, 2> numRefIdxDefaultActiveMinus1{};
    bool rpl1IdxPresent = false;
    bool weightedPred = false;
    bool weightedBipred = false;
    bool refWraparoundEnabled = false;
    int picWidthMinusWraparoundOffset = 0;

    int initQpMinus26 = 0;
    bool cuQpDeltaEnabled = false;
    bool chromaToolOffsetsPresent = false;
    ChromaQpOffsets chromaQpOffsets{};
    bool sliceChromaQpOffsetsPresent = false;
    bool cuChromaQpOffsetListEnabled = false;
    int chromaQpOffsetListLenMinus1 = 0;
    std::array<ChromaQpOffsets, 6> chromaQpOffsetList{}; ///< By cu_chroma_qp_offset_idx.

    bool deblockingFilterOverrideEnabled = false;
    bool dbfInfoInPh = false;
    DeblockingParameters deblocking; ///< Decode with the slice header's.

    bool rplInfoInPh = false;
    bool saoInfoInPh = false;
    bool alfInfoInPh = false;
    bool wpInfoInPh = false;
    bool qpDeltaInfoInPh = false;
    bool pictureHeaderExtensionPresent = false;
    bool sliceHeaderExtensionPresent = false;

    /// In CTUs. Empty with noPicPartition; PictureLayout covers every case.
    struct Derived {
        int ctbLog2Size = 0;
        std::vector<int> tileColumnBounds;
        std::vector<int> tileRowBounds;
        std::vector<Rect> rectSlices; ///< Where the PPS spells them out.
        std::uint64_t tilesBit = 0;   ///< Where the syntax of the tiles starts.
    } derived;
};

Pps parsePps(SyntaxReader& in);

/// The part of parsePps that lays out tiles and slices.
void parsePicturePartition(SyntaxReader& in, Pps& pps);

} // namespace codeclens::vvc
