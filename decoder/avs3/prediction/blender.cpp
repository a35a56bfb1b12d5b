#include "decoder/avs3/prediction/blender.h"

#include "decoder/core/tree_records.h"

namespace codeclens::avs3 {

namespace {

RecordRange append(std::vector<std::int32_t>& pool, Samples samples, Size size) {
    const RecordIndex begin = endOf(pool);
    for (int y = 0; y < size.h; ++y)
        pool.insert(pool.end(), samples.row(y), samples.row(y) + size.w);
    return {begin, endOf(pool)};
}

} // namespace

BlendRecord* Blender::begin(RecordIndex block, Tool tool, int index, const AngularMask& mask) {
    if (state_.events.detail == Detail::None)
        return nullptr;
    return &state_.events.blends.emplace_back(BlendRecord{.block = block,
                                                          .tool = &kBlendTools[tool == Tool::Awp ? 0 : 1],
                                                          .index = std::uint8_t(index),
                                                          .line = mask.dividingLine(),
                                                          .weightLine = mask.weightLine()});
}

void Blender::blend(Component c, const Rect& area, const AngularMask& mask) {
    const Target target = state_.target(c, area);
    if (c != Cr)
        mask.fill(c, weights_.data());
    state_.kernel.blend(part(0), part(1), weights_.data(), target);
    if (state_.events.detail != Detail::None && c != Cr)
        record(c, target);
}

void Blender::record(Component c, Target blended) {
    PictureEvents& events = state_.events;
    BlendRecord& blend = events.blends.back();
    const RecordIndex first = endOf(events.weights);
    events.weights.insert(events.weights.end(), weights_.begin(), weights_.begin() + blended.size.area());
    (c == Luma ? blend.lumaWeights : blend.chromaWeights) = {first, endOf(events.weights)};
    if (c != Luma || events.detail != Detail::Bins)
        return;
    blend.predictors = {append(events.samples, part(0), blended.size), append(events.samples, part(1), blended.size)};
    blend.blended = append(events.samples, blended.samples, blended.size);
    events.samples.resize(events.samples.size() + blended.size.area());
    blend.residual = {blend.blended.end, endOf(events.samples)};
}

void Blender::noteResidual(RecordIndex block, const Rect& area, View<const Signed> residual) const {
    PictureEvents& events = state_.events;
    if (events.detail != Detail::Bins || events.blends.empty() || events.blends.back().block != block)
        return;
    const Rect& whole = events.blocks[block].area;
    const View<std::int32_t> kept{&events.samples[events.blends.back().residual.begin], whole.w};
    for (int y = 0; y < area.h; ++y)
        std::copy_n(residual.row(y), area.w, kept.from(area.origin() - whole.origin()).row(y));
}

} // namespace codeclens::avs3
