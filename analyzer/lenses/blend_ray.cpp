#include "analyzer/lenses/blend_ray.h"

#include "analyzer/lenses/blend.h"

#include <fmt/core.h>

namespace codeclens {

WeightRay rayOf(const WeightLine& line, Point offset) {
    const Point origin = line.rayOrigin(offset);
    const int position = line.positionOf(origin);
    return {origin, position, line.weightAt(position)};
}

int rampEnd(const WeightLine& line) {
    return line.first + (kFullWeight + line.steepness - 1) / line.steepness;
}

std::string describe(const WeightLine& line) {
    return fmt::format("along the {}, 2 positions a sample: weight 0 up to position {}, and {} from {}",
                       line.side == WeightLine::Side::Left ? "left" : "top", line.first, kFullWeight, rampEnd(line));
}

std::string describePosition(const WeightLine& line, const WeightRay& ray) {
    const bool left = line.side == WeightLine::Side::Left;
    const int level = 2 * (left ? ray.origin.y : ray.origin.x);
    const std::string across = left ? "2x" : "2y";
    const std::string_view sign = line.direction < 0 ? "−" : "+";
    return fmt::format("{} {} {} = {} {} {} = {}", left ? "2y" : "2x", sign,
                       line.slopeShift == 0 ? across : fmt::format("({} >> {})", across, line.slopeShift), level, sign,
                       std::abs(ray.position - level), ray.position);
}

std::string describeWeight(const WeightLine& line, const WeightRay& ray) {
    std::string rise = fmt::format("position {} {}", line.first < 0 ? "+" : "−", std::abs(line.first));
    if (line.steepness > 1)
        rise = fmt::format("({}) × {}", rise, line.steepness);
    return fmt::format("clip(0, {0}, {1}) = clip(0, {0}, {2}) = {3}", kFullWeight, rise,
                       (ray.position - line.first) * line.steepness, ray.weight);
}

} // namespace codeclens
