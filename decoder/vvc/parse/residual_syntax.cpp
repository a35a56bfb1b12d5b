#include "decoder/vvc/parse/residual_syntax.h"

#include "decoder/vvc/tables/slice_element_table.h"

namespace codeclens::vvc {

namespace {

constexpr Rule kHiddenSign{"sign-hidden", "the sign is hidden in the parity of the sub-block's levels"};

/// The levels read so far, as contexts and Rice parameters see them: through a template of five positions to the
/// right and below. Each level is added to the positions whose template holds it, so a look-up is one read.
class LevelTemplates {
public:
    explicit LevelTemplates(Size coded) : stride_(coded.w + kMargin) {
        const int count = stride_ * (coded.h + kMargin);
        std::fill_n(firstPass_.begin(), count, 0);
        std::fill_n(levels_.begin(), count, 0);
    }

    void addFirstPass(Point p, int level) {
        std::uint16_t* at = &firstPass_[(p.y + kMargin) * stride_ + p.x + kMargin];
        const int packed = level + (1 << kCountShift);
        for (const int offset : {1, 2, stride_, stride_ + 1, 2 * stride_})
            at[-offset] += packed;
    }
    [[nodiscard]] int firstPassSum(Point p) const { return packedAt(p) & ((1 << kCountShift) - 1); }
    [[nodiscard]] int nonZeroCount(Point p) const { return packedAt(p) >> kCountShift; }

    /// Rice parameters saturate long before this limit.
    void setLevel(Point p, int level) { levels_[p.y * stride_ + p.x] = std::uint16_t(std::min(level, 255)); }
    [[nodiscard]] int riceParameter(Point p, int baseLevel) const {
        const std::uint16_t* at = &levels_[p.y * stride_ + p.x];
        const int sum = at[1] + at[2] + at[stride_] + at[stride_ + 1] + at[2 * stride_] - 5 * baseLevel;
        return int(sum >= 7) + int(sum >= 14) + int(sum >= 28);
    }

private:
    static constexpr int kMargin = 2;
    static constexpr int kCountShift = 5;
    static constexpr int kCapacity = (32 + kMargin) * (32 + kMargin);

    [[nodiscard]] int packedAt(Point p) const { return firstPass_[(p.y + kMargin) * stride_ + p.x + kMargin]; }

    int stride_;
    std::array<std::uint16_t, kCapacity> firstPass_;
    std::array<std::uint16_t, kCapacity> levels_;
};

template <bool kTraced>
class ResidualParser {
public:
    ResidualParser(EntropyState& entropy, const ResidualShape& shape, std::vector<Coefficient>& out)
        : in_(entropy), shape_(shape), out_(out), scan_(shape.coded), templates_(shape.coded),
          luma_(shape.component == Luma), contextBinsLeft_(shape.coded.area() * 7 >> 2),
          transitions_(shape.dependentQuantisation ? kDependentTransitions : 0) {}

    ResidualReach parse() {
        const auto scope = in_.enter(el::residual_coding[shape_.component]);
        const Point last = parseLastPosition();
        const Point lastCell{last.x >> scan_.log2Size.w, last.y >> scan_.log2Size.h};
        const Point within = last - scan_.position(lastCell, 0);
        const int lastSubblock = scan_.outer.indexOfRaster[(lastCell.y << scan_.log2Grid.w) + lastCell.x];
        const int lastIndex = scan_.inner.indexOfRaster[(within.y << scan_.log2Size.w) + within.x];

        ResidualReach reach{lastSubblock * scan_.positionCount() + lastIndex};
        Table<bool, 9, 9> coded{};
        for (int i = lastSubblock; i >= 0; --i) {
            const Point cell = scan_.subblock(i);
            const bool signalled = i > 0 && i < lastSubblock;
            const bool codedNeighbour = coded[cell.y][cell.x + 1] || coded[cell.y + 1][cell.x];
            if (signalled && !in_.flag(el::sb_coded_flag[cell.x][cell.y], (luma_ ? 0 : 2) + int(codedNeighbour)))
                continue;
            coded[cell.y][cell.x] = true;
            reach.beyond16x16 = reach.beyond16x16 || cell.x > 3 || cell.y > 3;
            parseSubblock(cell, i == lastSubblock ? lastIndex : kNone, signalled);
        }
        return reach;
    }

private:
    static constexpr int kNone = -1;
    /// QStateTransTable, two bits for each state and parity.
    static constexpr unsigned kDependentTransitions = 0b01'11'11'01'00'10'10'00;

    struct PendingLevel {
        Point position;
        int scanIndex;
        int level;
        bool oddQuantiser;
    };

    int parseLastPrefix(CodedRef element, int size, int codedSize) {
        constexpr std::array kLumaOffsets{0, 0, 0, 3, 6, 10, 15};
        const int log2Size = floorLog2(size);
        const int offset = luma_ ? kLumaOffsets[log2Size] : 20;
        const int shift = luma_ ? (log2Size + 1) >> 2 : std::min(size >> 3, 2);
        if (size == 1)
            return 0;
        return in_.truncatedUnary(element, 2 * floorLog2(codedSize) - 1,
                                  [=](int bin) { return offset + (bin >> shift); });
    }

    int parseLastSuffix(const Element& element, int prefix) {
        if (prefix <= 3)
            return prefix;
        const int bits = (prefix >> 1) - 1;
        return ((2 + (prefix & 1)) << bits) + in_.fixedLength(element, bits);
    }

    Point parseLastPosition() {
        const int prefixX = parseLastPrefix(el::last_sig_coeff_x_prefix, shape_.size.w, shape_.coded.w);
        const int prefixY = parseLastPrefix(el::last_sig_coeff_y_prefix, shape_.size.h, shape_.coded.h);
        const int x = parseLastSuffix(el::last_sig_coeff_x_suffix, prefixX);
        return {x, parseLastSuffix(el::last_sig_coeff_y_suffix, prefixY)};
    }

