#include "decoder/vvc/filters/loop_filters.h"

#include "decoder/core/stages.h"
#include "decoder/vvc/tools.h"

namespace codeclens::vvc {

namespace {

constexpr Term kInverseMapping{"lmcs", "Inverse luma mapping: takes luma back from the domain in which it was coded."};

void unmapLumaRow(const PictureState& state, int row) {
    const CodedBlocks& blocks = state.blocks;
    const auto unmap = [&](const Rect& area) {
        state.lumaMapping->unmap(state.picture.frame.plane(Luma).from(area.origin()), area.size());
    };
    for (int x = 0; x < blocks.layout.sizeInCtus.w; ++x) {
        const Ctu& ctu = blocks.ctuAt({x, row});
        if (ctu.slice == Ctu::kNoSlice || !state.slices[ctu.slice].header.lmcsUsed)
            continue;
        if (ctu.complete) {
            unmap(blocks.ctuArea({x, row}));
            continue;
        }
        for (const CodingUnit& cu : ctu.codingUnits.of(blocks.codingUnits))
            if (cu.hasLuma)
                unmap(cu.area);
    }
}

/// Each filter finishes the picture before the next begins, so that there is a picture to record between them.
void filterOneByOne(const PictureState& state, const Sps& sps, PictureStages& stages) {
    Frame& frame = state.picture.frame;
    const auto run = [&](const Term& filter, const Frame& result, const auto& filterRow) {
        for (int row = 0; row < state.blocks.layout.sizeInCtus.h; ++row)
            filterRow(row);
        stages.recordFiltered(filter, result);
    };
    const auto runAlf = [&](LoopFilter filter, Frame& target, AdaptiveLoopFilter::Parts parts) {
        AdaptiveLoopFilter alf(state, target, parts);
        run(kLoopFilters[int(filter)], target, [&](int row) { alf.filterRow(row); });
    };
    stages.recordUnfiltered(frame);
    if (state.lumaMapping)
        stages.noteMappedLuma();
    if (sps.lmcsEnabled)
        run(kInverseMapping, frame, [&](int row) { unmapLumaRow(state, row); });
    run(kLoopFilters[int(LoopFilter::Deblocking)], frame, [&](int row) { deblockRow(state, row); });
    if (sps.saoEnabled) {
        SampleAdaptiveOffset sao(state);
        run(kLoopFilters[int(LoopFilter::Sao)], frame, [&](int row) { sao.filterRow(row); });
    }
    if (sps.ccalfEnabled) {
        // The cross-component filter reads luma from before ALF, so ALF alone runs on a copy.
        Frame copy = copyOf(frame);
        runAlf(LoopFilter::Alf, copy, AdaptiveLoopFilter::Parts::WithoutCrossComponent);
    }
    if (sps.alfEnabled)
        runAlf(sps.ccalfEnabled ? LoopFilter::CcAlf : LoopFilter::Alf, frame, AdaptiveLoopFilter::Parts::All);
}

} // namespace

LoopFilters::LoopFilters(const PictureState& state)
    : state_(state), sao_(state), alf_(state, state.picture.frame),
      trailing_(state.blocks.layout.sizeInCtus, state.blocks.ctuOrder, [this](int row) { filterRow(row); }) {}

/// Each filter runs a row behind the one before it.
void LoopFilters::filterRow(int row) {
    unmapLumaRow(state_, row);
    deblockRow(state_, row);
    if (row >= 1)
        sao_.filterRow(row - 1);
    if (row >= 2)
        alf_.filterRow(row - 2);
    if (row < state_.blocks.layout.sizeInCtus.h - 1)
        return;
    sao_.filterRow(row);
    for (int last = std::max(row - 1, 0); last <= row; ++last)
        alf_.filterRow(last);
}

void LoopFilters::finish() {
    PictureStages* stages = state_.events.stages.get();
    if (!stages)
        trailing_.finish();
    else if (state_.slices.empty())
        stages->recordUnfiltered(state_.picture.frame);
    else
        filterOneByOne(state_, state_.slices.front().sps, *stages);
}

} // namespace codeclens::vvc
