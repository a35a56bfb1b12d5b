#include "decoder/avs3/prediction/inter_prediction.h"

#include "decoder/avs3/prediction/affine_prediction.h"
#include "decoder/avs3/prediction/inter_adjustment.h"
#include "decoder/avs3/prediction/overlapped_prediction.h"

namespace codeclens::avs3 {

namespace {

template <typename Visit>
void forEachSubblock(const Rect& area, Size size, Visit visit) {
    for (int y = area.y; y < area.bottom(); y += size.h)
        for (int x = area.x; x < area.right(); x += size.w)
            visit(Rect{x, y, size.w, size.h});
}

} // namespace

void InterPredictor::predict(RecordIndex index, const BlockMotion& motion, const Neighbourhood& neighbours) {
    block_ = index;
    const CodingUnit& cu = state_.blocks.codingUnits[index];
    const MotionSyntax& syntax = state_.blocks.motionSyntax[cu.detail];
    if (motion.affine)
        return predictAffine(cu, motion);
    if (motion.blend)
        return predictBlend(cu, syntax, *motion.blend);

    const SequenceTools& tools = state_.sequence.tools;
    const bool corrected = syntax.correction != InterCorrection::None;
    const Options options{.refine = tools.dmvr && motion.refinable && !corrected,
                          .flow = tools.bio && syntax.shift == 0 && !corrected};
    forEachSubblock(cu.area, motion.subblock,
                    [&](const Rect& area) { predictTranslation(cu, area, field_.at(index, area.origin()), options); });
    if (tools.obmc && state_.header.type == PictureType::B && cu.area.area() >= 64 &&
        overlapNeighbours(state_, cu, motion.subblock, field_, neighbours.patch(), samplers_[0]))
        state_.noteTool(index, Tool::Obmc);
    if (corrected || syntax.filter != InterFilter::None)
        adjustToBorder(cu, syntax, motion.subblock, neighbours);
}

void InterPredictor::predictChroma(const CodingUnit& cu) {
    predictTranslation(cu, cu.area, MotionInfo{Motion(field_.at({cu.area.right() - 1, cu.area.bottom() - 1}))}, {});
}

void InterPredictor::predictTranslation(const CodingUnit& cu, const Rect& area, const MotionInfo& motion,
                                        Options options) {
    const PicturePlan& plan = state_.blocks.plan;
    const int first = motion.uses(0) ? plan.distanceTo(0, motion.reference[0]) : 0;
    const int second = motion.uses(1) ? plan.distanceTo(1, motion.reference[1]) : 0;
    if (!motion.isBi() || (first == second && motion.vector[0] == motion.vector[1])) {
        const int list = motion.uses(0) ? 0 : 1;
        for (const Component c : {Luma, Cb, Cr})
            if (cu.has(c))
                samplers_[0].interpolate({state_.reference(motion, list), c, area, motion.vector[list]},
                                         state_.target(c, area).samples);
        return;
    }

    const bool opposite = sign(first) * sign(second) < 0;
    const bool flow = options.flow && opposite;
    if (flow)
        state_.noteTool(block_, Tool::Bio);
    if (!options.refine || !opposite || first != -second || std::min(area.w, area.h) < 8)
        return predictPair(cu, area, motion,
                           {{{motion.vector[0], motion.vector[0]}, {motion.vector[1], motion.vector[1]}}}, flow);

    state_.noteTool(block_, Tool::Dmvr);
    const MotionRefiner refiner(state_, area, motion);
    const Size size{std::min(area.w, MotionRefiner::kSubblockSize), std::min(area.h, MotionRefiner::kSubblockSize)};
    forEachSubblock(area, size, [&](const Rect& subblock) {
        predictPair(cu, subblock, motion, refiner.refine(subblock, samplers_), flow);
    });
}

void InterPredictor::predictPair(const CodingUnit& cu, const Rect& area, const MotionInfo& motion,
                                 const std::array<ReadVectors, 2>& vectors, bool flow) {
    for (const Component c : {Luma, Cb, Cr}) {
        if (!cu.has(c))
            continue;
        const bool alongFlow = flow && c == Luma;
        std::array<FlowInput, 2> inputs;
        for (int list = 0; list < 2; ++list) {
            const ReferenceSampler::Request request{.frame = state_.reference(motion, list),
                                                    .component = c,
                                                    .area = area,
                                                    .vector = c == Luma ? vectors[list].luma : vectors[list].chroma,
                                                    .unrefined = vectors[list].unrefined};
            inputs[list] = {samplers_[list].predict(request, predictions_[list].view()), gradientsX_[list].view(),
                            gradientsY_[list].view()};
            // This fetches the same samples again, so the prediction stays valid.
            if (alongFlow)
                samplers_[list].gradients(request, gradientsX_[list].view(), gradientsY_[list].view());
        }
        const Target target = state_.target(c, area);
        if (alongFlow)
            state_.kernel.averageAlongFlow(inputs[0], inputs[1], target);
        else
            dsp::kernels().averageSamples(inputs[0].samples, inputs[1].samples, target);
        applyLean(motion.lean, inputs[0].samples, inputs[1].samples, target);
    }
}

void InterPredictor::applyLean(Lean lean, Samples first, Samples second, Target target) const {
    if (lean == Lean::List0)
        state_.kernel.lean(first, second, target);
    else if (lean == Lean::List1)
        state_.kernel.lean(second, first, target);
}

void InterPredictor::predictAffine(const CodingUnit& cu, const BlockMotion& motion) {
    const AffineModel& model = *motion.affine;
    std::array<std::optional<AffinePredictor>, 2> predictors;
    for (int list = 0; list < 2; ++list)
        if (model.uses(list) &&
            predictors[list]
                .emplace(state_, cu.area, model, list, motion.subblock.w, motion.affineVectors[list])
                .correctsSamples())
            state_.noteTool(block_, Tool::Asp);
    for (const Component c : {Luma, Cb, Cr}) {
        if (!cu.has(c))
            continue;
        const Target target = state_.target(c, cu.area);
        for (int list = 0; list < 2; ++list)
            if (const auto& predictor = predictors[list])
                predictor->predict(c, samplers_[0], model.isBi() ? predictions_[list].view() : target.samples);
        if (model.isBi()) {
            dsp::kernels().averageSamples(predictions_[0].view(), predictions_[1].view(), target);
            applyLean(model.lean, predictions_[0].view(), predictions_[1].view(), target);
        }
    }
}

void InterPredictor::predictBlend(const CodingUnit& cu, const MotionSyntax& syntax, const BlockMotion::Blend& blend) {
    const std::array<MotionInfo, 2>& parts = blend.motion.parts;
    const std::array lists{int(parts[0].uses(1)), int(parts[1].uses(1))};
    if (BlendRecord* record = blender_.begin(block_, Tool::Awp, syntax.awpIndex, blend.mask)) {
        if (state_.header.type == PictureType::P)
            record->maskIndex = std::uint8_t(blend.maskIndex);
        record->refinements = syntax.offsets;
        for (int i = 0; i < 2; ++i) {
            record->parts[i] = parts[i];
            record->bases[i] = blend.motion.bases[i];
            record->referencePoc[i] = state_.blocks.plan.references[lists[i]][parts[i].reference[lists[i]]].poc;
        }
    }
    for (const Component c : {Luma, Cb, Cr}) {
        if (!cu.has(c))
            continue;
        for (int i = 0; i < 2; ++i)
            samplers_[0].interpolate({state_.reference(parts[i], lists[i]), c, cu.area, parts[i].vector[lists[i]]},
                                     blender_.part(i));
        blender_.blend(c, cu.area, blend.mask);
    }
}

void InterPredictor::adjustToBorder(const CodingUnit& cu, const MotionSyntax& syntax, Size subblock,
                                    const Neighbourhood& neighbours) const {
    const int lumaReach = subblock == cu.area.size() ? 16 : 8;
    for (const Component c : {Luma, Cb, Cr}) {
        if (!cu.has(c))
            continue;
        const BlockBorder border(state_.frame, c, cu.area, neighbours);
        border.record(state_.events);
        if (syntax.filter != InterFilter::None)
            filterInterPrediction(border, syntax.filter, state_.target(c, cu.area));
        else
            correctInterPrediction(border, syntax.correction, c, c == Luma ? lumaReach : lumaReach / 2,
                                   state_.target(c, cu.area));
    }
}

} // namespace codeclens::avs3
