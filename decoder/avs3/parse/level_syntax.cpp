#include "decoder/avs3/parse/level_syntax.h"

#include "decoder/avs3/tables/patch_elements.h"
#include "decoder/core/syntax_reader.h"
#include "decoder/core/table.h"

namespace codeclens::avs3 {

namespace {

/// Walks backwards along the anti-diagonals of a rectangle, whose directions alternate. The first is from above right.
class ZigzagScan {
public:
    explicit ZigzagScan(Point last) : last_(last), at_(last) {}

    [[nodiscard]] Point position() const { return at_; }

    void retreat() {
        if (stepsLeft(!descends()) == 0)
            enterAtItsEnd(at_.x + at_.y - 1);
        else
            at_ = at_ + (descends() ? Point{1, -1} : Point{-1, 1});
    }

private:
    [[nodiscard]] bool descends() const { return ((at_.x + at_.y) & 1) != 0; }
    [[nodiscard]] int stepsLeft(bool downwards) const {
        return downwards ? std::min(at_.x, last_.y - at_.y) : std::min(at_.y, last_.x - at_.x);
    }
    void enterAtItsEnd(int diagonal) {
        const bool atTop = (diagonal & 1) == 0;
        at_.x = atTop ? std::min(diagonal, last_.x) : std::max(diagonal - last_.y, 0);
        at_.y = diagonal - at_.x;
    }

    Point last_;
    Point at_;
};

struct ScanPosition {
    std::uint8_t x;
    std::uint8_t y;
};

/// The whole scan of a transform block, forwards.
const ScanPosition* zigzagOf(Size size) {
    static const auto kScans = [] {
        Table<std::vector<ScanPosition>, 5, 5> all;
        for (int i = 0; i < 25; ++i) {
            const Size block{4 << i % 5, 4 << i / 5};
            std::vector<ScanPosition>& positions = all[i / 5][i % 5];
            positions.resize(block.area());
            ZigzagScan scan({block.w - 1, block.h - 1});
            for (int place = block.area() - 1; place > 0; --place, scan.retreat())
                positions[place] = {std::uint8_t(scan.position().x), std::uint8_t(scan.position().y)};
        }
        return all;
    }();
    return kScans[floorLog2(size.h) - 2][floorLog2(size.w) - 2].data();
}

void appendWithSign(ElementReader& in, Point position, int size, std::vector<Coefficient>& levels) {
    const int level = in.withSign(size, el::coeff_sign);
    require(level >= -32768 && level <= 32767, "a level is out of range");
    levels.emplace_back() = {std::uint8_t(position.x), std::uint8_t(position.y), std::int16_t(level)};
}

int escapedUnary(Bins bins, int firstIncrement, int escape) {
    const int prefix = bins.zeros(escape, firstIncrement, firstIncrement + 1);
    return prefix < escape ? prefix : escape + bins.expGolomb();
}

int parseRegionEnd(ElementReader& in, CodedRef element, int side, bool chroma) {
    constexpr std::array kLumaIncrements{0, 0, 0, 3, 6, 10, 15};
    const int log2Side = floorLog2(side);
    const int first = chroma ? 25 : kLumaIncrements[log2Side];
    const int shift = chroma ? std::min(side >> 3, 2) : (log2Side + 1) >> 2;
    const int longest = 2 * std::min(log2Side, 5) - 1;
    return in.read(element, [=](Bins bins) {
        int prefix = 0;
        while (prefix < longest && bins(first + (prefix >> shift)))
            ++prefix;
        const int suffixBits = prefix / 2 - 1;
        return prefix < 4 ? prefix : ((2 + prefix % 2) << suffixBits) + bins.bits(suffixBits);
    });
}

/// Codes a region backwards, in groups of 16 positions: first which have a level, then the sizes, then the signs.
class RegionParser {
public:
    RegionParser(ElementReader& in, const LevelRequest& request, Point last)
        : in_(in), request_(request), last_(last), scan_(last), remaining_((last.x + 1) * (last.y + 1)),
          firstSignificance_(request.chroma ? 51 : 17 * (int(remaining_ > 4) + int(remaining_ > 16))) {}

    void parse(std::vector<Coefficient>& levels) {
        while (remaining_ > 0) {
            std::array<Point, kGroupSize> positions;
            int count = 0;
            do {
                if (parseSignificance(scan_.position()))
                    positions[count++] = scan_.position();
                if (--remaining_ > 0)
                    scan_.retreat();
            } while (remaining_ % kGroupSize != 0);

            std::array<int, kGroupSize> sizes{};
            for (int i = 0; i < count; ++i)
                sizes[i] = parseSizePrefix(positions[i]);
            for (int i = 0; i < count; ++i)
                if (sizes[i] == (request_.longPrefixes ? 9 : 3))
                    sizes[i] +=
                        in_.readBypass(el::coeff_abs_level_remaining, [](Bins bins) { return bins.expGolomb(); });
            for (int i = 0; i < count; ++i)
                appendWithSign(in_, positions[i], sizes[i], levels);
        }
    }

private:
    static constexpr int kGroupSize = 16;

