#pragma once

#include "decoder/avs3/headers/filter_parameters.h"

namespace codeclens::avs3 {

struct PictureTools {
    bool largeAffineSubblocks = false;
    bool doubledPmc = false;
    bool steepAwp = false;
    bool longUmveSteps = false;
    bool strongObmc = false;
    bool correctedSkip = false;
    bool ibc = false;
    bool ordinaryStrings = false;
    bool equalValueStrings = false;
    bool fimc = false;
    bool transformSkip = false;
};

struct PictureHeader {
    PictureType type = PictureType::I;
    int decodeOrderIndex = 0;
    int temporalId = 0;
    int outputDelay = 0;
    std::optional<std::uint32_t> bufferDelay; ///< bbv_delay. Without one, the buffer fills whenever it has room.
    std::uint64_t referencesBit = 0;          ///< Where the choice of the reference lists starts.
    std::array<ReferenceList, 2> referenceLists;
    std::array<int, 2> activeReferences{};
    bool fixedQp = true;
    int qp = 0;
    int qpGroupSize = 0;            ///< 0 unless coding units carry QP differences.
    std::array<int, 3> qpOffsets{}; ///< By component.
    QuantisationWeights weights;
    DeblockingParameters deblocking;
    std::array<OffsetSets<EsaoSet>, 3> esao;
    std::array<OffsetSets<CcsaoSet>, 3> ccsao;
    AlfParameters alf;
    PictureTools tools;
    std::string_view unsupported; ///< The feature that keeps it from being decoded.
};

struct PatchHeader {
    int index = 0;
    bool fixedQp = true;
    int qp = 0;
    std::array<bool, 3> sao{};
    std::size_t dataOffset = 0; ///< In bytes of the payload.
};

// Both start after the start code value.
[[nodiscard]] PictureHeader parsePictureHeader(SyntaxReader& in, bool intra, const SequenceHeader& sequence);
[[nodiscard]] PatchHeader parsePatchHeader(SyntaxReader& in, int index, const SequenceHeader& sequence,
                                           const PictureHeader& picture);

} // namespace codeclens::avs3
