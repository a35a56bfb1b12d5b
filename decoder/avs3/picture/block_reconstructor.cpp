#include "decoder/avs3/picture/block_reconstructor.h"

#include "decoder/avs3/parse/parse_recorder.h"
#include "decoder/avs3/prediction/cross_component_prediction.h"
#include "decoder/avs3/prediction/intra_prediction.h"
#include "decoder/avs3/prediction/string_copy.h"
#include "decoder/core/stages.h"

namespace codeclens::avs3 {

void BlockReconstructor::reconstructCtu(int address) {
    const PatchGrid& grid = state_.blocks.grid;
    const Point corner = grid.ctuArea(address).origin();
    const Rect patch = grid.patchArea(grid.patchAt(corner));
    if (corner.x == patch.x)
        motion_.clearHistory();
    const RecordRange units = state_.blocks.ctus[address].codingUnits;
    for (RecordIndex index = units.begin; index < units.end; ++index) {
        copier_.beginBlock(index, patch);
        reconstructBlock(index, patch);
        copier_.endBlock(index);
    }
}

void BlockReconstructor::reconstructBlock(RecordIndex index, const Rect& patch) {
    const CodingUnit& cu = state_.blocks.codingUnits[index];
    const Neighbourhood neighbours(state_.blocks, patch, index);
    if (cu.mode == PredictionMode::Ibc)
        copier_.copy(index, neighbours);
    else if (cu.mode == PredictionMode::String)
        drawStrings(state_, index, patch);
    else if (cu.mode == PredictionMode::Inter && cu.has(Luma))
        inter_.predict(index, motion_.derive(index, patch), neighbours);
    else if (cu.mode == PredictionMode::Inter)
        inter_.predictChroma(cu);
    for (const Component c : {Luma, Cb, Cr})
        if (state_.events.stages && !cu.isIntra() && cu.has(c))
            recordPrediction(c, cu.area);

    // Raw samples come first in the list, so luma is always complete before chroma is predicted.
    int part = 0;
    for (const TransformBlock& block : cu.transforms.of(state_.blocks.transformBlocks)) {
        if (block.transform.kind == Transform::Kind::Pcm) {
            storeRawSamples(block);
            recordPrediction(block.component, block.area);
            continue;
        }
        if (cu.isIntra() && block.component == Luma)
            predictIntraLuma(index, block.area, part++, neighbours);
        else if (cu.isIntra())
            predictIntraChroma(cu, block.component, neighbours);
        if (cu.isIntra())
            recordPrediction(block.component, block.area);
        if (!block.coded)
            continue;
        const View<const Signed> residual = residuals_.build(block);
        dsp::kernels().addResidual(residual, state_.target(block.component, block.area));
        if (block.component == Luma)
            blender_.noteResidual(index, block.area, residual);
    }
}

void BlockReconstructor::recordPrediction(Component c, const Rect& lumaArea) const {
    if (PictureStages* stages = state_.events.stages.get())
        stages->recordPrediction(c, state_.format.scaled(lumaArea, c), state_.target(c, lumaArea).samples);
}

void BlockReconstructor::storeRawSamples(const TransformBlock& block) const {
    const View<Sample> out = state_.target(block.component, block.area).samples;
    for (const Coefficient& sample : block.coefficients.of(state_.blocks.coefficients))
        out.at(sample.x, sample.y) = Sample(sample.level << (state_.format.bitDepth - state_.sequence.pcmBitDepth));
}

AngularMask BlockReconstructor::sawpMaskOf(const CodingUnit& cu, int maskIndex) const {
    return {maskIndex, cu.area.size(),
            state_.header.tools.steepAwp ? AngularMask::Ramp::Steep : AngularMask::Ramp::Gentle};
}

void BlockReconstructor::predictSawp(const CodingUnit& cu, Component c, const BlockBorder& border,
                                     const AngularMask& mask) {
    const Target target = state_.target(c, cu.area);
    for (int part = 0; part < 2; ++part) {
        const IntraRequest request{.mode = cu.intra.luma[part], .chroma = c != Luma, .filtersByDistance = true};
        predictIntra(border, request, {blender_.part(part), target.size, target.bitDepth});
    }
    blender_.blend(c, cu.area, mask);
}

void BlockReconstructor::predictIntraLuma(RecordIndex index, const Rect& area, int part,
                                          const Neighbourhood& neighbours) {
    const CodingUnit& cu = state_.blocks.codingUnits[index];
    const IntraModes& intra = cu.intra;
    const BlockBorder border(state_.frame, Luma, area, neighbours);
    border.record(state_.events);
    if (!intra.sawpMask)
        return predictIntra(border,
                            {intra.luma[part], false, state_.sequence.high, intra.longFilters, intra.boundaryFilter},
                            state_.target(Luma, area));
    const AngularMask mask = sawpMaskOf(cu, *intra.sawpMask);
    if (BlendRecord* record = blender_.begin(index, Tool::Sawp, *intra.sawpMask, mask))
        record->intraParts = {describeIntraMode(intra.luma[0]), describeIntraMode(intra.luma[1])};
    predictSawp(cu, Luma, border, mask);
}

void BlockReconstructor::predictIntraChroma(const CodingUnit& cu, Component c, const Neighbourhood& neighbours) {
    const IntraModes& intra = cu.intra;
    if (intra.chroma >= ChromaMode::Linear)
        return predictFromLuma(state_, cu, c, neighbours);
    const BlockBorder border(state_.frame, c, cu.area, neighbours);
    border.record(state_.events);
    if (intra.sawpMask && intra.chroma == ChromaMode::AsLuma)
        return predictSawp(cu, c, border, sawpMaskOf(cu, *intra.sawpMask));
    const int mode = intra.chromaAsLumaMode();
    const bool high = state_.sequence.high;
    const bool straight = mode == intra_mode::kVertical || mode == intra_mode::kHorizontal;
    predictIntra(border,
                 {.mode = mode,
                  .chroma = true,
                  .filtersByDistance = high,
                  .boundaryFilter = high && straight && intra.boundaryFilter},
                 state_.target(c, cu.area));
}

} // namespace codeclens::avs3
