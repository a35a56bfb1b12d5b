#include "decoder/avs3/parse/parse_state.h"

namespace codeclens::avs3 {

namespace {

constexpr int kMaxColours = 15;

/// From 0 to `most`: the number of its bits in unary, and then those bits. A copy of the row above has 0 and 1 in one
/// class.
int lengthLess1(Bins bins, int most, bool copiesAbove) {
    const int merged = int(copiesAbove);
    const int longest = int(std::bit_width(unsigned(most))) - merged;
    int prefix = 0;
    while (prefix < longest && !bins(prefix <= 4 ? (prefix + 1) / 2 : kBypass))
        ++prefix;
    const int first = prefix == 0 ? 0 : 1 << (prefix + merged - 1);
    return first + bins.truncatedBinary(std::min((1 << (prefix + merged)) - 1, most) - first + 1);
}

class EqualValueParser {
public:
    EqualValueParser(ParseState& state, const CodingUnit& cu)
        : state_(state), in_(state.in), area_(cu.area), withChroma_(cu.has(Cb)), ring_(state.sequence.ctuSize()) {
        block_.cells.resize(area_.area());
    }

    EqualValueStrings parse() {
        hasLiterals_ = in_.flag(el::isc_unmatched_present_flag);
        parseColourChoice();
        if (hasLiterals_)
            longestLiteralRun_ = 1 + in_.unary(el::isc_unmatched_max_length_minus1, area_.area(), 3);
        block_.colours.resize(colourCount_);
        while (next_ < area_.area()) {
            if (copiesAboveNext())
                parseCopyOfRowAbove();
            else
                parseRun();
        }
        for (const Pending& pending : pending_)
            parseValues(pending);
        for (std::size_t i = 0; i < points_.size(); ++i) {
            block_.colours[i] = points_[i].colour;
            block_.colours[i].sharesChroma = carriesChroma(points_[i].position);
        }
        require(int(points_.size()) == colourCount_, "a string block does not use all of its new colours");
        std::vector<ColourPoint>& history = state_.colours.points;
        history.insert(history.begin(), points_.begin(), points_.end());
        history.resize(std::min(history.size(), ColourHistory::kCapacity));
        return std::move(block_);
    }

private:
    /// Values that follow after the last string.
    struct Pending {
        int colour = 0;
        bool luma = false;
        bool chroma = false;
    };

    int readCount(ElementRef element) {
        return in_.readBypass(element, [](Bins bins) { return bins.expGolomb(); });
    }

    void parseColourChoice() {
        std::vector<ColourPoint>& history = state_.colours.points;
        const int added = readCount(el::isc_num_of_new_pv);
        reusedCount_ = !history.empty() && added < kMaxColours ? readCount(el::isc_num_of_reused_pv) : 0;
        colourCount_ = added + reusedCount_;
        require(colourCount_ <= kMaxColours, "a string block has more than 15 colours");
        for (int i = 0, position = 0; i < reusedCount_; ++i) {
            position += readCount(el::isc_pv_not_reused_run[i]);
            require(position < int(history.size()), "isc_pv_not_reused_run leads out of the history");
            points_.push_back(history[position]);
            history.erase(history.begin() + position);
        }
    }

    EqualValueStrings::Cell& cellAt(Point p) { return block_.cells[p.y * area_.w + p.x]; }
    [[nodiscard]] bool isLiteral(int colour) const { return colour >= colourCount_; }

    bool copiesAboveNext() {
        if (next_ < area_.w)
            return false;
        if (stringsBeforeCopy_ < 0) {
            // After a copy comes a string of another kind, or the copy would have been longer.
            const int least = int(afterCopy_);
            stringsBeforeCopy_ = least + in_.unary(el::isc_equal_value_string_run, area_.area() - next_ - least, 0);
        }
        return stringsBeforeCopy_-- == 0;
    }

    int parseLength(int most, bool copiesAbove) {
        const int length = 1 + in_.read(el::isc_string_length_minus1,
                                        [=](Bins bins) { return lengthLess1(bins, most - 1, copiesAbove); });
        require(next_ + length <= area_.area(), "a string leads out of its block");
        return length;
    }

    void parseCopyOfRowAbove() {
        for (const int end = next_ + parseLength(area_.area() - next_, true); next_ < end; ++next_) {
            const Point p = snakePosition(next_, area_.w);
            const int colour = cellAt(p).colour = cellAt(p - Point{0, 1}).colour;
            if (withChroma_ && carriesChroma(p) && !isLiteral(colour) && points_[colour].awaitsChroma)
                anchor(points_[colour], p);
        }
        afterCopy_ = true;
    }

