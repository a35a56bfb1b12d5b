#pragma once

#include "decoder/vvc/headers/aps.h"
#include "decoder/vvc/headers/picture_layout.h"
#include "decoder/vvc/headers/pred_weight_table.h"

namespace codeclens::vvc {

class ParameterSets;

/// In a slice header, each APS is there, and has the filters in question, wherever its switch is on.
struct AlfParameters {
    std::array<bool, 3> enabled{}; ///< By Component.
    std::vector<std::shared_ptr<const AlfAps>> lumaAps;
    std::shared_ptr<const AlfAps> chromaAps;
    std::array<bool, 2> ccEnabled{}; ///< For Cb and Cr.
    std::array<std::shared_ptr<const AlfAps>, 2> ccAps;
};

struct QuantisationGroups {
    int cuQpDeltaSubdiv = 0;
    int cuChromaQpOffsetSubdiv = 0;
};

struct PictureHeader {
    std::shared_ptr<const Sps> sps;
    std::shared_ptr<const Pps> pps;
    std::shared_ptr<const PictureLayout> layout;

    bool gdrOrIrapPic = false;
    bool nonRefPic = false;
    bool gdrPic = false;
    bool interSliceAllowed = false;
    bool intraSliceAllowed = true;
    int picOrderCntLsb = 0;
    int recoveryPocCnt = 0;
    std::optional<std::uint32_t> pocMsbCycleVal;
    bool picOutput = true;

    bool lmcsEnabled = false;
    bool chromaResidualScale = false;
    std::shared_ptr<const LmcsAps> lmcsAps; ///< There where lmcsEnabled.
    bool explicitScalingListEnabled = false;
    std::shared_ptr<const ScalingListAps> scalingListAps; ///< There where explicitScalingListEnabled.

    bool temporalMvpEnabled = false;
    bool mmvdFullpelOnly = false;
    bool mvdL1Zero = true;
    bool bdofDisabled = true;
    bool dmvrDisabled = true;
    bool profDisabled = true;
    bool jointCbcrSign = false;

    /// What slice headers take over or override. Decode with theirs.
    struct SliceDefaults {
        AlfParameters alf;
        RefPicLists refPicLists;
        QuantisationGroups intraGroups;
        QuantisationGroups interGroups;
        bool collocatedFromL0 = true;
        int collocatedRefIdx = 0;
        PredWeightTable weights;
        int qpDelta = 0;
        bool saoLumaEnabled = false;
        bool saoChromaEnabled = false;
        DeblockingParameters deblocking;
        /// Why an APS that it names is of no use. That stops its slices only: the APS may still come before them.
        std::string apsFault;
    } sliceDefaults;

    /// In force for the picture, whether the SPS or this header carried them.
    struct Derived {
        Partitioning partitioning;
        VirtualBoundaries virtualBoundaries;
        int maxNumSubblockMergeCand = 0;
    } derived;
};

/// picture_header_structure
PictureHeader parsePictureHeader(SyntaxReader& in, const ParameterSets& sets);

} // namespace codeclens::vvc
