#pragma once

#include "decoder/core/component_depths.h"
#include "decoder/core/stream_summary.h"
#include "decoder/hevc/headers/reference_picture_set.h"
#include "decoder/hevc/headers/scaling_list.h"

namespace codeclens::hevc {

struct SequenceDescription;

struct PcmParameters {
    bool enabled = false;
    int bitDepthLuma = 8;
    int bitDepthChroma = 8;
    int log2MinSize = 3;
    int log2MaxSize = 3;
    bool loopFilterDisabled = false;
};

struct SpsRangeExtension {
    bool transformSkipRotationEnabled = false;
    bool transformSkipContextEnabled = false;
    bool implicitRdpcmEnabled = false;
    bool explicitRdpcmEnabled = false;
    bool extendedPrecision = false; ///< Up to 9 bits, it only limits the length of codes.
    bool intraSmoothingDisabled = false;
    bool highPrecisionOffsetsEnabled = false;
    bool persistentRiceAdaptationEnabled = false;
};

struct Sps {
    int id = 0;
    int vpsId = 0;
    FrameFormat format; ///< Its sides are multiples of the smallest coding block.
    ComponentDepths depths;
    bool separateColourPlanes = false;
    Rect conformanceWindow; ///< In luma samples.
    bool conformanceWindowSignalled = false;
    int log2MaxPocLsb = 4;

    int ctbLog2Size = 4;   ///< 4 to 6, or 3, which no profile allows.
    int minCbLog2Size = 3; ///< 3 to ctbLog2Size.
    int minTbLog2Size = 2; ///< 2 to minCbLog2Size - 1.
    int maxTbLog2Size = 2; ///< At most 5 and ctbLog2Size.
    int maxTransformHierarchyDepthInter = 0;
    int maxTransformHierarchyDepthIntra = 0;

    std::optional<ScalingLists> scalingLists; ///< There where scaling_list_enabled_flag is 1.
    bool ampEnabled = false;
    bool saoEnabled = false;
    PcmParameters pcm;
    std::vector<ShortTermSet> shortTermSets;
    bool longTermRefPicsPresent = false;
    std::vector<LongTermEntry> longTermCandidates;
    bool temporalMvpEnabled = false;
    bool strongIntraSmoothingEnabled = false;
    SpsRangeExtension range;

    /// What has no bearing on samples: profile, level, buffers, timing, display. Never null.
    std::shared_ptr<const SequenceDescription> description;
    /// Names the first feature that the decoder lacks. Pictures of such a sequence are listed, but never decoded.
    std::optional<Diagnostic> refusal;
    bool screenContent = false; ///< Its slice headers have elements that are not read.

    [[nodiscard]] int qpBdOffset(Component c) const { return 6 * (depths[c] - 8); }
    [[nodiscard]] bool hasChroma() const { return format.chroma != ChromaFormat::Monochrome && !separateColourPlanes; }
};

Sps parseSps(SyntaxReader& in);

} // namespace codeclens::hevc
