#pragma once

#include "decoder/core/tool_records.h"

#include <string>

// How a sample of a blend gets its weight from a line of reference weights.

namespace codeclens {

struct WeightRay {
    Point origin;     ///< From the block's corner: the sample, or the centre of the cell that shares its weight.
    int position = 0; ///< Where it meets the line.
    int weight = 0;   ///< The line's there.
};

/// `offset` counts from the block's corner.
WeightRay rayOf(const WeightLine& line, Point offset);
/// The first position with the full weight.
int rampEnd(const WeightLine& line);

/// "along the top, 2 positions a sample: weight 0 up to position 8, and 8 from 16"
std::string describe(const WeightLine& line);
/// "2x + (2y >> 1) = 10 + 3 = 13"
std::string describePosition(const WeightLine& line, const WeightRay& ray);
/// "clip(0, 8, position − 8) = clip(0, 8, 5) = 5"
std::string describeWeight(const WeightLine& line, const WeightRay& ray);

} // namespace codeclens
