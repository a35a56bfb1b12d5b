#include "decoder/hevc/headers/hrd_parameters.h"

#include "decoder/core/syntax_reader.h"
#include "decoder/hevc/headers/elements/hrd_parameters.h"

namespace codeclens::hevc {
namespace {

void parseCommonPart(SyntaxReader& in, Hrd& hrd) {
    ScheduleShape& shape = hrd.schedules;
    shape.nalPresent = in.flag(el::nal_hrd_parameters_present_flag);
    shape.vclPresent = in.flag(el::vcl_hrd_parameters_present_flag);
    if (!shape.nalPresent && !shape.vclPresent)
        return;
    shape.decodingUnits = in.flag(el::sub_pic_hrd_params_present_flag);
    if (shape.decodingUnits) {
        in.u(8, el::tick_divisor_minus2);
        hrd.duRemovalDelayBits = 1 + in.u(5, el::du_cpb_removal_delay_increment_length_minus1);
        hrd.decodingUnitsInPictureTiming = in.flag(el::sub_pic_cpb_params_in_pic_timing_sei_flag);
        hrd.duOutputDelayBits = 1 + in.u(5, el::dpb_output_delay_du_length_minus1);
    }
    shape.bitRateScale = in.u(4, el::bit_rate_scale);
    shape.bufferSizeScale = in.u(4, el::cpb_size_scale);
    if (shape.decodingUnits)
        in.u(4, el::cpb_size_du_scale);
    hrd.initialDelayBits = 1 + in.u(5, el::initial_cpb_removal_delay_length_minus1);
    hrd.removalDelayBits = 1 + in.u(5, el::au_cpb_removal_delay_length_minus1);
    hrd.outputDelayBits = 1 + in.u(5, el::dpb_output_delay_length_minus1);
}

} // namespace

// E.2.2
void parseHrdParameters(SyntaxReader& in, bool hasCommonPart, int maxSublayersMinus1, Hrd& hrd) {
    const auto scope = in.enter(el::hrd_parameters);
    if (hasCommonPart)
        parseCommonPart(in, hrd);
    for (int i = 0; i <= maxSublayersMinus1; ++i) {
        const bool general = in.flag(el::fixed_pic_rate_general_flag[i]);
        const bool fixed = in.flagIf(!general, el::fixed_pic_rate_within_cvs_flag[i], true);
        hrd.timing.ticksPerPicture = fixed ? 1 + in.ue(el::elemental_duration_in_tc_minus1[i], {0, 2047}) : 1;
        const bool lowDelay = in.flagIf(!fixed, el::low_delay_hrd_flag[i]);
        hrd.schedules.count = 1 + in.ueIf(!lowDelay, el::cpb_cnt_minus1[i], {0, 31});
        parseSchedules(in, hrd.schedules, lowDelay, el::sub_layer_hrd_parameters[i], std::nullopt, hrd.timing);
    }
}

} // namespace codeclens::hevc
