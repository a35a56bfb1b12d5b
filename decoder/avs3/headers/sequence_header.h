#pragma once

#include "decoder/core/headers/level_limits.h"
#include "decoder/core/syntax_reader.h"

namespace codeclens::avs3 {

/// The entries of a reference picture list.
struct ReferenceList {
    std::vector<int> distances; ///< Back from the current picture, in decode order.
    bool namesLibraryPicture = false;
};

/// In 1/64, in raster order.
struct QuantisationWeights {
    std::array<std::uint8_t, 16> small{};
    std::array<std::uint8_t, 64> large{};
};

struct SplitLimits {
    int minSide = 4;
    int maxRatio = 8;
    int maxDepth = 6;
    int minQtSize = 8;
    int maxBtSize = 128;
    int maxEqtSize = 64;
};

/// What the sequence switches on. The High profile brings more tools that have no switch.
struct SequenceTools {
    bool secondaryTransform = false;
    bool sao = false;
    bool alf = false;
    bool affine = false;
    bool smvd = false;
    bool pcm = false;
    bool amvr = false;
    bool umve = false;
    bool emvr = false;
    bool intraFilter = false;
    bool tscpm = false;
    bool pbt = false;
    int maxStripSplitSize = 0; ///< 0 where the derived tree is off.
    int historyLength = 0;

    bool pmc = false;
    bool iip = false;
    bool sawp = false;
    bool asp = false;
    bool awp = false;
    bool etmvpAndMvap = false;
    bool dmvr = false;
    bool bio = false;
    bool bgc = false;
    bool interFilter = false;
    bool interCorrection = false;
    bool obmc = false;
    bool sbt = false;
    bool ist = false;
    bool esao = false;
    bool ccsao = false;
    bool enhancedAlf = false;
    bool ibc = false;
    bool strings = false;
    bool fimc = false;
    int vectorHistoryLength = 0;
    int neuralFilterCount = 0;
};

struct SequenceHeader {
    int profile = 0;
    int level = 0;
    bool high = false;
    bool fieldCoded = false;
    bool libraryStream = false;
    bool libraryPictures = false;
    Size displaySize;
    FrameFormat format; ///< The size is rounded up to 8.
    int pcmBitDepth = 8;
    int aspectRatio = 1;
    int frameRateCode = 0;
    bool lowDelay = false;
    bool temporalIds = false;
    DeliverySchedule delivery; ///< Into the bitstream buffer.
    int dpbSize = 16;
    bool separateList1Index = false;
    std::array<std::vector<ReferenceList>, 2> referenceLists;
    std::array<int, 2> defaultActiveReferences{};
    int log2CtuSize = 7;
    SplitLimits splits;
    std::optional<QuantisationWeights> weights;
    SequenceTools tools;
    int reorderDelay = 0;
    bool filtersCrossPatches = true;
    Size patchSize;               ///< In CTUs.
    std::string_view unsupported; ///< The feature that keeps its pictures from being decoded.

    [[nodiscard]] int ctuSize() const { return 1 << log2CtuSize; }
    [[nodiscard]] int qpOffset() const { return 8 * (format.bitDepth - 8); }
    [[nodiscard]] int maxQp() const { return 63 + qpOffset(); }
};

inline constexpr int kMaxReferences = 32;
inline constexpr int kMaxHistoryLength = 8;
/// Of bbv_buffer_size, in bits.
inline constexpr int kBufferUnit = 16 * 1024;

[[nodiscard]] SequenceHeader parseSequenceHeader(SyntaxReader& in);
[[nodiscard]] SequenceSummary summarise(const SequenceHeader& header);
/// Those on bit rate and buffers, as the reference encoder has them.
[[nodiscard]] LevelLimits levelLimits(int levelId, Size pictureSize);

// Shared with the picture header.
[[nodiscard]] ReferenceList parseReferenceList(SyntaxReader& in, bool libraryPictures);
[[nodiscard]] QuantisationWeights parseWeightMatrices(SyntaxReader& in);
void parseMarker(SyntaxReader& in);
void parseStuffing(SyntaxReader& in);

} // namespace codeclens::avs3
