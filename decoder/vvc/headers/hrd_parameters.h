#pragma once

#include "decoder/vvc/headers/nal_header.h"

namespace codeclens::vvc {

struct GeneralTimingHrd {
    std::uint32_t numUnitsInTick = 0;
    std::uint32_t timeScale = 0;
    bool nalHrdParamsPresent = false;
    bool vclHrdParamsPresent = false;
    bool duHrdParamsPresent = false;
    int cpbCntMinus1 = 0;
};

GeneralTimingHrd parseGeneralTimingHrd(SyntaxReader& in);
/// Returns the picture rate of the highest sublayer.
std::optional<Ratio> parseOlsTimingHrd(SyntaxReader& in, const GeneralTimingHrd& general, bool everySublayer,
                                       int maxSublayer);

} // namespace codeclens::vvc