    /// Coded as a distance from an address that it cannot be, where there is such a one.
    int parseAddress(int highest) {
        const int above = afterCopy_ ? cellAt(snakePosition(next_, area_.w) - Point{0, 1}).colour : 0;
        const bool unconstrained = next_ == 0 || (afterCopy_ && isLiteral(above));
        const int excluded = unconstrained ? highest : (afterCopy_ ? above : lastAddress_);
        return in_.readBypass(el::isc_pv_address, [=](Bins bins) {
            const int distance = highest > 0 ? bins.truncatedBinary(highest) : 0;
            const bool repeats = unconstrained && highest > 0 && distance == 0 && bins(kBypass);
            return (excluded + (repeats ? 0 : 1 + distance)) % (highest + 1);
        });
    }

    /// The addresses are the colours so far, then the next new one if there is one, and then the literals if any.
    void parseRun() {
        const int known = int(points_.size());
        const int usable = std::min(known + 1, colourCount_);
        lastAddress_ = colourCount_ == 0 ? 0 : parseAddress(usable - 1 + int(hasLiterals_));
        afterCopy_ = false;
        if (lastAddress_ == usable)
            return parseLiteralRun();

        const int start = next_;
        next_ += parseLength(area_.area() - next_, false);
        Pending pending{.colour = lastAddress_, .luma = lastAddress_ == known};
        if (pending.luma)
            points_.push_back(newPoint(snakePosition(start, area_.w)));
        std::optional<Point> firstWithChroma;
        for (int i = next_ - 1; i >= start; --i) {
            const Point p = snakePosition(i, area_.w);
            cellAt(p).colour = std::uint16_t(lastAddress_);
            firstWithChroma = carriesChroma(p) ? p : firstWithChroma;
        }
        if (withChroma_)
            pending.chroma = follow(points_[lastAddress_], snakePosition(start, area_.w), firstWithChroma);
        pending_.push_back(pending);
    }

    void parseLiteralRun() {
        require(hasLiterals_, "a string block has no colour for its samples");
        for (const int end = next_ + parseLength(longestLiteralRun_, false); next_ < end; ++next_) {
            const Point p = snakePosition(next_, area_.w);
            cellAt(p).colour = std::uint16_t(block_.colours.size());
            block_.colours.push_back({.sharesChroma = withChroma_ && carriesChroma(p)});
            pending_.push_back({cellAt(p).colour, true, block_.colours.back().sharesChroma});
        }
    }

    [[nodiscard]] ColourPoint newPoint(Point p) const {
        ColourPoint point{.position = area_.origin() + p, .hasChroma = !withChroma_};
        if (!withChroma_)
            point.colour.chromaSource = point.position;
        return point;
    }

    void anchor(ColourPoint& point, Point p) {
        point = {.colour = point.colour, .position = area_.origin() + p, .hasChroma = true};
        cellAt(p).setsChroma = true;
    }

    /// Moves a colour's point into a run that uses it, where the old one is far away or lacks chroma. Returns whether
    /// the colour gets its chroma values here.
    bool follow(ColourPoint& point, Point first, std::optional<Point> firstWithChroma) {
        const bool far = ring_.unitOf(point.position) != ring_.unitOf(area_.origin());
        const bool lacksChroma = !point.hasChroma;
        if (firstWithChroma && (lacksChroma || far || point.outOfReach)) {
            anchor(point, *firstWithChroma);
            return lacksChroma;
        }
        if (lacksChroma ? far : point.outOfReach) {
            point.position = area_.origin() + first;
            point.awaitsChroma = point.outOfReach = !lacksChroma;
        }
        return false;
    }

    void parseValues(const Pending& pending) {
        std::array<Sample, 3>& values =
            (isLiteral(pending.colour) ? block_.colours[pending.colour] : points_[pending.colour].colour).values;
        for (const Component c : {Luma, Cb, Cr})
            if (c == Luma ? pending.luma : pending.chroma)
                values[c] = parseLiteral(state_, c);
    }

    ParseState& state_;
    ElementReader& in_;
    Rect area_;
    bool withChroma_;
    CopyRing ring_;
    EqualValueStrings block_;
    std::vector<ColourPoint> points_; ///< The block's colours so far, by address.
    std::vector<Pending> pending_;
    int colourCount_ = 0;
    int reusedCount_ = 0;
    bool hasLiterals_ = false;
    int longestLiteralRun_ = 0;
    int next_ = 0;
    int lastAddress_ = 0;
    bool afterCopy_ = false;
    int stringsBeforeCopy_ = -1; ///< Negative where it has yet to be read.
};

} // namespace

EqualValueStrings parseEqualValueStrings(ParseState& state, const CodingUnit& cu) {
    return EqualValueParser(state, cu).parse();
}

} // namespace codeclens::avs3
