#include "decoder/vvc/headers/hrd_parameters.h"

#include "decoder/core/syntax_reader.h"
#include "decoder/vvc/headers/elements/hrd_parameters.h"

namespace codeclens::vvc {

// 7.3.5.1
GeneralTimingHrd parseGeneralTimingHrd(SyntaxReader& in) {
    const auto scope = in.enter(el::general_timing_hrd_parameters);
    GeneralTimingHrd hrd;
    hrd.clock = parseClock(in, el::num_units_in_tick, el::time_scale);
    ScheduleShape& shape = hrd.schedules;
    shape.nalPresent = in.flag(el::general_nal_hrd_params_present_flag);
    shape.vclPresent = in.flag(el::general_vcl_hrd_params_present_flag);
    if (!shape.nalPresent && !shape.vclPresent)
        return hrd;
    in.flag(el::general_same_pic_timing_in_all_ols_flag);
    shape.decodingUnits = in.flag(el::general_du_hrd_params_present_flag);
    if (shape.decodingUnits)
        in.u(8, el::tick_divisor_minus2);
    shape.bitRateScale = in.u(4, el::bit_rate_scale);
    shape.bufferSizeScale = in.u(4, el::cpb_size_scale);
    if (shape.decodingUnits)
        in.u(4, el::cpb_size_du_scale);
    shape.count = 1 + in.ue(el::hrd_cpb_cnt_minus1, {0, 31});
    return hrd;
}

// 7.3.5.2, 7.3.5.3
Timing parseOlsTimingHrd(SyntaxReader& in, const GeneralTimingHrd& general, bool everySublayer, int maxSublayer) {
    const auto scope = in.enter(el::ols_timing_hrd_parameters);
    const ScheduleShape& shape = general.schedules;
    Timing timing = general.clock;
    for (int i = everySublayer ? 0 : maxSublayer; i <= maxSublayer; ++i) {
        timing.ticksPerPicture = 1;
        bool lowDelay = false;
        const bool fixed = in.flag(el::fixed_pic_rate_general_flag[i]);
        if (in.flagIf(!fixed, el::fixed_pic_rate_within_cvs_flag[i], true))
            timing.ticksPerPicture += in.ue(el::elemental_duration_in_tc_minus1[i], {0, 2047});
        else if ((shape.nalPresent || shape.vclPresent) && shape.count == 1)
            lowDelay = in.flag(el::low_delay_hrd_flag[i]);
        parseSchedules(in, shape, lowDelay, el::sublayer_hrd_parameters[i], i, timing);
    }
    return timing;
}

} // namespace codeclens::vvc
