#include "decoder/core/range_logarithm.h"

#include <cmath>

namespace codeclens {

const std::array<double, 1024> kRangeLogarithms = []() noexcept {
    std::array<double, 1024> table{};
    for (std::size_t range = 1; range < table.size(); ++range)
        table[range] = std::log2(double(range));
    return table;
}();

} // namespace codeclens
