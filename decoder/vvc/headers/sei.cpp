#include "decoder/vvc/headers/sei.h"

#include "decoder/core/limits.h"
#include "decoder/core/sei/sei_messages.h"
#include "decoder/vvc/headers/elements/sei.h"

namespace codeclens::vvc {
namespace {

constexpr ValueRange kSubpicturesMinus1{0, limits::kMaxSlicesPerPicture - 1};

// D.7.1
void parseSubpictureLevels(SyntaxReader& in) {
    const auto scope = in.enter(el::subpic_level_info);
    const int levels = 1 + in.u(3, el::sli_num_ref_levels_minus1);
    in.flag(el::sli_cbr_constraint_flag);
    const bool fractions = in.flag(el::sli_explicit_fraction_present_flag);
    const int subpictures = fractions ? 1 + in.ue(el::sli_num_subpics_minus1, kSubpicturesMinus1) : 0;
    const int maxSublayer = in.u(3, el::sli_max_sublayers_minus1);
    const bool bySublayer = in.flag(el::sli_sublayer_info_present_flag);
    in.alignWithZeros(el::sli_alignment_zero_bit);
    for (int k = bySublayer ? 0 : maxSublayer; k <= maxSublayer; ++k) {
        for (int i = 0; i < levels; ++i) {
            in.u(8, el::sli_non_subpic_layers_fraction[i][k]);
            in.u(8, el::sli_ref_level_idc[i][k]);
            for (int j = 0; j < subpictures; ++j)
                in.u(8, el::sli_ref_level_fraction_minus1[i][j]);
        }
    }
}

void parseNestingTargets(SyntaxReader& in) {
    const bool sets = in.flag(el::sn_ols_flag);
    const bool subpictures = in.flag(el::sn_subpic_flag);
    if (sets) {
        const int count = 1 + in.ue(el::sn_num_olss_minus1, {0, 256});
        for (int i = 0; i < count; ++i)
            in.ue32(el::sn_ols_idx_delta_minus1[i]);
    } else if (!in.flag(el::sn_all_layers_flag)) {
        const int count = 1 + in.ue(el::sn_num_layers_minus1, {0, 63});
        for (int i = 1; i < count; ++i)
            in.u(6, el::sn_layer_id[i]);
    }
    if (subpictures) {
        const int count = 1 + in.ue(el::sn_num_subpics_minus1, kSubpicturesMinus1);
        const int bits = 1 + in.ue(el::sn_subpic_id_len_minus1, {0, 15});
        for (int i = 0; i < count; ++i)
            in.u(bits, el::sn_subpic_id[i]);
    }
}

/// Any payload but scalable nesting. Timing that comes before its buffering period cannot be read.
bool parsePlainPayload(SyntaxReader& in, SeiType type, int temporalId, std::optional<BufferingPeriod>& period,
                       Sei& found) {
    switch (type) {
    case SeiType::BufferingPeriod:
        period = parseBufferingPeriod(in, found.removal.period.emplace(RemovalMessages::Period{}));
        return true;
    case SeiType::PictureTiming:
        if (period)
            found.removal.delay = parsePictureTiming(in, *period, temporalId);
        return period.has_value();
    case SeiType::DecodingUnitInfo:
        if (period)
            parseDecodingUnitInfo(in, *period, temporalId);
        return period.has_value();
    case SeiType::DecodedPictureHash:
        found.hash = parseDecodedPictureHash(in);
        return true;
    case SeiType::FrameFieldInfo:
        found.structure = parseFrameFieldInfo(in);
        return true;
    case SeiType::SubpictureLevelInfo:
        parseSubpictureLevels(in);
        return true;
    default:
        return parseGeneralSeiPayload(in, type);
    }
}

// D.6.1
void parseScalableNesting(SyntaxReader& in, int temporalId, SeiContext& context) {
    const auto scope = in.enter(el::scalable_nesting);
    parseNestingTargets(in);
    const int count = 1 + in.ue(el::sn_num_seis_minus1, {0, 63});
    in.alignWithZeros(el::sn_zero_bit);
    Sei nested;
    for (int i = 0; i < count; ++i) {
        parseSeiMessage(in, [&](SeiType type) {
            const bool ownPeriod = context.nestedPeriod || type == SeiType::BufferingPeriod;
            return parsePlainPayload(in, type, temporalId, ownPeriod ? context.nestedPeriod : context.period, nested);
        });
    }
}

} // namespace

// 7.3.2.9
void parseSei(SyntaxReader& in, const NalHeader& nal, Sei& sei) {
    parseSeiRbsp(in, [&](SeiType type) {
        if (type != SeiType::ScalableNesting)
            return parsePlainPayload(in, type, nal.temporalId, sei.context.period, sei);
        parseScalableNesting(in, nal.temporalId, sei.context);
        return true;
    });
}

} // namespace codeclens::vvc
