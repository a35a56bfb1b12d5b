#include "decoder/avs3/filters/offset_filters.h"
#include "decoder/core/sample_loops.h"

namespace codeclens::avs3 {

namespace {

/// The picture has no other offsets yet, so they are added where the samples lie.
template <typename ClassAt>
void addByClass(const EsaoSet& set, Target target, const ClassAt& classAt) {
    Scratch<Signed> offsets;
    generateBlock(offsets.view(), target.size,
                  [&, table = set.offsets.data()](int x, int y) { return table[classAt(x, y)]; });
    dsp::kernels().addResidual(offsets.view(), target);
}

void offsetLuma(const EsaoSet& set, Samples source, Target target) {
    Scratch<Sample> classes;
    kernels().classifyShapes(source, set, {classes.view(), target.size, target.bitDepth});
    addByClass(set, target, [&](int x, int y) { return classes.view().at(x, y); });
}

void offsetChroma(const EsaoSet& set, Samples source, Target target) {
    addByClass(set, target, [&](int x, int y) { return source.at(x, y) * set.bands >> target.bitDepth; });
}

} // namespace

void OffsetFilters::applyEsao(int row) const {
    forEachCompleteCtu(state_.blocks, row, [&](const Ctu& ctu, const Rect& luma) {
        for (const Component c : {Luma, Cb, Cr}) {
            if (ctu.esao[c] == 0)
                continue;
            const Rect area = c == Luma ? luma.intersected(shrunk(filterBounds(state_, luma.origin()), 1, 1))
                                        : state_.format.scaled(luma, c);
            (c == Luma ? offsetLuma : offsetChroma)(state_.header.esao[c].sets[ctu.esao[c] - 1],
                                                    deblocked_[c].at(area.origin()), targetIn(state_, c, area));
        }
    });
}

} // namespace codeclens::avs3
