#pragma once

#include "decoder/core/headers/buffer_parameters.h"

namespace codeclens::hevc {

/// The clock, and what timing messages need to know of the buffer model, if there is one.
struct Hrd {
    Timing timing;
    ScheduleShape schedules;
    bool decodingUnitsInPictureTiming = false;
    int duRemovalDelayBits = 24;
    int duOutputDelayBits = 24;
    int initialDelayBits = 24;
    int removalDelayBits = 24;
    int outputDelayBits = 24;
};

/// Without `hasCommonPart`, `hrd` keeps the one that it has.
void parseHrdParameters(SyntaxReader& in, bool hasCommonPart, int maxSublayersMinus1, Hrd& hrd);

} // namespace codeclens::hevc
