#include "decoder/core/tree_records.h"
#include "decoder/hevc/parse/parse_state.h"
#include "decoder/hevc/prediction/intra_modes.h"
#include "decoder/hevc/tables/scan_order.h"

#include <numeric>

namespace codeclens::hevc {

namespace {

constexpr Rule kHiddenSign{"hidden-sign", "the parity of the group's sum of levels gives the sign"};
constexpr int kGreater1Flags = 8;
constexpr int kLargestLevel = 1 << 15;

/// The levels of one group of 4x4 that are not 0, from the last in the scan to the first.
struct Group {
    Point origin;
    int count = 0;
    std::array<std::uint8_t, 17> places; ///< In the group's scan.
};

/// 7.3.8.11
template <bool kTraced>
class LevelParser {
public:
    LevelParser(ParseState& state, const CodingUnit& cu, TransformBlock& block)
        : state_(state), range_(state.sps.range), in_(state.entropy), cu_(cu), block_(block),
          luma_(block.component == Luma) {}

    void parse() {
        const auto scope = in_.enter(el::residual_coding[block_.component]);
        parseTransformChoice();
        const Point last = parseLastPosition();
        const int log2Groups = block_.log2Size - 2;
        const Scan& groups = kScans[scan_][log2Groups];
        const int lastGroup = groups.indexOfRaster[(last.y >> 2 << log2Groups) + (last.x >> 2)];
        block_.coefficients.begin = endOf(state_.blocks.coefficients);

        std::array<std::uint8_t, 9> codedInRow{}; // A bit for each group.
        for (int i = lastGroup; i >= 0; --i) {
            const auto [x, y] = groups.positions[i];
            const int pattern = (codedInRow[y] >> (x + 1) & 1) + 2 * (codedInRow[y + 1] >> x & 1);
            const bool flagged = i > 0 && i < lastGroup;
            if (flagged && !in_.flag(el::coded_sub_block_flag[x][y], int(pattern != 0) + (luma_ ? 0 : 2)))
                continue;
            codedInRow[y] |= 1 << x;
            Group group;
            group.origin = {4 * x, 4 * y};
            int end = 16;
            if (i == lastGroup) {
                end = kScans[scan_][2].indexOfRaster[(last.y & 3) * 4 + (last.x & 3)];
                group.places[group.count++] = std::uint8_t(end);
            }
            parseSignificance(group, end, pattern, flagged);
            if (group.count > 0)
                parseValues(group);
        }
        block_.coefficients.end = endOf(state_.blocks.coefficients);
    }

private:
    void parseTransformChoice() {
        const int chroma = int(!luma_);
        block_.transformSkip = state_.pps.transformSkipEnabled && !cu_.lossless &&
                               block_.log2Size <= state_.pps.range.log2MaxTransformSkipSize &&
                               in_.flag(el::transform_skip_flag, chroma);
        untransformed_ = block_.transformSkip || cu_.lossless;
        const int mode = block_.intraMode;
        if (untransformed_ && cu_.intra && range_.implicitRdpcmEnabled &&
            (mode == intra_mode::kHorizontal || mode == intra_mode::kVertical))
            block_.rdpcm = mode == intra_mode::kVertical ? Rdpcm::Vertical : Rdpcm::Horizontal;
        if (untransformed_ && !cu_.intra && range_.explicitRdpcmEnabled && in_.flag(el::explicit_rdpcm_flag, chroma))
            block_.rdpcm = in_.flag(el::explicit_rdpcm_dir_flag, chroma) ? Rdpcm::Vertical : Rdpcm::Horizontal;
        mayHideSign_ = state_.pps.signDataHidingEnabled && !cu_.lossless && block_.rdpcm == Rdpcm::Off;

        if (cu_.intra && block_.log2Size <= 3 - state_.sps.format.shiftX(block_.component)) {
            if (std::abs(mode - intra_mode::kHorizontal) <= 4)
                scan_ = int(ScanKind::Vertical);
            else if (std::abs(mode - intra_mode::kVertical) <= 4)
                scan_ = int(ScanKind::Horizontal);
            in_.derive(el::scanIdx, scan_);
        }
    }

    Point parseLastPosition() {
        const int log2Size = block_.log2Size;
        const int offset = luma_ ? 3 * (log2Size - 2) + ((log2Size - 1) >> 2) : 15;
        const int shift = luma_ ? (log2Size + 1) >> 2 : log2Size - 2;
        const auto prefix = [&](CodedRef element) {
            return in_.truncatedUnary(element, 2 * log2Size - 1, [=](int bin) { return offset + (bin >> shift); });
        };
        const auto complete = [&](int value, const Element& suffix) {
            const int bits = value / 2 - 1;
            return value < 4 ? value : ((2 + value % 2) << bits) + in_.fixedLength(suffix, bits);
        };
        Point last{prefix(el::last_sig_coeff_x_prefix), prefix(el::last_sig_coeff_y_prefix)};
        last = {complete(last.x, el::last_sig_coeff_x_suffix), complete(last.y, el::last_sig_coeff_y_suffix)};
        return scan_ == int(ScanKind::Vertical) ? Point{last.y, last.x} : last;
    }