    /// From the last five flags of a kind.
    static int recentIncrement(unsigned flags) {
        // A table, as not every x86-64 processor counts bits in one instruction.
        static constexpr auto kIncrements = [] {
            std::array<std::uint8_t, 32> all{};
            for (unsigned five = 0; five < all.size(); ++five)
                all[five] = std::uint8_t(1 + std::min(std::popcount(five), 3));
            return all;
        }();
        return kIncrements[flags & 31];
    }

    /// Where in the region a luma position lies.
    [[nodiscard]] int zoneIncrement(Point p) const {
        if (p == Point{})
            return 0;
        if (!request_.intra)
            return p.x <= last_.x / 2 && p.y <= last_.y / 2 ? 4 : 8;
        const auto quarter = [](int at, int last) {
            return int(at > last / 4) + int(at > last / 2) + int(at > 3 * last / 4);
        };
        const int distance = quarter(p.x, last_.x) + quarter(p.y, last_.y);
        return distance < 2 ? 4 : (distance == 2 ? 12 : 8);
    }

    bool parseSignificance(Point p) {
        // The region is as small as it can be, so its last row and its last column each hold a level.
        static constexpr Rule kTightRegion{"tight-region", "the last row or column of the region has no other level"};
        bool significant = true;
        if ((p == Point{0, last_.y} && !lastRowHasLevel_) || (p == Point{last_.x, 0} && !lastColumnHasLevel_)) {
            in_.infer(el::sig_flag, true, kTightRegion);
        } else {
            const int zone = request_.chroma ? (p == Point{} ? 0 : 4) : zoneIncrement(p);
            significant = in_.flag(el::sig_flag,
                                   firstSignificance_ + (p == last_ ? 0 : recentIncrement(recentSignificance_) + zone));
        }
        lastRowHasLevel_ |= significant && p.y == last_.y;
        lastColumnHasLevel_ |= significant && p.x == last_.x;
        recentSignificance_ = recentSignificance_ << 1 | unsigned(significant);
        return significant;
    }

    /// Flags for being above 1 and 2, and with long prefixes above 4 and 8.
    int parseSizePrefix(Point p) {
        const int flags = request_.longPrefixes ? 4 : 2;
        const int zone = request_.chroma ? 0 : zoneIncrement(p);
        int passed = 0;
        while (passed < flags &&
               in_.flag(el::coeff_abs_level_greater_flag[1 << passed],
                        (request_.chroma ? 17 : 0) + (anyLevel_ ? recentIncrement(recentGreater_[passed]) + zone : 0)))
            ++passed;
        anyLevel_ = true;
        for (int i = 0; i < flags; ++i)
            recentGreater_[i] = recentGreater_[i] << 1 | unsigned(passed > i);
        const int least = (1 << passed >> 1) + 1;
        if (passed < 2 || passed == flags)
            return least;
        return least + in_.readBypass(el::coeff_abs_level_remaining, [=](Bins bins) { return bins.bits(passed - 1); });
    }

    ElementReader& in_;
    const LevelRequest& request_;
    Point last_;
    ZigzagScan scan_;
    int remaining_;
    int firstSignificance_;
    unsigned recentSignificance_ = 0;
    std::array<unsigned, 4> recentGreater_{};
    bool lastRowHasLevel_ = false;
    bool lastColumnHasLevel_ = false;
    bool anyLevel_ = false;
};

} // namespace

[[gnu::flatten]] void parseRunLevels(ElementReader& in, const LevelRequest& request, std::vector<Coefficient>& levels) {
    const ScanPosition* scan = zigzagOf(request.size);
    const int count = request.size.area();
    const int channel = request.chroma ? 1 : 0;
    int rank = 5; // The last level's size less 1, up to 5.
    for (int passed = 0;;) {
        const int increment = 12 * channel + 2 * rank;
        const int run = in.read(el::coeff_run, [=](Bins bins) { return escapedUnary(bins, increment, 16); });
        require(passed + run < count, "coeff_run leads out of the block");
        const auto [x, y] = scan[passed + run];
        passed += run + 1;
        const int sizeLess1 =
            in.read(el::coeff_level_minus1, [=](Bins bins) { return escapedUnary(bins, increment, 8); });
        appendWithSign(in, {x, y}, sizeLess1 + 1, levels);
        if (passed == count || in.jointFlag(el::coeff_last, 6 * channel + rank, 12 + 12 * channel + floorLog2(passed)))
            return;
        rank = std::min(sizeLess1, 5);
    }
}

[[gnu::flatten]] void parseScanRegion(ElementReader& in, const LevelRequest& request,
                                      std::vector<Coefficient>& levels) {
    const Point last{parseRegionEnd(in, el::scan_region_x, request.size.w, request.chroma),
                     parseRegionEnd(in, el::scan_region_y, request.size.h, request.chroma)};
    RegionParser(in, request, last).parse(levels);
}

} // namespace codeclens::avs3
