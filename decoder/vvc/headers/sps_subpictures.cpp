#include "decoder/vvc/headers/elements/sps_subpictures.h"
#include "decoder/core/limits.h"
#include "decoder/core/syntax_reader.h"
#include "decoder/vvc/headers/sps.h"

namespace codeclens::vvc {
namespace {

Rect parseArea(SyntaxReader& in, Size ctus, int i, bool last) {
    const int xBits = ceilLog2(ctus.w);
    const int yBits = ceilLog2(ctus.h);
    Rect area;
    area.x = in.uIf(i > 0 && xBits > 0, xBits, el::sps_subpic_ctu_top_left_x[i], {0, ctus.w - 1});
    area.y = in.uIf(i > 0 && yBits > 0, yBits, el::sps_subpic_ctu_top_left_y[i], {0, ctus.h - 1});
    const Size rest{ctus.w - area.x - 1, ctus.h - area.y - 1};
    area.w = 1 + in.uIf(!last && xBits > 0, xBits, el::sps_subpic_width_minus1[i], {0, rest.w}, rest.w);
    area.h = 1 + in.uIf(!last && yBits > 0, yBits, el::sps_subpic_height_minus1[i], {0, rest.h}, rest.h);
    return area;
}

void parseGrid(SyntaxReader& in, Sps& sps, Size ctus) {
    sps.independentSubpics = in.flag(el::sps_independent_subpics_flag);
    const bool sameSize = in.flag(el::sps_subpic_same_size_flag);
    const int count = int(sps.subpictures.size());
    for (int i = 0; i < count; ++i) {
        SpsSubpicture& subpicture = sps.subpictures[i];
        if (sameSize && i > 0) {
            const Size size = sps.subpictures[0].ctus.size();
            const int columns = ctus.w / size.w;
            subpicture.ctus = {i % columns * size.w, i / columns * size.h, size.w, size.h};
        } else {
            subpicture.ctus = parseArea(in, ctus, i, i == count - 1);
        }
        subpicture.id = i;
        subpicture.treatedAsPic = in.flagIf(!sps.independentSubpics, el::sps_subpic_treated_as_pic_flag[i], true);
        subpicture.loopFilterAcrossEnabled =
            in.flagIf(!sps.independentSubpics, el::sps_loop_filter_across_subpic_enabled_flag[i]);
    }
}

} // namespace

void parseSubpictureInfo(SyntaxReader& in, Sps& sps) {
    const int ctbSize = 1 << sps.derived.ctbLog2Size;
    const Size ctus{ceilDiv(sps.picSizeMax.w, ctbSize), ceilDiv(sps.picSizeMax.h, ctbSize)};
    sps.subpictures = {{.ctus = {0, 0, ctus.w, ctus.h}}};
    sps.subpicInfoPresent = in.flag(el::sps_subpic_info_present_flag);
    if (!sps.subpicInfoPresent)
        return;
    const int count = 1 + in.ue(el::sps_num_subpics_minus1, {0, limits::kMaxSlicesPerPicture - 1});
    sps.subpictures.resize(std::size_t(count));
    if (count > 1)
        parseGrid(in, sps, ctus);
    sps.subpicIdLenMinus1 = in.ue(el::sps_subpic_id_len_minus1, {0, 15});
    sps.subpicIdMappingExplicitlySignalled = in.flag(el::sps_subpic_id_mapping_explicitly_signalled_flag);
    sps.subpicIdMappingPresent =
        in.flagIf(sps.subpicIdMappingExplicitlySignalled, el::sps_subpic_id_mapping_present_flag);
    for (int i = 0; sps.subpicIdMappingPresent && i < count; ++i)
        sps.subpictures[i].id = in.u(sps.subpicIdLenMinus1 + 1, el::sps_subpic_id[i]);
}

} // namespace codeclens::vvc