    /// For the places below `end`. A group that was flagged as coded has a level somewhere.
    void parseSignificance(Group& group, int end, int pattern, bool flagged) {
        const bool first = group.origin == Point{};
        const bool uniform = untransformed_ && range_.transformSkipContextEnabled;
        const int base = luma_ ? 0 : 27;
        int offset = base;
        if (uniform) {
            pattern = kUniformPattern;
            offset = luma_ ? 42 : 43;
        } else if (block_.log2Size == 2) {
            pattern = kWholeBlockPattern;
        } else if (luma_) {
            offset = (first ? 0 : 3) + (block_.log2Size > 3 ? 21 : (scan_ == 0 ? 9 : 15));
        } else {
            offset += block_.log2Size > 3 ? 12 : 9;
        }
        const std::array<std::uint8_t, 16>& contexts = kSignificanceContexts[scan_][pattern];
        const auto significant = [&](int n, int context) {
            const auto [x, y] = kScans[scan_][2].positions[n];
            return in_.flag(el::sig_coeff_flag[group.origin.x + x][group.origin.y + y], context);
        };
        int count = group.count;
        for (int n = end - 1; n > 0; --n) {
            group.places[count] = std::uint8_t(n);
            count += int(significant(n, offset + contexts[n]));
        }
        if (end > 0 && ((flagged && count == 0) || significant(0, first && !uniform ? base : offset + contexts[0])))
            group.places[count++] = 0;
        group.count = count;
    }

    /// Sets the sizes that the flags give, and returns a bit for each level that has more.
    unsigned parseSizeFlags(const Group& group, std::array<int, 16>& sizes) {
        const int set = (luma_ && group.origin != Point{} ? 2 : 0) + int(largerSeen_) + (luma_ ? 0 : 4);
        const int flagCount = std::min(group.count, kGreater1Flags);
        unsigned larger = 0;
        for (int i = 0; i < flagCount; ++i) {
            const bool flag = in_.flag(el::coeff_abs_level_greater1_flag[group.places[i]],
                                       4 * set + (larger != 0 ? 0 : std::min(i + 1, 3)));
            larger |= unsigned(flag) << i;
            sizes[i] = 1 + int(flag);
        }
        largerSeen_ = larger != 0;
        if (larger != 0) {
            const int i = std::countr_zero(larger);
            if (in_.flag(el::coeff_abs_level_greater2_flag[group.places[i]], set))
                ++sizes[i];
            else
                larger &= larger - 1;
        }
        std::fill(sizes.begin() + kGreater1Flags, sizes.end(), 1);
        return (larger | ~0U << kGreater1Flags) & ((1U << group.count) - 1);
    }

    void parseRemainders(const Group& group, unsigned open, std::array<int, 16>& sizes) {
        const bool persistent = range_.persistentRiceAdaptationEnabled;
        int& statistic = state_.riceStatistics[2 * int(luma_) + int(untransformed_)];
        int rice = statistic / 4;
        // No legal level has the longer prefix.
        const RemainderCode code{3, range_.extendedPrecision ? 14 : 15};
        for (bool first = true; open != 0; open &= open - 1, first = false) {
            const int i = std::countr_zero(open);
            const int rest = in_.riceRemainder(el::coeff_abs_level_remaining[group.places[i]], rice, code);
            sizes[i] += rest;
            if (sizes[i] > kLargestLevel)
                throw StreamError("a level does not fit 16 bits");
            if (first && persistent)
                statistic += rest >= 3 << rice ? 1 : -int(2 * rest < 1 << rice && statistic > 0);
            rice += int(sizes[i] > 3 << rice && (persistent || rice < 4));
        }
    }

    void parseValues(const Group& group) {
        std::array<int, 16> sizes;
        const unsigned open = parseSizeFlags(group, sizes);
        const int last = group.count - 1;
        const bool hidden = mayHideSign_ && group.places[0] - group.places[last] > 3;
        // The first level's sign is the highest bit.
        unsigned signs =
            in_.bypassFlags(group.count - int(hidden), [&](int i) { return el::coeff_sign_flag[group.places[i]]; })
            << int(hidden);
        parseRemainders(group, open, sizes);
        if (hidden) {
            const int sum = std::accumulate(sizes.begin(), sizes.begin() + group.count, 0);
            signs |= in_.infer(el::coeff_sign_flag[group.places[last]], unsigned(sum) & 1, kHiddenSign);
        }
        for (int i = 0; i <= last; ++i) {
            const auto [x, y] = kScans[scan_][2].positions[group.places[i]];
            const int level = (signs >> (last - i) & 1) != 0 ? -sizes[i] : std::min(sizes[i], kLargestLevel - 1);
            state_.blocks.coefficients.push_back(
                {std::uint8_t(group.origin.x + x), std::uint8_t(group.origin.y + y), std::int16_t(level)});
        }
    }

    ParseState& state_;
    const SpsRangeExtension& range_;
    CabacReader<ContextModels, kTraced> in_;
    const CodingUnit& cu_;
    TransformBlock& block_;
    bool luma_;
    bool untransformed_ = false;
    bool mayHideSign_ = false;
    bool largerSeen_ = false; ///< The group before had a level above 1.
    int scan_ = int(ScanKind::Diagonal);
};

} // namespace

void parseLevels(ParseState& state, const CodingUnit& cu, TransformBlock& block) {
    if (state.entropy.observed())
        LevelParser<true>(state, cu, block).parse();
    else
        LevelParser<false>(state, cu, block).parse();
}

} // namespace codeclens::hevc
