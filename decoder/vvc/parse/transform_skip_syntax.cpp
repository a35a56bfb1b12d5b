#include "decoder/vvc/parse/residual_syntax.h"
#include "decoder/vvc/tables/slice_element_table.h"

namespace codeclens::vvc {

namespace {

template <bool kTraced>
class TransformSkipParser {
public:
    TransformSkipParser(EntropyState& entropy, const ResidualShape& shape, std::vector<Coefficient>& out)
        : in_(entropy), shape_(shape), out_(out), scan_(shape.size), stride_(shape.size.w + 1),
          contextBinsLeft_(shape.size.area() * 7 >> 2) {
        std::fill_n(levels_.begin(), stride_ * (shape.size.h + 1), 0);
    }

    void parse() {
        const auto scope = in_.enter(el::residual_ts_coding[shape_.component]);
        Table<bool, 9, 9> coded{};
        bool anyCoded = false;
        for (int i = 0; i < scan_.subblockCount(); ++i) {
            const Point cell = scan_.subblock(i);
            const bool implied = i == scan_.subblockCount() - 1 && !anyCoded;
            const int context = 4 + int(coded[cell.y + 1][cell.x]) + int(coded[cell.y][cell.x + 1]);
            if (!implied && !in_.flag(el::sb_coded_flag[cell.x][cell.y], context))
                continue;
            anyCoded = coded[cell.y + 1][cell.x + 1] = true;
            const int firstPassEnd = parseFirstFlags(cell);
            parseRemainders(cell, firstPassEnd, parseGreaterFlags(cell));
        }
    }

private:
    /// Signed, with a margin of zeros to the left and above.
    int& levelAt(Point p) { return levels_[(p.y + 1) * stride_ + p.x + 1]; }

    bool countedFlag(CodedRef element, int context) {
        --contextBinsLeft_;
        return in_.flag(element, context);
    }

    /// Returns how many positions the budget of context-coded bins reached.
    int parseFirstFlags(Point cell) {
        bool anySignificant = false;
        int n = 0;
        for (; n < scan_.positionCount() && contextBinsLeft_ >= 4; ++n) {
            const Point p = scan_.position(cell, n);
            const int left = sign(levelAt({p.x - 1, p.y}));
            const int above = sign(levelAt({p.x, p.y - 1}));
            const int significantNeighbours = std::abs(left) + std::abs(above);
            const bool implied = n == scan_.positionCount() - 1 && !anySignificant;
            if (!implied && !countedFlag(el::sig_coeff_flag[p.x][p.y], 60 + significantNeighbours))
                continue;
            anySignificant = true;
            const int signContext = left + above == 0 ? 0 : (left + above > 0 ? 1 : 2);
            const bool negative = countedFlag(el::coeff_sign_flag[n], signContext + (shape_.bdpcm ? 3 : 0));
            int level = 1;
            if (countedFlag(el::abs_level_gtx_flag[n][0], 64 + (shape_.bdpcm ? 3 : significantNeighbours)))
                level = 2 + int(countedFlag(el::par_level_flag[n], 32));
            levelAt(p) = negative ? -level : level;
        }
        return n;
    }

    int parseGreaterFlags(Point cell) {
        int n = 0;
        for (; n < scan_.positionCount() && contextBinsLeft_ >= 4; ++n) {
            int& level = levelAt(scan_.position(cell, n));
            for (int j = 1; j < 5 && std::abs(level) >= 2 * j; ++j)
                level += 2 * sign(level) * int(countedFlag(el::abs_level_gtx_flag[n][j], 67 + j));
        }
        return n;
    }

    /// The shortest code stands for the larger of the two neighbours.
    int predictedLevel(Point p, int code) {
        const int prediction = std::max(std::abs(levelAt({p.x - 1, p.y})), std::abs(levelAt({p.x, p.y - 1})));
        if (code == 1 && prediction > 0)
            return prediction;
        return code - int(code > 0 && code <= prediction);
    }

    void parseRemainders(Point cell, int firstPassEnd, int secondPassEnd) {
        constexpr int kRice = 1;
        for (int n = 0; n < scan_.positionCount(); ++n) {
            const Point p = scan_.position(cell, n);
            int size = std::abs(levelAt(p));
            bool negative = levelAt(p) < 0;
            if (n >= firstPassEnd) {
                size = in_.riceRemainder(el::abs_remainder[n], kRice, kRemainderCode);
                negative = size != 0 && in_.bypassFlag(el::coeff_sign_flag[n].element);
            } else {
                if (size >= (n < secondPassEnd ? 10 : 2))
                    size += 2 * in_.riceRemainder(el::abs_remainder[n], kRice, kRemainderCode);
                if (!shape_.bdpcm)
                    size = predictedLevel(p, size);
            }
            levelAt(p) = negative ? -size : size;
            if (size != 0)
                out_.push_back(makeCoefficient(p, levelAt(p)));
        }
    }

    BasicElementReader<kTraced> in_;
    const ResidualShape& shape_;
    std::vector<Coefficient>& out_;
    const SubblockScan scan_;
    const int stride_;
    int contextBinsLeft_;
    std::array<int, std::size_t{33} * 33> levels_;
};

} // namespace

void parseTransformSkipResidual(EntropyState& entropy, const ResidualShape& shape, std::vector<Coefficient>& out) {
    if (entropy.observed())
        TransformSkipParser<true>(entropy, shape, out).parse();
    else
        TransformSkipParser<false>(entropy, shape, out).parse();
}

} // namespace codeclens::vvc
