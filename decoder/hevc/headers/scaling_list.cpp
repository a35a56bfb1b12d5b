#include "decoder/hevc/headers/scaling_list.h"

#include "decoder/core/syntax_reader.h"
#include "decoder/hevc/headers/elements/scaling_list.h"

namespace codeclens::hevc {
namespace {

constexpr int kLargestSizeId = 3;

// Table 7-6, in raster order.
// clang-format off
constexpr ScalingMatrix kDefaultIntra{{
    16, 16, 16, 16, 17, 18, 21,  24,
    16, 16, 16, 16, 17, 19, 22,  25,
    16, 16, 17, 18, 20, 22, 25,  29,
    16, 16, 18, 21, 24, 27, 31,  36,
    17, 17, 20, 24, 30, 35, 41,  47,
    18, 19, 22, 27, 35, 44, 54,  65,
    21, 22, 25, 31, 41, 54, 70,  88,
    24, 25, 29, 36, 47, 65, 88, 115}};
constexpr ScalingMatrix kDefaultInter{{
    16, 16, 16, 16, 17, 18, 20, 24,
    16, 16, 16, 17, 18, 20, 24, 25,
    16, 16, 17, 18, 20, 24, 25, 28,
    16, 17, 18, 20, 24, 25, 28, 33,
    17, 18, 20, 24, 25, 28, 33, 41,
    18, 20, 24, 25, 28, 33, 41, 54,
    20, 24, 25, 28, 33, 41, 54, 71,
    24, 25, 28, 33, 41, 54, 71, 91}};
// clang-format on

constexpr ScalingLists kDefaultLists = [] {
    ScalingLists lists{};
    for (ScalingMatrix& flat : lists[0])
        flat.values.fill(16);
    for (int sizeId = 1; sizeId <= kLargestSizeId; ++sizeId)
        lists[sizeId] = {kDefaultIntra, kDefaultIntra, kDefaultIntra, kDefaultInter, kDefaultInter, kDefaultInter};
    return lists;
}();

ScalingMatrix parseMatrix(SyntaxReader& in, int sizeId, int matrixId) {
    const bool ownDc = sizeId > 1;
    const int side = sizeId == 0 ? 4 : 8;
    ScalingMatrix matrix;
    auto value =
        std::uint8_t(8 + (ownDc ? in.se(el::scaling_list_dc_coef_minus8[sizeId - 2][matrixId], {-7, 247}) : 0));
    matrix.dc = value;
    for (int diagonal = 0; diagonal < 2 * side - 1; ++diagonal) {
        for (int y = std::min(diagonal, side - 1); y >= 0 && diagonal - y < side; --y) {
            value = std::uint8_t(value + in.se(el::scaling_list_delta_coef, {-128, 127}));
            in.warnUnless(value != 0, "A scaling factor is 0");
            matrix.values[y * side + diagonal - y] = value;
        }
    }
    if (!ownDc)
        matrix.dc = matrix.values[0];
    return matrix;
}

} // namespace

const ScalingLists& defaultScalingLists() {
    return kDefaultLists;
}

// 7.3.4
ScalingLists parseScalingListData(SyntaxReader& in) {
    const auto scope = in.enter(el::scaling_list_data);
    ScalingLists lists = kDefaultLists;
    for (int sizeId = 0; sizeId <= kLargestSizeId; ++sizeId) {
        auto& matrices = lists[sizeId];
        const int step = sizeId == kLargestSizeId ? 3 : 1;
        for (int id = 0; id < int(matrices.size()); id += step) {
            if (in.flag(el::scaling_list_pred_mode_flag[sizeId][id]))
                matrices[id] = parseMatrix(in, sizeId, id);
            else // With a delta of 0 it stays the default.
                matrices[id] =
                    matrices[id - step * in.ue(el::scaling_list_pred_matrix_id_delta[sizeId][id], {0, id / step})];
        }
    }
    // Chroma blocks of 32x32, which only 4:4:4 has, take the matrices for 16x16.
    for (const int id : {1, 2, 4, 5})
        lists[kLargestSizeId][id] = lists[kLargestSizeId - 1][id];
    return lists;
}

} // namespace codeclens::hevc
