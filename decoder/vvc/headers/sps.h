#pragma once

#include "decoder/core/vui.h"
#include "decoder/vvc/headers/coding_parameters.h"
#include "decoder/vvc/headers/dpb_parameters.h"
#include "decoder/vvc/headers/profile_tier_level.h"
#include "decoder/vvc/headers/ref_pic_list.h"

namespace codeclens::vvc {

struct SpsSubpicture {
    Rect ctus; ///< In CTUs.
    bool treatedAsPic = true;
    bool loopFilterAcrossEnabled = false;
    int id = 0;
};

struct SpsRangeExtension {
    bool extendedPrecision = false;
    bool tsResidualCodingRicePresentInSh = false;
    bool rrcRiceExtension = false;
    bool persistentRiceAdaptationEnabled = false;
    bool reverseLastSigCoeffEnabled = false;
};

/// ChromaQpTable for one of Cb, Cr and joint CbCr.
struct ChromaQpTable {
    static constexpr int kBias = 48; ///< The greatest QpBdOffset.

    std::array<std::int8_t, kBias + 64> values{};

    /// For a QP from -QpBdOffset to 63; so is the result.
    [[nodiscard]] int operator[](int qp) const { return values[qp + kBias]; }
};

/// An interval of luma-adaptive deblocking: it holds for luma levels above its bound.
struct LadfInterval {
    int lowerBound = 0;
    int qpOffset = 0;
};

struct Sps {
    int id = 0;
    int vpsId = 0;
    int maxSublayersMinus1 = 0;
    ChromaFormat chromaFormat = ChromaFormat::Yuv420;
    std::optional<ProfileTierLevel> profileTierLevel;
    bool gdrEnabled = false;
    bool refPicResamplingEnabled = false;
    bool resChangeInClvsAllowed = false;
    Size picSizeMax;
    WindowOffsets conformanceWindow;

    bool subpicInfoPresent = false;
    bool independentSubpics = true;
    std::vector<SpsSubpicture> subpictures; ///< At least one.
    int subpicIdLenMinus1 = 0;
    bool subpicIdMappingExplicitlySignalled = false;
    bool subpicIdMappingPresent = false;

    bool entropyCodingSyncEnabled = false;
    bool entryPointOffsetsPresent = false;
    bool pocMsbCycle = false;
    int pocMsbCycleLenMinus1 = 0;
    std::optional<DpbParameters> dpb;

    bool partitionConstraintsOverrideEnabled = false;
    bool qtbttDualTreeIntra = false;
    bool maxLumaTransformSize64 = false;
    bool transformSkipEnabled = false;
    bool bdpcmEnabled = false;
    bool mtsEnabled = false;
    bool explicitMtsIntraEnabled = false;
    bool explicitMtsInterEnabled = false;
    bool lfnstEnabled = false;
    bool jointCbcrEnabled = false;
    bool saoEnabled = false;
    bool alfEnabled = false;
    bool ccalfEnabled = false;
    bool lmcsEnabled = false;

    bool weightedPred = false;
    bool weightedBipred = false;
    bool longTermRefPics = false;
    bool interLayerPredictionEnabled = false;
    bool idrRplPresent = false;
    std::array<std::vector<RefPicList>, 2> refPicLists;

    bool refWraparoundEnabled = false;
    bool temporalMvpEnabled = false;
    bool sbtmvpEnabled = false;
    bool amvrEnabled = false;
    bool bdofEnabled = false;
    bool bdofControlPresentInPh = false;
    bool smvdEnabled = false;
    bool dmvrEnabled = false;
    bool dmvrControlPresentInPh = false;
    bool mmvdEnabled = false;
    bool mmvdFullpelOnlyEnabled = false;
    bool sbtEnabled = false;
    bool affineEnabled = false;
    int fiveMinusMaxNumSubblockMergeCand = 0;
    bool sixParamAffineEnabled = false;
    bool affineAmvrEnabled = false;
    bool affineProfEnabled = false;
    bool profControlPresentInPh = false;
    bool bcwEnabled = false;
    bool ciipEnabled = false;
    bool gpmEnabled = false;

    bool ispEnabled = false;
    bool mrlEnabled = false;
    bool mipEnabled = false;
    bool cclmEnabled = false;
    bool chromaHorizontalCollocated = true;
    bool chromaVerticalCollocated = true;
    bool paletteEnabled = false;
    bool actEnabled = false;
    bool ibcEnabled = false;

    bool ladfEnabled = false;
    int ladfLowestIntervalQpOffset = 0;
    bool explicitScalingListEnabled = false;
    bool scalingMatrixForLfnstDisabled = false;
    bool scalingMatrixForAlternativeColourSpaceDisabled = false;
    bool scalingMatrixDesignatedColourSpace = false;
    bool depQuantEnabled = false;
    bool signDataHidingEnabled = false;
    bool virtualBoundariesEnabled = false;
    bool virtualBoundariesPresent = false;
    bool fieldSeq = false;
    Vui vui;
    SpsRangeExtension rangeExtension;

    struct Derived {
        int ctbLog2Size = 0;
        int minCbLog2Size = 0;
        int subWidthC = 1;
        int subHeightC = 1;
        int bitDepth = 8;
        int qpBdOffset = 0;
        int log2MaxPocLsb = 4;
        int numExtraPhBits = 0;
        int numExtraShBits = 0;
        Partitioning partitioning; ///< Before any override: decode with the picture header's.
        int maxTbLog2Size = 5;
        int maxTsLog2Size = 2;
        int qpPrimeTsMin = 4;
        int maxNumMergeCand = 0;
        int maxNumGpmMergeCand = 0;
        int maxNumIbcMergeCand = 0;
        int log2ParMrgLevel = 2;
        std::array<ChromaQpTable, 3> chromaQpTable{};
        std::vector<LadfInterval> ladfIntervals; ///< Ascending, without the lowest.
        VirtualBoundaries virtualBoundaries;     ///< Decode with the picture header's.
        Timing timing;
        LevelLimits level;       ///< Known only where the SPS names its level itself.
        std::string unsupported; ///< The version 2 features that it uses, by name.
    } derived;

    [[nodiscard]] bool hasChroma() const { return chromaFormat != ChromaFormat::Monochrome; }
};

Sps parseSps(SyntaxReader& in);

// Parts of parseSps.
void parseSubpictureInfo(SyntaxReader& in, Sps& sps);
void parseCodingTools(SyntaxReader& in, Sps& sps);

} // namespace codeclens::vvc
