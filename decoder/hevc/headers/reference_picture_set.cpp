#include "decoder/hevc/headers/reference_picture_set.h"

#include "decoder/core/syntax_reader.h"
#include "decoder/hevc/headers/elements/reference_picture_set.h"

namespace codeclens::hevc {
namespace {

constexpr ValueRange kStepMinus1{0, (1 << 15) - 1};

std::vector<ShortTermEntry> parseSide(SyntaxReader& in, int count, int sign, const Element& step, const Element& used) {
    std::vector<ShortTermEntry> side;
    int deltaPoc = 0;
    for (int i = 0; i < count; ++i) {
        deltaPoc += sign * (1 + in.ue(step[i], kStepMinus1));
        side.push_back({deltaPoc, in.flag(used[i])});
    }
    return side;
}

/// The candidates are the entries of the other set and the picture that it belongs to, all shifted alike.
ShortTermSet parsePredicted(SyntaxReader& in, const ShortTermSet& other) {
    const int sign = in.flag(el::delta_rps_sign) ? -1 : 1;
    const int shift = sign * (1 + in.ue(el::abs_delta_rps_minus1, kStepMinus1));
    std::vector<ShortTermEntry> candidates = other.before;
    candidates.insert(candidates.end(), other.after.begin(), other.after.end());
    candidates.emplace_back();

    ShortTermSet set;
    for (int j = 0; j < int(candidates.size()); ++j) {
        const ShortTermEntry entry{candidates[j].deltaPoc + shift, in.flag(el::used_by_curr_pic_flag[j])};
        if (in.flagIf(!entry.used, el::use_delta_flag[j], true) && entry.deltaPoc != 0)
            (entry.deltaPoc < 0 ? set.before : set.after).push_back(entry);
    }
    require(set.before.size() + set.after.size() <= kMaxDpbSize, "The reference picture set has more than 16 pictures");
    const auto nearer = [](ShortTermEntry a, ShortTermEntry b) { return std::abs(a.deltaPoc) < std::abs(b.deltaPoc); };
    std::sort(set.before.begin(), set.before.end(), nearer);
    std::sort(set.after.begin(), set.after.end(), nearer);
    return set;
}

} // namespace

// 7.3.7
ShortTermSet parseShortTermSet(SyntaxReader& in, std::span<const ShortTermSet> earlier, bool inSliceHeader) {
    const int index = int(earlier.size());
    const auto scope = in.enter(el::st_ref_pic_set[index]);
    ShortTermSet set;
    if (in.flagIf(index > 0, el::inter_ref_pic_set_prediction_flag)) {
        set = parsePredicted(in, earlier[index - 1 - in.ueIf(inSliceHeader, el::delta_idx_minus1, {0, index - 1})]);
    } else {
        const int before = in.ue(el::num_negative_pics, {0, kMaxDpbSize});
        const int after = in.ue(el::num_positive_pics, {0, kMaxDpbSize - before});
        set.before = parseSide(in, before, -1, el::delta_poc_s0_minus1, el::used_by_curr_pic_s0_flag);
        set.after = parseSide(in, after, 1, el::delta_poc_s1_minus1, el::used_by_curr_pic_s1_flag);
    }
    for (int i = 0; i < int(set.before.size()); ++i)
        in.derive(el::DeltaPocS0[i], set.before[i].deltaPoc);
    for (int i = 0; i < int(set.after.size()); ++i)
        in.derive(el::DeltaPocS1[i], set.after[i].deltaPoc);
    return set;
}

} // namespace codeclens::hevc
