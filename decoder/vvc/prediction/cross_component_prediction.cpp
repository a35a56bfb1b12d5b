#include "decoder/core/stages.h"
#include "decoder/vvc/prediction/intra_prediction.h"

namespace codeclens::vvc {

namespace {

/// Luma at the positions of a chroma block's samples, and of those just above and left of it.
class SubsampledLuma {
public:
    SubsampledLuma(const IntraBlock& block, bool hasAbove, bool hasLeft)
        : shiftX_(block.slice.format.shiftX(Cb)), shiftY_(block.slice.format.shiftY(Cb)),
          luma_(block.frame.plane(Luma).from(block.area.x << shiftX_, block.area.y << shiftY_)), hasAbove_(hasAbove),
          hasLeft_(hasLeft), collocated_(block.slice.sps.chromaVerticalCollocated),
          topOfCtu_((block.area.y << shiftY_) % (1 << block.slice.layout.ctbLog2Size) == 0) {}

    [[nodiscard]] int at(int x, int y) const {
        if (shiftX_ == 0)
            return luma_.at(x, y);
        const std::ptrdiff_t toLeft = x == 0 && !hasLeft_ ? 0 : -1;
        const auto alongRow = [&](int row) {
            const Sample* centre = &luma_.at(2 * x, row);
            return centre[toLeft] + 2 * centre[0] + centre[1];
        };
        // Of the CTU row above, only one line of luma is kept.
        if (shiftY_ == 0 || (y < 0 && topOfCtu_))
            return (alongRow(y) + 2) >> 2;
        if (!collocated_)
            return (alongRow(2 * y) + alongRow(2 * y + 1) + 4) >> 3;
        const int rowAbove = y == 0 && !hasAbove_ ? 0 : 2 * y - 1;
        return (alongRow(2 * y) + luma_.at(2 * x, rowAbove) + 2 * luma_.at(2 * x, 2 * y) + luma_.at(2 * x, 2 * y + 1) +
                4) >>
               3;
    }

private:
    int shiftX_;
    int shiftY_;
    View<const Sample> luma_;
    bool hasAbove_;
    bool hasLeft_;
    bool collocated_;
    bool topOfCtu_;
};

/// By Component.
using Colour = std::array<int, 3>;

struct LinearModel {
    int slope = 0;
    int shift = 0;
    int offset = 0;
};

/// The line through two points, with the division done by a four-bit table.
LinearModel fitLine(const Colour& dark, const Colour& bright, Component c) {
    const int run = bright[Luma] - dark[Luma];
    if (run == 0)
        return {.offset = dark[c]};
    constexpr std::array kReciprocals{8, 15, 14, 13, 13, 12, 12, 11, 11, 10, 10, 9, 9, 9, 9, 8};
    const int rise = bright[c] - dark[c];
    const int mantissa = (run << 4 >> floorLog2(run)) & 15;
    const int riseBits = int(std::bit_width(unsigned(std::abs(rise))));
    LinearModel model{roundShift(rise * kReciprocals[mantissa], riseBits),
                      3 + floorLog2(run) + int(mantissa != 0) - riseBits};
    if (model.shift < 1)
        model = {15 * sign(model.slope), 1};
    model.offset = dark[c] - ((model.slope * dark[Luma]) >> model.shift);
    return model;
}

Colour mean(const Colour& a, const Colour& b) {
    return {(a[0] + b[0] + 1) >> 1, (a[1] + b[1] + 1) >> 1, (a[2] + b[2] + 1) >> 1};
}

/// The means of the two darker and the two brighter of four. The order of comparisons decides ties.
std::pair<Colour, Colour> splitByLuma(std::array<Colour, 4> picks) {
    const auto order = [&](int a, int b) {
        if (picks[a][Luma] > picks[b][Luma])
            std::swap(picks[a], picks[b]);
    };
    order(0, 2);
    order(1, 3);
    if (picks[0][Luma] > picks[3][Luma]) {
        std::swap(picks[0], picks[1]);
        std::swap(picks[2], picks[3]);
    }
    order(2, 1);
    return {mean(picks[0], picks[2]), mean(picks[1], picks[3])};
}

void recordChromaNeighbours(const IntraBlock& block, int above, int left) {
    for (const Component c : {Cb, Cr}) {
        const View<const Sample> samples = block.frame.plane(c).from(block.area.origin());
        IntraReferences references{.component = c, .area = block.area, .withCorner = false};
        for (int x = 0; x < above; ++x)
            references.above.push_back(samples.at(x, -1));
        for (int y = 0; y < left; ++y)
            references.left.push_back(samples.at(-1, y));
        block.stages->recordReferences(std::move(references));
    }
}

} // namespace

void predictChromaFromLuma(const IntraBlock& block, View<Sample> cb, View<Sample> cr) {
    const Rect& area = block.area;
    const int bitDepth = block.slice.format.bitDepth;
    const int mode = block.cu.intra.mode[ChromaChannel];
    const int extension = mode == intra_mode::kCclmBoth ? 0 : std::min(area.w, area.h);
    const int above = block.availableAbove(area.w + extension);
    const int left = block.availableLeft(area.h + extension);
    const int usedAbove = mode == intra_mode::kCclmLeft ? 0 : above;
    const int usedLeft = mode == intra_mode::kCclmAbove ? 0 : left;
    if (usedAbove + usedLeft == 0) {
        fillBlock(cb, area.size(), Sample(1 << (bitDepth - 1)));
        fillBlock(cr, area.size(), Sample(1 << (bitDepth - 1)));
        return;
    }

    if (block.stages)
        recordChromaNeighbours(block, usedAbove, usedLeft);
    const SubsampledLuma luma(block, above > 0, left > 0);
    const int picksPerSide = usedAbove > 0 && usedLeft > 0 ? 2 : 4;
    std::array<Colour, 4> picks{};
    int count = 0;
    const auto pickAlong = [&](int length, bool alongTop) {
        for (int i = 0; i < std::min(length, picksPerSide); ++i) {
            const int along = length / (2 * picksPerSide) + i * std::max(1, length / picksPerSide);
            const Point p = alongTop ? Point{along, -1} : Point{-1, along};
            picks[count++] = {luma.at(p.x, p.y), block.frame.plane(Cb).at(area.x + p.x, area.y + p.y),
                              block.frame.plane(Cr).at(area.x + p.x, area.y + p.y)};
        }
    };
    pickAlong(usedAbove, true);
    pickAlong(usedLeft, false);
    if (count == 2)
        picks = {picks[1], picks[0], picks[1], picks[0]};

    const auto [dark, bright] = splitByLuma(picks);
    const LinearModel toCb = fitLine(dark, bright, Cb);
    const LinearModel toCr = fitLine(dark, bright, Cr);
    for (int y = 0; y < area.h; ++y) {
        for (int x = 0; x < area.w; ++x) {
            const int value = luma.at(x, y);
            cb.at(x, y) = clipSample(((value * toCb.slope) >> toCb.shift) + toCb.offset, bitDepth);
            cr.at(x, y) = clipSample(((value * toCr.slope) >> toCr.shift) + toCr.offset, bitDepth);
        }
    }
}

} // namespace codeclens::vvc
