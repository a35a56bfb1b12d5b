#include "decoder/avs3/prediction/string_copy.h"

#include <fmt/core.h>

namespace codeclens::avs3 {

namespace {

class StringPainter {
public:
    StringPainter(const PictureState& state, RecordIndex index, const Rect& patch)
        : state_(state), cu_(state.blocks.codingUnits[index]), area_(cu_.area),
          neighbours_(state.blocks, patch, index) {}

    void operator()(const CopiedStrings& block) const {
        auto literal = block.literals.begin();
        int next = 0;
        for (const CopiedStrings::String& string : block.strings) {
            for (int i = 0; i < string.length; ++i, ++next) {
                const Point p = area_.origin() + snakePosition(next, area_.w);
                const Point source = p + string.vector;
                if (!string.whole && (string.literalMask >> i & 1) != 0)
                    put(p, *literal++);
                else if (isDecoded(source, next))
                    put(p, {at(Luma, source), at(Cb, source), at(Cr, source)});
                else
                    return conceal(string.vector);
            }
        }
    }

    void operator()(const EqualValueStrings& block) const {
        const View<const EqualValueStrings::Cell> cells{block.cells.data(), area_.w};
        for (int y = 0; y < area_.h; ++y) {
            for (int x = 0; x < area_.w; ++x) {
                const Point p = area_.origin() + Point{x, y};
                at(Luma, p) = block.colours[cells.at(x, y).colour].values[Luma];
                for (int c = Cb; cu_.has(Cb) && carriesChroma(p) && c <= Cr; ++c)
                    at(Component(c), p) = subsample(block, cells.from(x, y), Component(c));
            }
        }
    }

private:
    [[nodiscard]] Sample& at(Component c, Point luma) const {
        return c == Luma ? state_.frame.plane(c).at(luma.x, luma.y) : state_.frame.plane(c).at(luma.x / 2, luma.y / 2);
    }

    void put(Point p, std::array<Sample, 3> values) const {
        at(Luma, p) = values[Luma];
        for (int c = Cb; cu_.has(Cb) && carriesChroma(p) && c <= Cr; ++c)
            at(Component(c), p) = values[c];
    }

    /// By the time that `done` samples of the block are.
    [[nodiscard]] bool isDecoded(Point source, int done) const {
        if (!area_.contains(source))
            return neighbours_.has(source);
        const Point inside = source - area_.origin();
        return inside.y * area_.w + snakePosition(inside.y * area_.w + inside.x, area_.w).x < done;
    }

    void conceal(Point vector) const {
        state_.frame.fillGrey(area_);
        state_.events.concealed.push_back(area_);
        state_.events.diagnostics.push_back(
            {.message = fmt::format(
                 "the string vector ({}, {}) is illegal: its source is outside the patch, or not decoded yet", vector.x,
                 vector.y),
             .unit = state_.blocks.unitOfPatch(state_.blocks.grid.patchAt(area_.origin())),
             .area = area_});
    }

    [[nodiscard]] Sample subsample(const EqualValueStrings& block, View<const EqualValueStrings::Cell> cells,
                                   Component c) const {
        const auto valueOf = [&](const Colour& colour) {
            return colour.chromaSource ? at(c, *colour.chromaSource) : colour.values[c];
        };
        if (cells.at(0, 0).setsChroma)
            return valueOf(block.colours[cells.at(0, 0).colour]);
        int sum = 0;
        int count = 0;
        for (int i = 0; i < 4; ++i) {
            if (const Colour& colour = block.colours[cells.at(i % 2, i / 2).colour]; colour.sharesChroma) {
                sum += valueOf(colour);
                ++count;
            }
        }
        return Sample(count == 0 ? 0 : (sum + count / 2) / count);
    }

    const PictureState& state_;
    const CodingUnit& cu_;
    Rect area_;
    Neighbourhood neighbours_;
};

} // namespace

void drawStrings(const PictureState& state, RecordIndex index, const Rect& patch) {
    std::visit(StringPainter(state, index, patch), state.blocks.strings[state.blocks.codingUnits[index].detail]);
}

} // namespace codeclens::avs3
