#include "decoder/vvc/headers/sei_timing.h"

#include "decoder/core/syntax_reader.h"
#include "decoder/vvc/headers/elements/sei_timing.h"

namespace codeclens::vvc {
namespace {

using SublayerFlags = std::array<bool, 8>;
using ScheduleElements = std::array<ElementRef, 4>;

void parseFieldLengths(SyntaxReader& in, BufferingPeriod& bp) {
    bp.initialRemovalDelayBits = 1 + in.u(5, el::bp_cpb_initial_removal_delay_length_minus1);
    bp.removalDelayBits = 1 + in.u(5, el::bp_cpb_removal_delay_length_minus1);
    bp.outputDelayBits = 1 + in.u(5, el::bp_dpb_output_delay_length_minus1);
    bp.duHrdParamsPresent = in.flag(el::bp_du_hrd_params_present_flag);
    if (!bp.duHrdParamsPresent)
        return;
    bp.duRemovalDelayIncrementBits = 1 + in.u(5, el::bp_du_cpb_removal_delay_increment_length_minus1);
    bp.duOutputDelayBits = 1 + in.u(5, el::bp_dpb_output_delay_du_length_minus1);
    bp.duCpbParamsInPicTimingSei = in.flag(el::bp_du_cpb_params_in_pic_timing_sei_flag);
    bp.duDpbParamsInPicTimingSei = in.flag(el::bp_du_dpb_params_in_pic_timing_sei_flag);
}

/// With `first`, that gets the first schedule's.
void parseInitialDelays(SyntaxReader& in, const ScheduleElements& elements, const BufferingPeriod& bp, int i,
                        RemovalMessages::Period* first) {
    for (int j = 0; j < bp.cpbCount; ++j) {
        std::array<std::uint32_t, 4> values{};
        for (int k = 0; k < (bp.duHrdParamsPresent ? 4 : 2); ++k)
            values[k] = in.u32(bp.initialRemovalDelayBits, elements[k][i][j]);
        if (j == 0 && first != nullptr) {
            first->initialDelay = values[0];
            first->initialOffset = values[1];
        }
    }
}

void parseAlternativeTiming(SyntaxReader& in, const ScheduleElements& elements, const BufferingPeriod& bp) {
    const auto& [delay, offset, removal, output] = elements;
    for (int i = bp.firstSublayerWithDelays; i <= bp.maxSublayersMinus1; ++i) {
        for (int j = 0; j < bp.cpbCount; ++j) {
            in.u32(bp.initialRemovalDelayBits, delay[i][j]);
            in.u32(bp.initialRemovalDelayBits, offset[i][j]);
        }
        in.u32(bp.removalDelayBits, removal[i]);
        in.u32(bp.outputDelayBits, output[i]);
    }
}

/// Those of the lower sublayers. Returns the sublayers that have delays.
SublayerFlags parseRemovalDelays(SyntaxReader& in, const BufferingPeriod& bp, int temporalId) {
    SublayerFlags present{};
    present[bp.maxSublayersMinus1] = true;
    for (int i = temporalId; i < bp.maxSublayersMinus1; ++i) {
        present[i] = in.flag(el::pt_sublayer_delays_present_flag[i]);
        if (!present[i])
            continue;
        if (bp.removalDelayDeltaCount == 0 || !in.flag(el::pt_cpb_removal_delay_delta_enabled_flag[i]))
            in.u32(bp.removalDelayBits, el::pt_cpb_removal_delay_minus1[i]);
        else if (bp.removalDelayDeltaCount > 1)
            in.u(ceilLog2(bp.removalDelayDeltaCount), el::pt_cpb_removal_delay_delta_idx[i]);
    }
    return present;
}

void parseDecodingUnits(SyntaxReader& in, const BufferingPeriod& bp, int temporalId, const SublayerFlags& present) {
    const auto parseIncrements = [&](ElementRef element) {
        for (int i = temporalId; i <= bp.maxSublayersMinus1; ++i) {
            if (present[i])
                in.u32(bp.duRemovalDelayIncrementBits, element[i]);
        }
    };
    const int last = in.ue(el::pt_num_decoding_units_minus1, {0, 1 << 20});
    if (last == 0)
        return;
    const bool common = in.flag(el::pt_du_common_cpb_removal_delay_flag);
    if (common)
        parseIncrements(el::pt_du_common_cpb_removal_delay_increment_minus1);
    for (int i = 0; i <= last; ++i) {
        in.ue32(el::pt_num_nalus_in_du_minus1[i]);
        if (!common && i < last)
            parseIncrements(el::pt_du_cpb_removal_delay_increment_minus1[i]);
    }
}

} // namespace

// D.3.1
BufferingPeriod parseBufferingPeriod(SyntaxReader& in, RemovalMessages::Period& removal) {
    const auto scope = in.enter(el::buffering_period);
    BufferingPeriod bp;
    bp.nalHrdParamsPresent = in.flag(el::bp_nal_hrd_params_present_flag);
    bp.vclHrdParamsPresent = in.flag(el::bp_vcl_hrd_params_present_flag);
    parseFieldLengths(in, bp);
    removal.concatenation = in.flag(el::bp_concatenation_flag);
    bp.additionalConcatenationInfoPresent = in.flag(el::bp_additional_concatenation_info_present_flag);
    if (bp.additionalConcatenationInfoPresent)
        in.u32(bp.initialRemovalDelayBits, el::bp_max_initial_removal_delay_for_concatenation);
    in.u32(bp.removalDelayBits, el::bp_cpb_removal_delay_delta_minus1);
    bp.maxSublayersMinus1 = in.u(3, el::bp_max_sublayers_minus1, {0, kMaxSublayers - 1});
    const bool sublayers = bp.maxSublayersMinus1 > 0;
    if (in.flagIf(sublayers, el::bp_cpb_removal_delay_deltas_present_flag)) {
        bp.removalDelayDeltaCount = 1 + in.ue(el::bp_num_cpb_removal_delay_deltas_minus1, {0, 15});
        for (int i = 0; i < bp.removalDelayDeltaCount; ++i)
            in.u32(bp.removalDelayBits, el::bp_cpb_removal_delay_delta_val[i]);
    }
    bp.cpbCount = 1 + in.ue(el::bp_cpb_cnt_minus1, {0, 31});
    if (!in.flagIf(sublayers, el::bp_sublayer_initial_cpb_removal_delay_present_flag))
        bp.firstSublayerWithDelays = bp.maxSublayersMinus1;
    for (int i = bp.firstSublayerWithDelays; i <= bp.maxSublayersMinus1; ++i) {
        if (bp.nalHrdParamsPresent)
            parseInitialDelays(in,
                               {el::bp_nal_initial_cpb_removal_delay, el::bp_nal_initial_cpb_removal_offset,
                                el::bp_nal_initial_alt_cpb_removal_delay, el::bp_nal_initial_alt_cpb_removal_offset},
                               bp, i, &removal);
        if (bp.vclHrdParamsPresent)
            parseInitialDelays(in,
                               {el::bp_vcl_initial_cpb_removal_delay, el::bp_vcl_initial_cpb_removal_offset,
                                el::bp_vcl_initial_alt_cpb_removal_delay, el::bp_vcl_initial_alt_cpb_removal_offset},
                               bp, i, bp.nalHrdParamsPresent ? nullptr : &removal);
    }
    if (in.flagIf(sublayers, el::bp_sublayer_dpb_output_offsets_present_flag)) {
        for (int i = 0; i < bp.maxSublayersMinus1; ++i)
            in.ue32(el::bp_dpb_output_tid_offset[i]);
    }
    bp.altCpbParamsPresent = in.flag(el::bp_alt_cpb_params_present_flag);
    if (bp.altCpbParamsPresent)
        in.flag(el::bp_use_alt_cpb_params_flag);
    return bp;
}

// D.4.1
RemovalMessages::Delay parsePictureTiming(SyntaxReader& in, const BufferingPeriod& period, int temporalId) {
    const auto scope = in.enter(el::pic_timing);
    const std::uint64_t delayMinus1 =
        in.u32(period.removalDelayBits, el::pt_cpb_removal_delay_minus1[period.maxSublayersMinus1]);
    const SublayerFlags present = parseRemovalDelays(in, period, temporalId);
    in.u32(period.outputDelayBits, el::pt_dpb_output_delay);
    if (period.altCpbParamsPresent && in.flag(el::pt_cpb_alt_timing_info_present_flag)) {
        if (period.nalHrdParamsPresent)
            parseAlternativeTiming(in,
                                   {el::pt_nal_cpb_alt_initial_removal_delay_delta,
                                    el::pt_nal_cpb_alt_initial_removal_offset_delta, el::pt_nal_cpb_delay_offset,
                                    el::pt_nal_dpb_delay_offset},
                                   period);
        if (period.vclHrdParamsPresent)
            parseAlternativeTiming(in,
                                   {el::pt_vcl_cpb_alt_initial_removal_delay_delta,
                                    el::pt_vcl_cpb_alt_initial_removal_offset_delta, el::pt_vcl_cpb_delay_offset,
                                    el::pt_vcl_dpb_delay_offset},
                                   period);
    }
    if (period.duDpbParamsInPicTimingSei)
        in.u32(period.duOutputDelayBits, el::pt_dpb_output_du_delay);
    if (period.duCpbParamsInPicTimingSei)
        parseDecodingUnits(in, period, temporalId, present);
    if (period.additionalConcatenationInfoPresent)
        in.flag(el::pt_delay_for_concatenation_ensured_flag);
    in.u(8, el::pt_display_elemental_periods_minus1);
    return {delayMinus1 + 1, period.removalDelayBits};
}

// D.5.1
void parseDecodingUnitInfo(SyntaxReader& in, const BufferingPeriod& period, int temporalId) {
    const auto scope = in.enter(el::decoding_unit_info);
    in.ue32(el::dui_decoding_unit_idx);
    for (int i = temporalId; !period.duCpbParamsInPicTimingSei && i <= period.maxSublayersMinus1; ++i) {
        if (in.flagIf(i < period.maxSublayersMinus1, el::dui_sublayer_delays_present_flag[i], true))
            in.u32(period.duRemovalDelayIncrementBits, el::dui_du_cpb_removal_delay_increment[i]);
    }
    if (in.flagIf(!period.duDpbParamsInPicTimingSei, el::dui_dpb_output_du_delay_present_flag))
        in.u32(period.duOutputDelayBits, el::dui_dpb_output_du_delay);
}

} // namespace codeclens::vvc
