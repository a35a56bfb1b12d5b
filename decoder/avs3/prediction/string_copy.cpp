#include "decoder/avs3/prediction/string_copy.h"

#include "decoder/core/illegal_vectors.h"
#include "decoder/core/tree_records.h"

namespace codeclens::avs3 {

namespace {

class StringPainter {
public:
    StringPainter(const PictureState& state, RecordIndex index, const Rect& patch)
        : state_(state), index_(index), cu_(state.blocks.codingUnits[index]), area_(cu_.area),
          neighbours_(state.blocks, patch, index) {}

    void operator()(const CopiedStrings& block) const {
        if (state_.events.detail != Detail::None)
            record(block);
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

    void record(const CopiedStrings& block) const {
        const RecordIndex first = endOf(state_.events.motion);
        int start = 0;
        for (const CopiedStrings::String& string : block.strings) {
            if (string.literalMask == 0)
                recordRun(start, start + string.length, string.vector);
            for (int i = 0; string.literalMask != 0 && i < string.length; ++i)
                if ((string.literalMask >> i & 1) == 0)
                    recordRun(start + i, start + i + 1, string.vector);
            start += string.length;
        }
        state_.events.blocks[index_].motion = {first, endOf(state_.events.motion)};
    }

    /// As up to three rectangles: the rest of a row, whole rows, and the start of a row.
    void recordRun(int begin, int end, Point vector) const {
        while (begin < end) {
            const int rows = begin % area_.w == 0 ? (end - begin) / area_.w : 0;
            const int width = std::min(end - begin, area_.w - begin % area_.w);
            const Point from = snakePosition(begin, area_.w);
            const int left = std::min(from.x, snakePosition(begin + width - 1, area_.w).x);
            const Rect piece{area_.x + left, area_.y + from.y, width, std::max(rows, 1)};
            state_.events.motion.push_back(
                {piece, {{Point{4 * vector.x, 4 * vector.y}}, {0, -1}}, {state_.blocks.plan.poc}});
            begin += piece.area();
        }
    }

    void conceal(Point vector) const {
        state_.frame.fillGrey(area_);
        state_.events.concealed.push_back(area_);
        reportIllegal({.vector = vector,
                       .cause = "its source is outside the patch, or not decoded yet",
                       .unit = state_.blocks.unitOfPatch(state_.blocks.grid.patchAt(area_.origin())),
                       .block = area_,
                       .kind = "string"},
                      state_.events);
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
    RecordIndex index_;
    const CodingUnit& cu_;
    Rect area_;
    Neighbourhood neighbours_;
};

} // namespace

void drawStrings(const PictureState& state, RecordIndex index, const Rect& patch) {
    std::visit(StringPainter(state, index, patch), state.blocks.strings[state.blocks.codingUnits[index].detail]);
}

} // namespace codeclens::avs3
