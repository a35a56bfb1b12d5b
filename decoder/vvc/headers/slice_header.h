#pragma once

#include "decoder/vvc/headers/picture_header.h"

namespace codeclens::vvc {

/// Numbered as sh_slice_type.
enum class SliceType : std::uint8_t { B, P, I };

/// Every value is the one in force for the slice, whether the PPS, the picture header or this header carried it.
struct SliceHeader {
    NalHeader nal;
    std::shared_ptr<const PictureHeader> pictureHeader;
    bool pictureHeaderInSliceHeader = false;
    SliceType type = SliceType::I;
    bool noOutputOfPriorPics = false;

    AlfParameters alf;
    bool lmcsUsed = false;
    std::shared_ptr<const LmcsAps> lmcsAps; ///< There where lmcsUsed.
    bool explicitScalingListUsed = false;
    std::shared_ptr<const ScalingListAps> scalingListAps; ///< There where explicitScalingListUsed.

    RefPicLists refPicLists;
    bool cabacInit = false;
    bool collocatedFromL0 = true;
    int collocatedRefIdx = 0;
    PredWeightTable weights; ///< Set where derived.explicitWeights.

    ChromaQpOffsets chromaQpOffsets{}; ///< The slice's own, without the PPS's.
    bool cuChromaQpOffsetEnabled = false;
    bool saoLumaUsed = false;
    bool saoChromaUsed = false;
    DeblockingParameters deblocking;
    bool depQuantUsed = false;
    bool signDataHidingUsed = false;
    bool tsResidualCodingDisabled = false;
    int tsResidualCodingRiceIdxMinus1 = 0;
    bool reverseLastSigCoeff = false;

    struct Derived {
        int sliceQpY = 0;
        int subpictureIndex = 0;
        std::array<int, 2> numRefIdxActive{};
        bool explicitWeights = false; ///< pps_weighted_pred_flag in a P slice, pps_weighted_bipred_flag in a B slice.
        int cuQpDeltaSubdiv = 0;
        int cuChromaQpOffsetSubdiv = 0;
        /// Its index in PictureLayout::rectSlices and 1, or else its first tile and its number of tiles.
        int firstSegment = 0;
        int segmentCount = 1;
        /// In CTUs and in decode order: the slice's part of each tile that it touches.
        std::vector<Rect> tileParts;
        /// CtbAddrInCurrSlice. Not empty. Filled by readPictureSlices, as the index has no use for it.
        std::vector<CtuAddress> ctuAddresses;
        /// sh_entry_point_offset_minus1 + 1: the size of each subset but the last, in bytes as stored. Empty where
        /// the stream does not signal them. Not checked against the unit's size.
        std::vector<std::uint64_t> entryPointOffsets;
        int entryPointOffsetBits = 0; ///< Of each offset.
        int entryPointLengthBits = 0; ///< Of sh_entry_offset_len_minus1.
        std::size_t dataOffset = 0;   ///< Where slice data starts in Rbsp::bytes(); at most its size.
    } derived;
};

/// Call with `nal` set, and `pictureHeader` that of the last picture header unit, or null. If it throws, `header` keeps
/// what was parsed.
void parseSliceHeader(SyntaxReader& in, const ParameterSets& sets, SliceHeader& header);

} // namespace codeclens::vvc
