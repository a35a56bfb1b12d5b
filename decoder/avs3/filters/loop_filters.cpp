#include "decoder/avs3/filters/loop_filters.h"

#include "decoder/core/stages.h"

namespace codeclens::avs3 {

namespace {

bool hasOffsets(const Ctu& ctu) {
    const auto isOn = [&](Component c) {
        return ctu.sao[c].type != SaoParameters::Type::Off || ctu.esao[c] != 0 || ctu.ccsao[c] != 0;
    };
    return isOn(Luma) || isOn(Cb) || isOn(Cr);
}

bool hasAlf(const Ctu& ctu) {
    return ctu.alf != std::array<bool, 3>{};
}

/// With an illegal vector, which is still followed, such a block reads any row above it.
bool copiesFromItsPicture(const CodingUnit& cu) {
    return cu.mode == PredictionMode::Ibc || cu.mode == PredictionMode::String;
}

} // namespace

LoopFilters::LoopFilters(const PictureState& state, const MotionField& motion)
    : state_(state),
      mayTrail_(!state.events.stages && std::ranges::none_of(state.blocks.codingUnits, copiesFromItsPicture)),
      deblocking_(state.blocks.grid.sizeInCtus(), state.blocks.ctuOrder,
                  [&state, &motion](int row) { deblockRow(state, motion, row); }) {}

void LoopFilters::finish() {
    const PictureState& state = state_;
    PictureStages* stages = state.events.stages.get();
    const auto record = [&](LoopFilter filter, bool inSequence) {
        if (stages && inSequence)
            stages->recordFiltered(kLoopFilters[int(filter)], state.frame);
    };
    if (stages)
        stages->recordUnfiltered(state.frame);
    deblocking_.finish();
    record(LoopFilter::Deblocking, true);

    const SequenceTools& tools = state.sequence.tools;
    const std::vector<Ctu>& ctus = state.blocks.ctus;
    std::optional<Frame> deblocked;
    if (std::any_of(ctus.begin(), ctus.end(), hasOffsets))
        deblocked = copyOf(state.frame);
    const auto addOffsets = [&](LoopFilter filter, bool inSequence, const auto& apply) {
        if (deblocked)
            apply(state, *deblocked);
        record(filter, inSequence);
    };
    addOffsets(LoopFilter::Sao, tools.sao, applySao);
    addOffsets(LoopFilter::Esao, tools.esao, applyEsao);
    addOffsets(LoopFilter::Ccsao, tools.ccsao, applyCcsao);
    deblocked.reset();

    if (std::any_of(ctus.begin(), ctus.end(), hasAlf))
        applyAlf(state, copyOf(state.frame));
    record(LoopFilter::Alf, tools.alf);
}

} // namespace codeclens::avs3