    [[nodiscard]] int significanceContext(Point p) const {
        const int diagonal = p.x + p.y;
        const int stateSet = std::max(0, state_ - 1);
        const int activity = std::min((templates_.firstPassSum(p) + 1) >> 1, 3) + (diagonal < 2 ? 4 : 0);
        return luma_ ? 12 * stateSet + activity + (diagonal < 5 ? 4 : 0) : 36 + 8 * stateSet + activity;
    }

    [[nodiscard]] int magnitudeContext(Point p) const {
        const int diagonal = p.x + p.y;
        const int activity = 1 + std::min(templates_.firstPassSum(p) - templates_.nonZeroCount(p), 4);
        if (!luma_)
            return kFirstChromaMagnitude + activity + (diagonal == 0 ? 5 : 0);
        return activity + 5 * (int(diagonal == 0) + int(diagonal < 3) + int(diagonal < 10));
    }
    static constexpr int kFirstChromaMagnitude = 21;

    void advanceState(int level) { state_ = int(transitions_ >> (4 * state_ + 2 * (level & 1))) & 3; }

    void keep(Point p, int n, int level) {
        pending_[pendingCount_++] = {p, n, level, state_ > 1};
        templates_.setLevel(p, level);
    }

    /// The part of a non-zero level that flags give: up to 5.
    int parseMagnitudeFlags(int n, int context) {
        --contextBinsLeft_;
        if (!in_.flag(el::abs_level_gtx_flag[n][0], context))
            return 1;
        contextBinsLeft_ -= 2;
        const int parity = in_.flag(el::par_level_flag[n], context);
        return 2 + parity + 2 * int(in_.flag(el::abs_level_gtx_flag[n][1], context + 32));
    }

    /// Returns the first scan index that the budget of context-coded bins did not reach.
    int parseFlags(Point cell, int lastIndex, bool signalled) {
        int n = lastIndex == kNone ? scan_.positionCount() - 1 : lastIndex;
        for (; n >= 0 && contextBinsLeft_ >= 4; --n) {
            const Point p = scan_.position(cell, n);
            const bool implied = n == lastIndex || (n == 0 && signalled && pendingCount_ == 0);
            contextBinsLeft_ -= int(!implied);
            int level = 0;
            if (implied || in_.flag(el::sig_coeff_flag[p.x][p.y], significanceContext(p))) {
                const int lastContext = luma_ ? 0 : kFirstChromaMagnitude;
                level = parseMagnitudeFlags(n, n == lastIndex ? lastContext : magnitudeContext(p));
                templates_.addFirstPass(p, level);
                keep(p, n, level);
            }
            advanceState(level);
        }
        return n;
    }

    void parseRemainders() {
        for (PendingLevel& entry : std::span(pending_).first(pendingCount_)) {
            if (entry.level < 4)
                continue;
            const int rice = templates_.riceParameter(entry.position, 4);
            entry.level += 2 * in_.riceRemainder(el::abs_remainder[entry.scanIndex], rice, kRemainderCode);
            templates_.setLevel(entry.position, entry.level);
        }
    }

    void parseWholeLevels(Point cell, int firstIndex) {
        for (int n = firstIndex; n >= 0; --n) {
            const Point p = scan_.position(cell, n);
            const int rice = templates_.riceParameter(p, 0);
            const int codeOfZero = (state_ < 2 ? 1 : 2) << rice;
            const int code = in_.riceRemainder(el::dec_abs_level[n], rice, kRemainderCode);
            const int level = code == codeOfZero ? 0 : code + int(code < codeOfZero);
            if (level != 0)
                keep(p, n, level);
            advanceState(level);
        }
    }

    void parseSigns() {
        if (pendingCount_ == 0)
            return;
        const int last = pendingCount_ - 1;
        const bool hidden = shape_.signHiding && pending_[0].scanIndex - pending_[last].scanIndex > 3;
        int sum = 0;
        for (int i = 0; i <= last; ++i) {
            const PendingLevel& entry = pending_[i];
            const ElementRef element = el::coeff_sign_flag[entry.scanIndex].element;
            sum += entry.level;
            const bool negative =
                hidden && i == last ? in_.infer(element, (sum & 1) != 0, kHiddenSign) : in_.bypassFlag(element);
            const int size = shape_.dependentQuantisation ? 2 * entry.level - int(entry.oddQuantiser) : entry.level;
            out_.push_back(makeCoefficient(entry.position, size * (1 - 2 * int(negative))));
        }
    }

    void parseSubblock(Point cell, int lastIndex, bool signalled) {
        pendingCount_ = 0;
        const int firstWithoutFlags = parseFlags(cell, lastIndex, signalled);
        parseRemainders();
        parseWholeLevels(cell, firstWithoutFlags);
        parseSigns();
    }

    BasicElementReader<kTraced> in_;
    const ResidualShape& shape_;
    std::vector<Coefficient>& out_;
    const SubblockScan scan_;
    LevelTemplates templates_;
    const bool luma_;
    int contextBinsLeft_;
    const unsigned transitions_;
    int state_ = 0;
    int pendingCount_ = 0;
    std::array<PendingLevel, 16> pending_;
};

} // namespace

ResidualReach parseResidual(EntropyState& entropy, const ResidualShape& shape, std::vector<Coefficient>& out) {
    return entropy.observed() ? ResidualParser<true>(entropy, shape, out).parse()
                              : ResidualParser<false>(entropy, shape, out).parse();
}

} // namespace codeclens::vvc
