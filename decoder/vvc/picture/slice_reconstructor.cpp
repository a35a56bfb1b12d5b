#include "decoder/vvc/picture/slice_reconstructor.h"

#include "decoder/core/illegal_vectors.h"

#include <utility>

namespace codeclens::vvc {

namespace {

const CollocatedField* collocatedFieldOf(const PictureState& state, const SliceContext& slice) {
    if (slice.isIntra() || !slice.pictureHeader.temporalMvpEnabled)
        return nullptr;
    const ReferencePicture& picture =
        *state.references[slice.index][slice.header.collocatedFromL0 ? 0 : 1][slice.header.collocatedRefIdx];
    return picture.motion.empty() || picture.frame.format().size != slice.format.size ? nullptr : &picture.motion;
}

} // namespace

SliceReconstructor::SliceReconstructor(const PictureState& state, int sliceIndex)
    : state_(state), slice_(state.slices[sliceIndex]), blocks_(state.blocks), frame_(state.picture.frame),
      stages_(state.events.stages.get()), lumaMapping_(slice_.header.lmcsUsed ? state.lumaMapping : nullptr),
      temporal_(slice_, collocatedFieldOf(state, slice_)), recorder_(slice_, state.events),
      inter_(slice_, state.references[sliceIndex], state.motion.field(), state.picture, recorder_),
      neighbourhood_(blocks_, {}, false) {
    if (slice_.sps.ibcEnabled)
        copyBuffer_.emplace(slice_.layout, state.events);
}

void SliceReconstructor::reconstructCtu(Point position) {
    const Ctu& ctu = blocks_.ctuAt(position);
    neighbourhood_ = Neighbourhood(blocks_, position, slice_.sps.entropyCodingSyncEnabled);
    if (ctu.startsRow) {
        state_.motion.forgetHistory();
        if (copyBuffer_)
            copyBuffer_->reset(ctu.codingUnits.begin);
    }
    for (RecordIndex i = ctu.codingUnits.begin; i < ctu.codingUnits.end; ++i)
        reconstructUnit(i);
}

View<Sample> SliceReconstructor::samplesAt(Component c, const Rect& lumaArea) const {
    return frame_.plane(c).from(slice_.format.scaled(lumaArea, c).origin());
}

IntraBlock SliceReconstructor::intraBlock(const CodingUnit& cu, Component c, const Rect& lumaArea,
                                          RecordIndex decodedUnits) const {
    return {slice_, neighbourhood_, frame_, cu, c, slice_.format.scaled(lumaArea, c), decodedUnits, stages_};
}

void SliceReconstructor::recordPrediction(Channel channel, const Rect& lumaArea) const {
    if (!stages_)
        return;
    for (const Component c : {Luma, Cb, Cr})
        if (channelOf(c) == channel)
            stages_->recordPrediction(c, slice_.format.scaled(lumaArea, c), samplesAt(c, lumaArea));
}

void SliceReconstructor::recordResidual(TransformStep step, Component c, const Rect& lumaArea) const {
    if (stages_)
        stages_->recordTransform(step, c, slice_.format.scaled(lumaArea, c), residuals_[c].data());
}

void SliceReconstructor::reconstructUnit(RecordIndex index) {
    const CodingUnit& cu = blocks_.codingUnits[index];
    recorder_.beginBlock(index);
    if (copyBuffer_)
        copyBuffer_->beginBlock(index, cu);

    if (cu.mode == PredictionMode::Palette) {
        for (const Component c : {Luma, Cb, Cr})
            if (cu.has(channelOf(c)))
                paintPalette(slice_, blocks_, cu, c, samplesAt(c, cu.area));
    } else if (cu.mode == PredictionMode::Ibc) {
        const Point vector = state_.motion.derive(slice_, neighbourhood_, temporal_, index).parts[0].vector[0];
        copyBlock(cu, {vector.x >> 4, vector.y >> 4});
    } else if (cu.mode == PredictionMode::Inter) {
        const BlockMotion motion = state_.motion.derive(slice_, neighbourhood_, temporal_, index);
        inter_.predict(cu, blocks_.motionSyntax[cu.detail], motion);
        if (lumaMapping_)
            lumaMapping_->map(samplesAt(Luma, cu.area), cu.area.size());
        if (cu.motionCoding == MotionCoding::Ciip)
            addIntraToInter(cu);
    }
    for (const Channel channel : {LumaChannel, ChromaChannel})
        if (stages_ && !cu.isIntra() && cu.has(channel))
            recordPrediction(channel, cu.area);
    for (RecordIndex i = cu.transformUnits.begin; !cu.skip && i < cu.transformUnits.end; ++i)
        reconstructTransformUnit(cu, i);

    if (copyBuffer_)
        copyBuffer_->store(cu, frame_);
}

void SliceReconstructor::copyBlock(const CodingUnit& cu, Point vector) {
    if (const Rule* broken = copyBuffer_ ? copyBuffer_->copy(cu, vector, frame_) : nullptr)
        reportIllegal({.vector = vector, .cause = broken->sentence, .unit = slice_.slice.unit, .block = cu.area},
                      state_.events);
}

/// CIIP (8.5.6.7): planar counts for more, the more of the two neighbours are intra.
void SliceReconstructor::addIntraToInter(const CodingUnit& cu) {
    int weight = 1;
    for (const Point p : {Point{cu.area.x - 1, cu.area.bottom() - 1}, Point{cu.area.right() - 1, cu.area.y - 1}})
        if (const CodingUnit* other = neighbourhood_.codingUnit(LumaChannel, p))
            weight += int(other->isIntra());
    for (int i = 0; i < slice_.format.componentCount(); ++i) {
        const IntraBlock block = intraBlock(cu, Component(i), cu.area, cu.transformUnits.begin);
        if (block.area.w < 4)
            continue;
        std::array<Sample, std::size_t{kMaxTransformSize} * kMaxTransformSize> storage;
        const View<Sample> planar{storage.data(), block.area.w};
        predictIntra(block, planar);
        const View<Sample> inter = samplesAt(block.component, cu.area);
        for (int y = 0; y < block.area.h; ++y)
            for (int x = 0; x < block.area.w; ++x)
                inter.at(x, y) = Sample((weight * planar.at(x, y) + (4 - weight) * inter.at(x, y) + 2) >> 2);
    }
}

void SliceReconstructor::predictLumaIntra(const CodingUnit& cu, const TransformUnit& tu, RecordIndex index) {
    // Strips narrower than 4 are predicted four columns at a time.
    if (tu.area.x % 4 != 0)
        return;
    const Rect area{tu.area.x, tu.area.y, std::max(tu.area.w, 4), tu.area.h};
    // Several strips can share a cell of the availability map, and only earlier ones are ever asked for.
    const RecordIndex decodedUnits = cu.intra.subpartitions == Cut::None ? index : cu.transformUnits.end;
    predictIntra(intraBlock(cu, Luma, area, decodedUnits), samplesAt(Luma, area));
    recordPrediction(LumaChannel, area);
}

void SliceReconstructor::predictChromaIntra(const CodingUnit& cu, const TransformUnit& tu, RecordIndex index) {
    const Rect& area = tu.areaOf(ChromaChannel, cu);
    if (cu.intra.mode[ChromaChannel] >= intra_mode::kCclmBoth) {
        predictChromaFromLuma(intraBlock(cu, Cb, area, index), samplesAt(Cb, area), samplesAt(Cr, area));
    } else {
        for (const Component c : {Cb, Cr})
            predictIntra(intraBlock(cu, c, area, index), samplesAt(c, area));
    }
    recordPrediction(ChromaChannel, area);
}

std::array<bool, 3> SliceReconstructor::buildChromaResiduals(const TransformUnit& tu, int count) {
    if (!tu.jointCbCr) {
        for (const Component c : {Cb, Cr})
            if (tu.blocks[c].coded)
                buildResidual(slice_, blocks_, tu, c, residuals_[c], stages_);
        return {false, tu.blocks[Cb].coded, tu.blocks[Cr].coded};
    }
    const Component coded = tu.blocks[Cb].coded ? Cb : Cr;
    buildResidual(slice_, blocks_, tu, coded, residuals_[coded], stages_);
    deriveJointResidual(residuals_[coded], count, slice_.pictureHeader.jointCbcrSign,
                        tu.blocks[Cb].coded != tu.blocks[Cr].coded, residuals_[coded == Cb ? Cr : Cb]);
    return {false, true, true};
}

void SliceReconstructor::addResidual(const CodingUnit& cu, Component c, const Rect& lumaArea) {
    const Size size = slice_.format.scaled(lumaArea, c).size();
    if (c != Luma && lumaMapping_ && slice_.pictureHeader.chromaResidualScale && size.area() > 4) {
        const int side = std::min(1 << slice_.layout.ctbLog2Size, 64);
        const Rect unit{cu.area.x / side * side, cu.area.y / side * side, side, side};
        if (std::exchange(scaledUnit_, unit) != unit)
            chromaScale_ = lumaMapping_->chromaScale(frame_, neighbourhood_, unit);
        if (!cu.colourTransform)
            recordResidual(TransformStep::InterimResidual, c, lumaArea);
        scaleChromaResidual(residuals_[c], size.area(), chromaScale_, slice_.format.bitDepth);
    }
    if (c == Luma)
        recorder_.noteResidual(lumaArea, residuals_[c].data());
    recordResidual(TransformStep::Residual, c, lumaArea);
    dsp::kernels().addResidual({residuals_[c].data(), size.w}, {samplesAt(c, lumaArea), size, slice_.format.bitDepth});
}

void SliceReconstructor::reconstructTransformUnit(const CodingUnit& cu, RecordIndex index) {
    const TransformUnit& tu = blocks_.transformUnits[index];
    if (cu.isIntra() && cu.hasLuma)
        predictLumaIntra(cu, tu, index);
    if (tu.blocks[Luma].coded) {
        buildResidual(slice_, blocks_, tu, Luma, residuals_[Luma], stages_);
        if (!cu.colourTransform)
            addResidual(cu, Luma, tu.area);
    }
    if (!tu.hasChroma)
        return;

    if (cu.isIntra())
        predictChromaIntra(cu, tu, index);
    const Rect& area = tu.areaOf(ChromaChannel, cu);
    const int count = slice_.format.scaled(area, Cb).area();
    std::array<bool, 3> pending = buildChromaResiduals(tu, count);
    if (cu.colourTransform) {
        pending[Luma] = tu.blocks[Luma].coded;
        for (const Component c : {Luma, Cb, Cr}) {
            if (std::exchange(pending[c], true))
                recordResidual(TransformStep::InterimResidual, c, area);
            else
                std::fill_n(residuals_[c].begin(), count, 0);
        }
        invertColourTransform(residuals_, count, slice_.format.bitDepth);
    }
    for (const Component c : {Luma, Cb, Cr})
        if (pending[c])
            addResidual(cu, c, area);
}

} // namespace codeclens::vvc
