#pragma once

#include "decoder/hevc/headers/nal_header.h"
#include "decoder/hevc/headers/picture_layout.h"
#include "decoder/hevc/headers/pred_weight_table.h"

namespace codeclens::hevc {

struct ParameterSets;

/// Numbered as slice_type.
enum class SliceType : std::uint8_t { B, P, I };

/// What an independent slice segment says, and the dependent ones after it take over. Every value is the one in
/// force, whether the PPS or the header carried it.
struct SliceParameters {
    int sliceAddress = 0; ///< SliceAddrRs
    SliceType type = SliceType::I;
    bool picOutput = true;
    int pocLsb = 0;
    ShortTermSet shortTerm;
    std::vector<LongTermEntry> longTerm;
    bool temporalMvpEnabled = false;
    bool saoLuma = false;
    bool saoChroma = false;
    std::array<int, 2> numRefIdxActive{};        ///< 0 for a list that the slice type does not use.
    std::array<std::vector<int>, 2> listEntries; ///< list_entry_lX; empty for a list that is not modified.
    bool mvdL1Zero = false;
    bool cabacInit = false;
    bool collocatedFromL0 = true;
    int collocatedRefIdx = 0;
    bool explicitWeights = false; ///< weighted_pred_flag in a P slice, weighted_bipred_flag in a B slice.
    PredWeightTable weights;      ///< Set where explicitWeights.
    int maxNumMergeCand = 5;
    int sliceQpY = 0;
    ChromaQpOffsets chromaQpOffsets{}; ///< The slice's own, without the PPS's.
    bool cuChromaQpOffsetEnabled = false;
    DeblockingParameters deblocking;
    bool loopFilterAcrossSlicesEnabled = false;
};

/// The header of a slice segment.
struct SliceHeader : SliceParameters {
    NalHeader nal;
    bool firstInPicture = false;
    bool noOutputOfPriorPics = false;
    std::shared_ptr<const Sps> sps;
    std::shared_ptr<const Pps> pps;
    std::shared_ptr<const PictureLayout> layout;
    bool dependent = false;
    int segmentAddress = 0;          ///< In raster scan.
    bool hasPoc = false;             ///< It is independent, and has parsed at least as far as the POC.
    std::uint64_t referencesBit = 0; ///< Where the reference picture set starts.

    /// offset_len_minus1 + 1 bits each: the size of each subset but the last, in bytes as stored. Not checked
    /// against the unit's size.
    std::vector<std::uint64_t> entryPointOffsets;
    int entryPointOffsetBits = 0; ///< Of each offset.
    int entryPointLengthBits = 0; ///< Of offset_len_minus1.
    int entryPointCountBits = 0;  ///< Of num_entry_point_offsets.
    std::size_t dataOffset = 0;   ///< Where slice data starts in Rbsp::bytes(); at most its size.

    /// The matrices in force, or null where scaling is flat.
    [[nodiscard]] const ScalingLists* scalingLists() const {
        if (!sps->scalingLists)
            return nullptr;
        return pps->scalingLists ? &*pps->scalingLists : &*sps->scalingLists;
    }
};

/// Call with `nal` set. A dependent segment is left with default SliceParameters. If it throws, `header` keeps what
/// was parsed.
void parseSliceHeader(SyntaxReader& in, const ParameterSets& sets, SliceHeader& header);

} // namespace codeclens::hevc
