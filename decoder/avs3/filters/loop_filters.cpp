#include "decoder/avs3/filters/loop_filters.h"

#include "decoder/core/stages.h"

namespace codeclens::avs3 {

namespace {

/// With an illegal vector, which is still followed, such a block reads any row above it.
bool copiesFromItsPicture(const CodingUnit& cu) {
    return cu.mode == PredictionMode::Ibc || cu.mode == PredictionMode::String;
}

} // namespace

LoopFilters::LoopFilters(const PictureState& state, const MotionField& motion)
    : state_(state), motion_(motion),
      mayTrail_(!state.events.stages && std::ranges::none_of(state.blocks.codingUnits, copiesFromItsPicture)),
      offsets_(state, state.frame),
      trailing_(state.blocks.grid.sizeInCtus(), state.blocks.ctuOrder, [this](int row) { filterRow(row); }) {}

/// The other filters run a row behind deblocking.
void LoopFilters::filterRow(int row) {
    const auto finishRow = [&](int finished) {
        offsets_.capture(finished);
        offsets_.applySao(finished);
        offsets_.applyEsao(finished);
        offsets_.applyCcsao(finished);
        applyAlf(state_, finished);
    };
    deblockRow(state_, motion_, row);
    if (row > 0)
        finishRow(row - 1);
    if (row == state_.blocks.grid.sizeInCtus().h - 1)
        finishRow(row);
}

/// Each filter finishes the picture before the next begins, so that there is a picture to record between them.
void LoopFilters::filterOneByOne(PictureStages& stages) const {
    const auto run = [&](LoopFilter filter, bool inSequence, const auto& apply) {
        if (!inSequence)
            return;
        for (int row = 0; row < state_.blocks.grid.sizeInCtus().h; ++row)
            apply(row);
        stages.recordFiltered(kLoopFilters[int(filter)], state_.frame);
    };
    stages.recordUnfiltered(state_.frame);
    run(LoopFilter::Deblocking, true, [&](int row) { deblockRow(state_, motion_, row); });

    const SequenceTools& tools = state_.sequence.tools;
    const Frame deblocked = copyOf(state_.frame);
    const auto runOffsets = [&](LoopFilter filter, bool inSequence, void (OffsetFilters::*apply)(int) const) {
        OffsetFilters offsets(state_, deblocked);
        run(filter, inSequence, [&](int row) {
            offsets.capture(row);
            (offsets.*apply)(row);
        });
    };
    runOffsets(LoopFilter::Sao, tools.sao, &OffsetFilters::applySao);
    runOffsets(LoopFilter::Esao, tools.esao, &OffsetFilters::applyEsao);
    runOffsets(LoopFilter::Ccsao, tools.ccsao, &OffsetFilters::applyCcsao);
    run(LoopFilter::Alf, tools.alf, [&](int row) { applyAlf(state_, row); });
}

void LoopFilters::finish() {
    if (PictureStages* stages = state_.events.stages.get())
        filterOneByOne(*stages);
    else
        trailing_.finish();
}

} // namespace codeclens::avs3
