#include "decoder/vvc/headers/dpb_parameters.h"

#include "decoder/core/syntax_reader.h"
#include "decoder/vvc/headers/elements/dpb_parameters.h"

namespace codeclens::vvc {

// 7.3.4
DpbParameters parseDpbParameters(SyntaxReader& in, int maxSublayersMinus1, bool sublayerInfo) {
    const auto scope = in.enter(el::dpb_parameters);
    return parseDpbSublayers(
        in, {el::dpb_max_dec_pic_buffering_minus1, el::dpb_max_num_reorder_pics, el::dpb_max_latency_increase_plus1},
        maxSublayersMinus1, sublayerInfo);
}

} // namespace codeclens::vvc
