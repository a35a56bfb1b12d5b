#include "decoder/core/syntax_reader.h"
#include "decoder/vvc/headers/aps.h"
#include "decoder/vvc/headers/elements/aps.h"

namespace codeclens::vvc {
namespace {

constexpr int kFirstWithDc = ScalingListAps::kFirstWithDc;
constexpr int kFirstFor64 = 26;
constexpr ValueRange kDelta{-128, 127};

struct Matrix {
    std::array<std::uint8_t, 64> values{};
    int dc = 0;
};

Matrix flatMatrix(std::uint8_t value) {
    Matrix matrix{.dc = value};
    matrix.values.fill(value);
    return matrix;
}

Matrix parsePrediction(SyntaxReader& in, const ScalingListAps& lists, int id) {
    const int firstOfSize = id < 2 ? 0 : (id < 8 ? 2 : 8);
    const int back = in.ueIf(id != firstOfSize, el::scaling_list_pred_id_delta[id], {0, id - firstOfSize});
    if (back == 0)
        return flatMatrix(16);
    const int source = id - back;
    return {lists.matrices[source],
            source >= kFirstWithDc ? lists.dc[source - kFirstWithDc] : lists.matrices[source][0]};
}

/// The differences accumulate along the up-right diagonal scan.
void parseDifferences(SyntaxReader& in, int id, Matrix& matrix) {
    int sum = 0;
    if (id >= kFirstWithDc) {
        sum = in.se(el::scaling_list_dc_coef[id - kFirstWithDc], {-254, 254});
        matrix.dc += sum;
    }
    const int size = ScalingListAps::matrixSize(id);
    int i = 0;
    for (int diagonal = 0; diagonal < 2 * size - 1; ++diagonal) {
        for (int x = std::max(0, diagonal - size + 1); x <= std::min(diagonal, size - 1); ++x, ++i) {
            const int y = diagonal - x;
            if (id < kFirstFor64 || x < 4 || y < 4)
                sum += in.se(el::scaling_list_delta_coef[id][i], kDelta);
            std::uint8_t& value = matrix.values[y * size + x];
            value = std::uint8_t(value + sum);
        }
    }
}

} // namespace

// 7.3.2.20
ScalingListAps parseScalingListData(SyntaxReader& in, bool chromaPresent) {
    const auto scope = in.enter(el::scaling_list_data);
    ScalingListAps lists;
    for (int id = 0; id < ScalingListAps::kMatrices; ++id) {
        Matrix matrix = flatMatrix(16);
        if (chromaPresent || id % 3 == 2 || id == ScalingListAps::kMatrices - 1) {
            const bool copied = in.flag(el::scaling_list_copy_mode_flag[id]);
            const bool predicted = copied || in.flag(el::scaling_list_pred_mode_flag[id]);
            matrix = predicted ? parsePrediction(in, lists, id) : flatMatrix(8);
            if (!copied)
                parseDifferences(in, id, matrix);
        }
        lists.matrices[id] = matrix.values;
        if (id >= kFirstWithDc)
            lists.dc[id - kFirstWithDc] = std::uint8_t(matrix.dc);
    }
    return lists;
}

} // namespace codeclens::vvc
