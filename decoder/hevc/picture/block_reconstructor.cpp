#include "decoder/hevc/picture/block_reconstructor.h"

#include "decoder/core/stages.h"
#include "decoder/core/tree_records.h"
#include "decoder/hevc/motion/candidate_sources.h"
#include "decoder/hevc/prediction/intra_prediction.h"
#include "decoder/hevc/tools.h"

namespace codeclens::hevc {

namespace {

PlacedMotion deriveMotion(const CandidateSources& sources, const CodingUnit& cu, const PredictionUnit& unit) {
    PlacedMotion placed;
    if (unit.merged)
        placed.motion = deriveMergedMotion(sources, cu, unit);
    for (int list = 0; list < 2; ++list) {
        if (unit.reference[list] >= 0)
            placed.motion.take(list, unit.reference[list], deriveExplicitVector(sources, unit, list));
        if (placed.motion.uses(list))
            placed.referencePoc[list] = sources.slice.reference(list, placed.motion.reference[list]).poc;
    }
    return placed;
}

} // namespace

void BlockReconstructor::reconstructCtu(const SliceContext& slice, Point position) {
    const CodedBlocks& blocks = state_.blocks;
    const Neighbourhood neighbourhood(blocks, position);
    const RecordRange units = blocks.ctuAt(position).codingUnits;
    for (RecordIndex index = units.begin; index < units.end; ++index) {
        const CodingUnit& cu = blocks.codingUnits[index];
        if (cu.pcm())
            placePcmSamples(cu);
        else if (!cu.intra)
            predictInter(slice, neighbourhood, index);
        if (state_.events.stages && (cu.pcm() || !cu.intra)) [[unlikely]]
            state_.events.stages->recordPrediction(state_.picture.frame, cu.area);

        for (const TransformBlock& block : cu.transformBlocks.of(blocks.transformBlocks)) {
            if (cu.intra)
                predictIntra(state_, slice.header, neighbourhood, cu, block);
            else if (block.component == Luma && block.coded())
                state_.interLumaCoded.fill(block.lumaArea(blocks.layout.format), 1);
            if (block.coded() || block.lumaShare != 0)
                residuals_.add(slice.header, cu, block);
        }
    }
}

void BlockReconstructor::predictInter(const SliceContext& slice, const Neighbourhood& neighbourhood,
                                      RecordIndex block) {
    PictureEvents& events = state_.events;
    const CodingUnit& cu = state_.blocks.codingUnits[block];
    const CandidateLog log{events.detail == Detail::Bins ? &events : nullptr, block};
    const RecordIndex firstRecord = endOf(events.motion);
    for (const PredictionUnit& unit : cu.predictionUnits.of(state_.blocks.predictionUnits)) {
        const PlacedMotion placed = deriveMotion({slice, state_, neighbourhood, log, unit.area}, cu, unit);
        store(slice, unit.area, placed);
        const bool weighted = inter_.predict(slice, unit.area, placed.motion);
        if (events.detail == Detail::None)
            continue;
        events.motion.push_back({unit.area, asMotion(placed.motion), placed.referencePoc});
        events.blocks[block].motion = {firstRecord, endOf(events.motion)};
        events.blocks[block].tools |= toolBit(Tool::Weighted, weighted);
    }
}

void BlockReconstructor::store(const SliceContext& slice, const Rect& area, const PlacedMotion& placed) {
    state_.motion.add(area, placed);
    if (state_.picture.motion.empty())
        return;
    CollocatedMotion kept{.vector = placed.motion.vector};
    for (int list = 0; list < 2; ++list) {
        if (!placed.motion.uses(list))
            continue;
        const bool longTerm = slice.reference(list, placed.motion.reference[list]).longTerm;
        kept.use[list] = longTerm ? CollocatedMotion::Use::LongTerm : CollocatedMotion::Use::ShortTerm;
        kept.distance[list] = std::int16_t(pocDistance(slice.poc, placed.referencePoc[list]));
    }
    state_.picture.motion.fillOrigins(area, kept);
}

void BlockReconstructor::placePcmSamples(const CodingUnit& cu) const {
    Frame& frame = state_.picture.frame;
    const Sample* next = &state_.blocks.pcmSamples[cu.pcmSamples];
    for (int c = 0; c < frame.format().componentCount(); ++c) {
        const Rect area = frame.format().scaled(cu.area, Component(c));
        copyBlock<Sample>({next, area.w}, frame.plane(Component(c)).from(area.origin()), area.size());
        next += area.area();
    }
}

} // namespace codeclens::hevc
