#pragma once

#include "decoder/core/vui.h"
#include "decoder/hevc/headers/hrd_parameters.h"
#include "decoder/hevc/headers/profile_tier_level.h"

namespace codeclens::hevc {

/// The part of an SPS that has no bearing on samples.
struct SequenceDescription {
    int maxSublayersMinus1 = 0;
    ProfileTierLevel profileTierLevel;
    LevelLimits level;
    DpbParameters dpb;
    Vui vui;
    bool frameFieldInfoPresent = false;
    Hrd hrd;
};

/// If it throws, `description` keeps what was parsed.
void parseVuiParameters(SyntaxReader& in, SequenceDescription& description);

} // namespace codeclens::hevc
