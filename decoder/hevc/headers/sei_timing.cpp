#include "decoder/hevc/headers/sei_timing.h"

#include "decoder/core/syntax_reader.h"
#include "decoder/hevc/headers/elements/sei_timing.h"

namespace codeclens::hevc {
namespace {

/// Returns the first schedule's.
RemovalMessages::Period parseInitialDelays(SyntaxReader& in, const std::array<ElementRef, 4>& elements, const Hrd& hrd,
                                           bool alternatives) {
    const auto& [delay, offset, otherDelay, otherOffset] = elements;
    RemovalMessages::Period first;
    for (int i = 0; i < hrd.schedules.count; ++i) {
        const RemovalMessages::Period period{in.u32(hrd.initialDelayBits, delay[i]),
                                             in.u32(hrd.initialDelayBits, offset[i])};
        if (i == 0)
            first = period;
        if (alternatives) {
            in.u32(hrd.initialDelayBits, otherDelay[i]);
            in.u32(hrd.initialDelayBits, otherOffset[i]);
        }
    }
    return first;
}

void parseDecodingUnits(SyntaxReader& in, const Hrd& hrd) {
    const int last = in.ue(el::num_decoding_units_minus1, {0, 1 << 20});
    const bool common = in.flag(el::du_common_cpb_removal_delay_flag);
    if (common)
        in.u32(hrd.duRemovalDelayBits, el::du_common_cpb_removal_delay_increment_minus1);
    for (int i = 0; i <= last; ++i) {
        in.ue32(el::num_nalus_in_du_minus1[i]);
        if (!common && i < last)
            in.u32(hrd.duRemovalDelayBits, el::du_cpb_removal_delay_increment_minus1[i]);
    }
}

void parseClockTimestamp(SyntaxReader& in, int i) {
    in.flag(el::units_field_based_flag[i]);
    in.u(5, el::counting_type[i]);
    const bool full = in.flag(el::full_timestamp_flag[i]);
    in.flag(el::discontinuity_flag[i]);
    in.flag(el::cnt_dropped_flag[i]);
    in.u(9, el::n_frames[i]);
    const auto part = [&](const Element& flag, int bits, const Element& value) {
        const bool present = full || in.flag(flag[i]);
        if (present)
            in.u(bits, value[i]);
        return present;
    };
    if (part(el::seconds_flag, 6, el::seconds_value) && part(el::minutes_flag, 6, el::minutes_value))
        part(el::hours_flag, 5, el::hours_value);
    if (const int bits = in.u(5, el::time_offset_length[i]); bits > 0)
        in.i(bits, el::time_offset_value[i]);
}

} // namespace

// D.2.2
std::optional<RemovalMessages::Period> parseBufferingPeriod(SyntaxReader& in, const ParameterSets& sets, int& spsId) {
    const auto scope = in.enter(el::buffering_period);
    spsId = in.ue(el::bp_seq_parameter_set_id, {0, 15});
    const std::shared_ptr<const Sps> sps = sets.sps(spsId);
    if (!sps)
        return std::nullopt;
    const Hrd& hrd = sets.hrdOf(*sps);
    const bool randomAccessDelays = in.flagIf(!hrd.schedules.decodingUnits, el::irap_cpb_params_present_flag);
    if (randomAccessDelays) {
        in.u32(hrd.removalDelayBits, el::cpb_delay_offset);
        in.u32(hrd.outputDelayBits, el::dpb_delay_offset);
    }
    const bool concatenation = in.flag(el::concatenation_flag);
    in.u32(hrd.removalDelayBits, el::au_cpb_removal_delay_delta_minus1);
    const bool alternatives = randomAccessDelays || hrd.schedules.decodingUnits;
    RemovalMessages::Period period;
    if (hrd.schedules.nalPresent) {
        period = parseInitialDelays(in,
                                    {el::nal_initial_cpb_removal_delay, el::nal_initial_cpb_removal_offset,
                                     el::nal_initial_alt_cpb_removal_delay, el::nal_initial_alt_cpb_removal_offset},
                                    hrd, alternatives);
    }
    if (hrd.schedules.vclPresent) {
        const auto ofSlices =
            parseInitialDelays(in,
                               {el::vcl_initial_cpb_removal_delay, el::vcl_initial_cpb_removal_offset,
                                el::vcl_initial_alt_cpb_removal_delay, el::vcl_initial_alt_cpb_removal_offset},
                               hrd, alternatives);
        period = hrd.schedules.nalPresent ? period : ofSlices;
    }
    period.concatenation = concatenation;
    return period;
}

// D.2.3
std::optional<RemovalMessages::Delay> parsePictureTiming(SyntaxReader& in, bool frameFieldInfo, const Hrd& hrd) {
    const auto scope = in.enter(el::pic_timing);
    if (frameFieldInfo) {
        in.u(4, el::pic_struct);
        in.u(2, el::source_scan_type);
        in.flag(el::duplicate_flag);
    }
    if (!hrd.timing.schedule)
        return std::nullopt;
    const std::uint64_t delayMinus1 = in.u32(hrd.removalDelayBits, el::au_cpb_removal_delay_minus1);
    in.u32(hrd.outputDelayBits, el::pic_dpb_output_delay);
    if (hrd.schedules.decodingUnits) {
        in.u32(hrd.duOutputDelayBits, el::pic_dpb_output_du_delay);
        if (hrd.decodingUnitsInPictureTiming)
            parseDecodingUnits(in, hrd);
    }
    return RemovalMessages::Delay{delayMinus1 + 1, hrd.removalDelayBits};
}

// D.2.22
void parseDecodingUnitInfo(SyntaxReader& in, const Hrd& hrd) {
    const auto scope = in.enter(el::decoding_unit_info);
    in.ue32(el::decoding_unit_idx);
    if (!hrd.decodingUnitsInPictureTiming)
        in.u32(hrd.duRemovalDelayBits, el::du_spt_cpb_removal_delay_increment);
    if (in.flag(el::dpb_output_du_delay_present_flag))
        in.u32(hrd.duOutputDelayBits, el::pic_spt_dpb_output_du_delay);
}

// D.2.27
void parseTimeCode(SyntaxReader& in) {
    const auto scope = in.enter(el::time_code);
    const int count = in.u(2, el::num_clock_ts);
    for (int i = 0; i < count; ++i) {
        if (in.flag(el::clock_timestamp_flag[i]))
            parseClockTimestamp(in, i);
    }
}

} // namespace codeclens::hevc
