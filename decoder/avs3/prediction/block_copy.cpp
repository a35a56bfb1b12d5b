#include "decoder/avs3/prediction/block_copy.h"

#include "decoder/avs3/prediction/interpolation.h"
#include "decoder/core/illegal_vectors.h"
#include "decoder/core/tree_records.h"

namespace codeclens::avs3 {

namespace {

constexpr Rule kNotDecodedYet{"ibc-not-decoded", "its source is outside the patch, or not decoded yet"};
constexpr Rule kLeavesRow{"ibc-ctu-row", "its source lies outside the CTU row"};
constexpr Rule kLeftBuffer{"ibc-invalid-samples", "its source has left the reference buffer"};
constexpr Rule kStraddles{"ibc-straddles-units", "its source lies in more than one unit of the reference buffer"};

bool usesRing(const PictureTools& tools) {
    return tools.ibc || tools.ordinaryStrings;
}

bool isDecoded(const Rect& block, const Rect& source, const Neighbourhood& neighbours) {
    return neighbours.patch().contains(source) && neighbours.has({source.right() - 1, source.bottom() - 1}) &&
           source.intersected(block).empty();
}

} // namespace

BlockCopier::BlockCopier(const PictureState& state)
    : state_(state), ring_(state.sequence.ctuSize()),
      recorded_(usesRing(state.header.tools) && state.events.detail != Detail::None) {
    if (usesRing(state.header.tools))
        state.events.copyBufferSize = ring_.size;
}

void BlockCopier::beginBlock(RecordIndex index, const Rect& patch) const {
    const CodingUnit& cu = state_.blocks.codingUnits[index];
    const Rect& area = cu.area;
    if (!recorded_ || !cu.has(Luma) || ring_.unitOf(area.origin()) != area.origin())
        return;
    std::vector<CopyBufferRecord>& changes = state_.events.copyBufferChanges;
    if (area.x == patch.x && area.y % ring_.size.h == 0)
        changes.push_back({index, CopyBufferRecord::Action::Reset});
    changes.push_back({index,
                       CopyBufferRecord::Action::Invalidate,
                       {area.x - ring_.size.w, area.y, std::max(ring_.unit, area.w), std::max(ring_.unit, area.h)}});
}

void BlockCopier::endBlock(RecordIndex index) const {
    if (recorded_ && state_.blocks.codingUnits[index].has(Luma))
        state_.events.copyBufferChanges.push_back(
            {index, CopyBufferRecord::Action::Write, state_.blocks.codingUnits[index].area});
}

const Rule* BlockCopier::violation(const Rect& block, const Rect& source, const Neighbourhood& neighbours) const {
    if (!isDecoded(block, source, neighbours))
        return &kNotDecodedYet;
    if (source.y / ring_.size.h != block.y / ring_.size.h)
        return &kLeavesRow;
    if (ring_.hasDropped(source.origin(), block.origin(), neighbours))
        return &kLeftBuffer;
    return ring_.unitOf(source.origin()) != ring_.unitOf({source.right() - 1, source.bottom() - 1}) ? &kStraddles
                                                                                                    : nullptr;
}

void BlockCopier::copy(RecordIndex index, const Neighbourhood& neighbours) const {
    static constexpr std::array<std::int16_t, 4> kHalfway{0, 32, 32, 0};
    const CodingUnit& cu = state_.blocks.codingUnits[index];
    const Rect source{cu.area.x + cu.blockVector.x, cu.area.y + cu.blockVector.y, cu.area.w, cu.area.h};
    const Rule* broken = violation(cu.area, source, neighbours);
    record(index, broken);
    if (broken == &kNotDecodedYet) {
        state_.frame.fillGrey(cu.area);
        state_.events.concealed.push_back(cu.area);
        return;
    }
    copyBlock<Sample>(state_.target(Luma, source).samples, state_.target(Luma, cu.area).samples, source.size());
    // An odd vector puts chroma halfway between two samples.
    const dsp::InterpolationTaps taps{source.x % 2 != 0 ? kHalfway.data() : nullptr,
                                      source.y % 2 != 0 ? kHalfway.data() : nullptr};
    ReferenceSampler sampler;
    for (int c = Cb; cu.has(Cb) && c <= Cr; ++c) {
        const Rect from = state_.format.scaled(source, Cb);
        const Samples samples =
            sampler.fetch(state_.frame, Component(c), {from.x - 1, from.y - 1, from.w + 3, from.h + 3});
        interpolateBlock(Cb, samples.from(1, 1), taps, state_.target(Component(c), cu.area));
    }
}

void BlockCopier::record(RecordIndex index, const Rule* broken) const {
    PictureEvents& events = state_.events;
    const CodingUnit& cu = state_.blocks.codingUnits[index];
    const auto [x, y] = cu.blockVector;
    if (broken) {
        reportIllegal({cu.blockVector, broken->sentence,
                       broken == &kNotDecodedYet ? Severity::Error : Severity::Warning,
                       state_.blocks.unitOfPatch(state_.blocks.grid.patchAt(cu.area.origin())), cu.area},
                      events);
    }
    if (!recorded_)
        return;
    const bool wholeChroma = cu.has(Cb) && x % 2 == 0 && y % 2 == 0;
    events.blockCopies.push_back(
        {index, cu.blockVector, wholeChroma ? std::optional(Point{x / 2, y / 2}) : std::nullopt, false, broken});
    events.blocks[index].motion = {endOf(events.motion), endOf(events.motion) + 1};
    events.motion.push_back({cu.area, {{Point{4 * x, 4 * y}}, {0, -1}}, {state_.blocks.plan.poc}});
}

} // namespace codeclens::avs3
