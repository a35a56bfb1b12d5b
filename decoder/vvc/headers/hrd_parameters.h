#pragma once

#include "decoder/core/headers/buffer_parameters.h"
#include "decoder/vvc/headers/nal_header.h"

namespace codeclens::vvc {

struct GeneralTimingHrd {
    Timing clock;
    ScheduleShape schedules;
};

GeneralTimingHrd parseGeneralTimingHrd(SyntaxReader& in);
Timing parseOlsTimingHrd(SyntaxReader& in, const GeneralTimingHrd& general, bool everySublayer, int maxSublayer);

} // namespace codeclens::vvc
