#include "decoder/vvc/headers/dpb_parameters.h"

#include "decoder/core/syntax_reader.h"
#include "decoder/vvc/headers/elements/dpb_parameters.h"

namespace codeclens::vvc {

// 7.3.4
DpbParameters parseDpbParameters(SyntaxReader& in, int maxSublayersMinus1, bool sublayerInfo) {
    // Wider than the standard allows: these values steer only the output, so a stream that overstates them decodes.
    constexpr ValueRange kPictures{0, 255};
    const auto scope = in.enter(el::dpb_parameters);
    DpbParameters dpb;
    for (int i = sublayerInfo ? 0 : maxSublayersMinus1; i <= maxSublayersMinus1; ++i) {
        dpb.maxDecPicBufferingMinus1 = in.ue(el::dpb_max_dec_pic_buffering_minus1[i], kPictures);
        dpb.maxNumReorderPics = in.ue(el::dpb_max_num_reorder_pics[i], kPictures);
        dpb.maxLatencyIncreasePlus1 = in.ue32(el::dpb_max_latency_increase_plus1[i]);
    }
    in.warnUnless(dpb.maxNumReorderPics <= dpb.maxDecPicBufferingMinus1,
                  "dpb_max_num_reorder_pics exceeds dpb_max_dec_pic_buffering_minus1");
    dpb.maxDecPicBufferingMinus1 = std::max(dpb.maxDecPicBufferingMinus1, dpb.maxNumReorderPics);
    return dpb;
}

} // namespace codeclens::vvc
