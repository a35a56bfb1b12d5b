#include "decoder/vvc/headers/ref_pic_list.h"

#include "decoder/core/syntax_reader.h"
#include "decoder/vvc/headers/elements/ref_pic_list.h"
#include "decoder/vvc/headers/pps.h"
#include "decoder/vvc/headers/sps.h"

namespace codeclens::vvc {
namespace {

using Kind = RefPicListEntry::Kind;

int parseShortTermDelta(SyntaxReader& in, const Sps& sps, int i) {
    // Weighted prediction may list a picture twice, so a step of 0 is possible.
    const int least = (sps.weightedPred || sps.weightedBipred) && i != 0 ? 0 : 1;
    const int step = least + in.ue(el::abs_delta_poc_st[i], {0, (1 << 15) - 1});
    const bool negative = step > 0 && in.flag(el::strp_entry_sign_flag[i]);
    return negative ? -step : step;
}

void parseLongTermValues(SyntaxReader& in, const Sps& sps, int i, RefPicList& list) {
    int j = 0;
    std::int64_t cycles = 0;
    for (RefPicListEntry& entry : list.entries) {
        if (entry.kind != Kind::LongTerm)
            continue;
        if (list.ltrpInHeader)
            entry.pocLsbLt = in.u(sps.derived.log2MaxPocLsb, el::poc_lsb_lt[i][j]);
        entry.deltaPocMsbCyclePresent = in.flag(el::delta_poc_msb_cycle_present_flag[i][j]);
        if (entry.deltaPocMsbCyclePresent) {
            cycles += in.ue(el::delta_poc_msb_cycle_lt[i][j], {0, 1 << (32 - sps.derived.log2MaxPocLsb)});
        }
        entry.deltaPocMsbCycleLt = cycles;
        ++j;
    }
}

} // namespace

// 7.3.10
RefPicList parseRefPicListStruct(SyntaxReader& in, const Sps& sps, int listIdx, int rplsIdx, bool inSps) {
    const auto scope = in.enter(el::ref_pic_list_struct[listIdx][rplsIdx]);
    RefPicList list;
    list.entries.resize(std::size_t(in.ue(el::num_ref_entries, {0, kMaxRefEntries})));
    if (sps.longTermRefPics && list.size() > 0)
        list.ltrpInHeader = in.flagIf(inSps, el::ltrp_in_header_flag, true);
    for (int i = 0, j = 0; i < list.size(); ++i) {
        RefPicListEntry& entry = list.entries[i];
        if (sps.interLayerPredictionEnabled && in.flag(el::inter_layer_ref_pic_flag[i])) {
            entry.kind = Kind::InterLayer;
            entry.ilrpIdx = in.ue(el::ilrp_idx[i], {0, 62});
        } else if (!sps.longTermRefPics || in.flag(el::st_ref_pic_flag[i])) {
            entry.deltaPocSt = parseShortTermDelta(in, sps, i);
        } else {
            entry.kind = Kind::LongTerm;
            if (!list.ltrpInHeader)
                entry.pocLsbLt = in.u(sps.derived.log2MaxPocLsb, el::rpls_poc_lsb_lt[j++]);
        }
    }
    return list;
}

// 7.3.9
RefPicLists parseRefPicLists(SyntaxReader& in, const Sps& sps, const Pps& pps) {
    const auto scope = in.enter(el::ref_pic_lists);
    RefPicLists lists;
    bool fromSps = false;
    int index = 0;
    for (int i = 0; i < 2; ++i) {
        const std::uint64_t bit = in.nextElementBit();
        const int choices = int(sps.refPicLists[i].size());
        const bool chosenHere = i == 0 || pps.rpl1IdxPresent;
        fromSps = in.flagIf(choices > 0 && chosenHere, el::rpl_sps_flag[i], choices > 0 && fromSps);
        if (fromSps) {
            index = in.uIf(choices > 1 && chosenHere, ceilLog2(choices), el::rpl_idx[i], {0, choices - 1},
                           choices > 1 ? index : 0);
            require(index < choices, "rpl_idx[0] also selects list 1, but the SPS has no such list");
            lists[i] = sps.refPicLists[i][index];
        } else {
            lists[i] = parseRefPicListStruct(in, sps, i, choices, false);
        }
        lists[i].bit = bit;
        parseLongTermValues(in, sps, i, lists[i]);
    }
    return lists;
}

} // namespace codeclens::vvc
