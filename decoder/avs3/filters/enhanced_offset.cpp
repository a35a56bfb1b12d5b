#include "decoder/avs3/filters/loop_filters.h"
#include "decoder/core/sample_loops.h"

namespace codeclens::avs3 {

namespace {

/// The class is the sample's band together with how it compares with its eight neighbours.
void offsetLuma(const EsaoSet& set, Samples source, Target target) {
    Scratch<Signed> classes;
    const int lowerWeight = set.higherOnly ? 0 : 1;
    generateBlock(classes.view(), target.size, [=, bands = set.bands, shapes = set.shapes()](int x, int y) {
        const Sample* centre = source.row(y) + x;
        const auto vote = [&](std::ptrdiff_t offset) {
            return int(centre[offset] > *centre) + lowerWeight * int(centre[offset] >= *centre);
        };
        const auto pair = [&](std::ptrdiff_t offset) { return vote(offset) + vote(-offset); };
        return (*centre * bands >> target.bitDepth) * shapes + pair(1) + pair(source.stride - 1) + pair(source.stride) +
               pair(source.stride + 1);
    });
    for (int y = 0; y < target.size.h; ++y)
        for (int x = 0; x < target.size.w; ++x)
            target.samples.at(x, y) =
                clipSample(source.at(x, y) + set.offsets[classes.view().at(x, y)], target.bitDepth);
}

void offsetChroma(const EsaoSet& set, Samples source, Target target) {
    for (int y = 0; y < target.size.h; ++y) {
        for (int x = 0; x < target.size.w; ++x) {
            const int sample = source.at(x, y);
            target.samples.at(x, y) =
                clipSample(sample + set.offsets[sample * set.bands >> target.bitDepth], target.bitDepth);
        }
    }
}

} // namespace

void applyEsao(const PictureState& state, const Frame& deblocked) {
    forEachCompleteCtu(state.blocks, [&](const Ctu& ctu, const Rect& luma) {
        for (const Component c : {Luma, Cb, Cr}) {
            if (ctu.esao[c] == 0)
                continue;
            const Rect area = c == Luma ? luma.intersected(shrunk(filterBounds(state, luma.origin()), 1, 1))
                                        : state.format.scaled(luma, c);
            (c == Luma ? offsetLuma : offsetChroma)(state.header.esao[c].sets[ctu.esao[c] - 1],
                                                    deblocked.plane(c).from(area.origin()), targetIn(state, c, area));
        }
    });
}

} // namespace codeclens::avs3
