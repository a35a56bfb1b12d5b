#include "decoder/vvc/headers/hrd_parameters.h"

#include "decoder/core/syntax_reader.h"
#include "decoder/vvc/headers/elements/hrd_parameters.h"

#include <limits>
#include <numeric>

namespace codeclens::vvc {
namespace {

// 7.3.5.3
void parseSublayerHrd(SyntaxReader& in, const GeneralTimingHrd& general, int i) {
    const auto scope = in.enter(el::sublayer_hrd_parameters[i]);
    for (int j = 0; j <= general.cpbCntMinus1; ++j) {
        in.ue32(el::bit_rate_value_minus1[i][j]);
        in.ue32(el::cpb_size_value_minus1[i][j]);
        if (general.duHrdParamsPresent) {
            in.ue32(el::cpb_size_du_value_minus1[i][j]);
            in.ue32(el::bit_rate_du_value_minus1[i][j]);
        }
        in.flag(el::cbr_flag[i][j]);
    }
}

std::optional<Ratio> pictureRate(const GeneralTimingHrd& general, int ticksPerPicture) {
    const std::uint64_t duration = std::uint64_t{general.numUnitsInTick} * std::uint64_t(ticksPerPicture);
    if (duration == 0 || general.timeScale == 0)
        return std::nullopt;
    const std::uint64_t common = std::gcd(duration, std::uint64_t{general.timeScale});
    if (duration / common > std::numeric_limits<std::uint32_t>::max())
        return std::nullopt;
    return Ratio{std::uint32_t(general.timeScale / common), std::uint32_t(duration / common)};
}

} // namespace

// 7.3.5.1
GeneralTimingHrd parseGeneralTimingHrd(SyntaxReader& in) {
    const auto scope = in.enter(el::general_timing_hrd_parameters);
    GeneralTimingHrd hrd;
    hrd.numUnitsInTick = in.u32(32, el::num_units_in_tick);
    hrd.timeScale = in.u32(32, el::time_scale);
    in.warnUnless(hrd.numUnitsInTick != 0 && hrd.timeScale != 0, "num_units_in_tick or time_scale is 0");
    hrd.nalHrdParamsPresent = in.flag(el::general_nal_hrd_params_present_flag);
    hrd.vclHrdParamsPresent = in.flag(el::general_vcl_hrd_params_present_flag);
    if (!hrd.nalHrdParamsPresent && !hrd.vclHrdParamsPresent)
        return hrd;
    in.flag(el::general_same_pic_timing_in_all_ols_flag);
    hrd.duHrdParamsPresent = in.flag(el::general_du_hrd_params_present_flag);
    if (hrd.duHrdParamsPresent)
        in.u(8, el::tick_divisor_minus2);
    in.u(4, el::bit_rate_scale);
    in.u(4, el::cpb_size_scale);
    if (hrd.duHrdParamsPresent)
        in.u(4, el::cpb_size_du_scale);
    hrd.cpbCntMinus1 = in.ue(el::hrd_cpb_cnt_minus1, {0, 31});
    return hrd;
}

// 7.3.5.2
std::optional<Ratio> parseOlsTimingHrd(SyntaxReader& in, const GeneralTimingHrd& general, bool everySublayer,
                                       int maxSublayer) {
    const auto scope = in.enter(el::ols_timing_hrd_parameters);
    int ticksPerPicture = 1;
    for (int i = everySublayer ? 0 : maxSublayer; i <= maxSublayer; ++i) {
        ticksPerPicture = 1;
        const bool fixed = in.flag(el::fixed_pic_rate_general_flag[i]);
        if (in.flagIf(!fixed, el::fixed_pic_rate_within_cvs_flag[i], true))
            ticksPerPicture += in.ue(el::elemental_duration_in_tc_minus1[i], {0, 2047});
        else if ((general.nalHrdParamsPresent || general.vclHrdParamsPresent) && general.cpbCntMinus1 == 0)
            in.flag(el::low_delay_hrd_flag[i]);
        if (general.nalHrdParamsPresent)
            parseSublayerHrd(in, general, i);
        if (general.vclHrdParamsPresent)
            parseSublayerHrd(in, general, i);
    }
    return pictureRate(general, ticksPerPicture);
}

} // namespace codeclens::vvc
