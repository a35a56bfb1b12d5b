/// Adds the offset whose key is a sample's class.
template <typename ClassOf>
HWY_INLINE void addOffsets(Samples source, FourOffsets keys, FourOffsets offsets, Target target,
                           const ClassOf& classOf) {
    fillLanes<1>(target.samples, target.size, [=](auto d, int x, int y) HWY_ATTR {
        const Sample* at = source.row(y) + x;
        const auto classes = classOf(d, at);
        auto offset = hn::Zero(d);
        for (int i = 0; i < 4; ++i)
            offset = hn::Or(offset, hn::IfThenElseZero(classes == splat(d, keys[i]), splat(d, offsets[i])));
        return clipped(load(d, at) + offset, target.bitDepth);
    });
}

void saoBand(Samples source, const FourOffsets& bands, const FourOffsets& offsets, Target target) {
    addOffsets(source, bands, offsets, target,
               [=](auto d, const Sample* at) HWY_ATTR { return hn::ShiftRightSame(load(d, at), target.bitDepth - 5); });
}

void saoEdge(Samples source, Point step, const FourOffsets& offsets, Target target) {
    const std::ptrdiff_t distance = step.y * source.stride + step.x;
    addOffsets(source, {-2, -1, 1, 2}, offsets, target, [=](auto d, const Sample* at) HWY_ATTR {
        const auto side = [&](std::ptrdiff_t offset) HWY_ATTR {
            return clamped(load(d, at) - load(d, at + offset), splat(d, -1), splat(d, 1));
        };
        return side(distance) + side(-distance);
    });
}
