#include "decoder/core/syntax_reader.h"
#include "decoder/vvc/headers/aps.h"
#include "decoder/vvc/headers/elements/aps.h"

namespace codeclens::vvc {

// 7.3.2.19
LmcsAps parseLmcsData(SyntaxReader& in, bool chromaPresent) {
    const auto scope = in.enter(el::lmcs_data);
    LmcsAps lmcs;
    lmcs.minBinIdx = in.ue(el::lmcs_min_bin_idx, {0, 15});
    lmcs.maxBinIdx = 15 - in.ue(el::lmcs_delta_max_bin_idx, {0, 15 - lmcs.minBinIdx});
    const int bits = 1 + in.ue(el::lmcs_delta_cw_prec_minus1, {0, 14});
    for (int i = lmcs.minBinIdx; i <= lmcs.maxBinIdx; ++i) {
        const int delta = in.u(bits, el::lmcs_delta_abs_cw[i]);
        lmcs.deltaCw[i] = delta != 0 && in.flag(el::lmcs_delta_sign_cw_flag[i]) ? -delta : delta;
    }
    const int delta = in.uIf(chromaPresent, 3, el::lmcs_delta_abs_crs, {0, 7});
    lmcs.deltaCrs = delta != 0 && in.flag(el::lmcs_delta_sign_crs_flag) ? -delta : delta;
    return lmcs;
}

bool LmcsAps::fits(int bitDepth) const {
    const int unmapped = (1 << bitDepth) / 16;
    const auto legal = [&](int codewords) { return codewords >= 1 && codewords < 8 * unmapped; };
    int sum = 0;
    for (int i = minBinIdx; i <= maxBinIdx; ++i) {
        const int codewords = unmapped + deltaCw[i];
        if (codewords != 0 && !(legal(codewords) && legal(codewords + deltaCrs)))
            return false;
        sum += codewords;
    }
    return sum <= 1 << bitDepth;
}

} // namespace codeclens::vvc
