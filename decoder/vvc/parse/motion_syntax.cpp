#include "decoder/vvc/parse/parse_state.h"

#include <functional>

namespace codeclens::vvc {

namespace {

constexpr Rule kSkipMerges{"skip-merges", "a skipped block is always merged"};
constexpr Rule kOneMergeKind{"one-merge-kind", "the block's size and the enabled tools leave no other kind of merge"};

constexpr Rule kGpmOff{"gpm-off", "the sequence has geometric partitioning switched off"};
constexpr Rule kGpmNeedsB{"gpm-b-slice", "only B slices have geometric partitioning"};
constexpr Rule kGpmTooSmall{"gpm-min-size", "{0}x{1} has a side below 8"};
constexpr Rule kGpmTooLarge{"gpm-max-size", "{0}x{1} has a side above 64"};
constexpr Rule kGpmTooThin{"gpm-aspect-ratio", "one side of {0}x{1} is 8 or more times the other"};

/// Why an inter block cannot be partitioned geometrically, if so.
const Rule* gpmObstacle(const SliceContext& slice, Size size) {
    const auto [shorter, longer] = std::minmax(size.w, size.h);
    if (!slice.sps.gpmEnabled)
        return &kGpmOff;
    if (slice.header.type != SliceType::B)
        return &kGpmNeedsB;
    if (shorter < 8)
        return &kGpmTooSmall;
    if (longer > 64)
        return &kGpmTooLarge;
    return longer >= 8 * shorter ? &kGpmTooThin : nullptr;
}

class MotionParser {
public:
    MotionParser(ParseState& state, const AdjacentUnits& adjacent, const CodingUnit& cu)
        : in_(state.in), slice_(state.slice), sps_(state.slice.sps), cu_(cu), w_(cu.area.w), h_(cu.area.h),
          subblockNeighbours_(adjacent.count(std::mem_fn(&CodingUnit::hasSubblockMotion))),
          gpmObstacle_(gpmObstacle(slice_, cu.area.size())) {
        if (cu.mode == PredictionMode::Inter)
            state.recorder.excludeGpm({gpmObstacle_, {std::int16_t(w_), std::int16_t(h_)}});
    }

    MotionCoding parse() {
        const bool merge =
            cu_.skip ? in_.infer(el::general_merge_flag, true, kSkipMerges) : in_.flag(el::general_merge_flag);
        if (merge)
            return parseMergeData();
        return cu_.mode == PredictionMode::Ibc ? parseBlockVector() : parseVectors();
    }

    [[nodiscard]] const MotionSyntax& syntax() const { return syntax_; }

private:
    /// Absent where the list has one entry.
    std::uint8_t parseIndex(const CodedElement& element, int listSize) {
        return listSize > 1 ? in_.truncatedUnary(element, listSize - 1) : 0;
    }

    MotionCoding parseMergeData() {
        const auto scope = in_.enter(el::merge_data);
        if (cu_.mode == PredictionMode::Ibc) {
            syntax_.candidate[0] = parseIndex(el::merge_idx, sps_.derived.maxNumIbcMergeCand);
            return MotionCoding::Merge;
        }
        const int subblockCandidates = slice_.pictureHeader.derived.maxNumSubblockMergeCand;
        if (subblockCandidates > 0 && std::min(w_, h_) >= 8 && in_.flag(el::merge_subblock_flag, subblockNeighbours_)) {
            syntax_.candidate[0] = parseIndex(el::merge_subblock_idx, subblockCandidates);
            return MotionCoding::SubblockMerge;
        }

        const bool mayCombine = sps_.ciipEnabled && std::max(w_, h_) < 128 && !cu_.skip && w_ * h_ >= 64;
        const bool mayPartition = gpmObstacle_ == nullptr;
        MotionCoding coding = MotionCoding::Merge;
        if ((mayCombine || mayPartition) && !in_.flag(el::regular_merge_flag, int(!cu_.skip))) {
            if (!(mayCombine && mayPartition ? in_.flag(el::ciip_flag)
                                             : in_.infer(el::ciip_flag, mayCombine, kOneMergeKind)))
                return parseGpm();
            coding = MotionCoding::Ciip;
        } else if (sps_.mmvdEnabled && in_.flag(el::mmvd_merge_flag)) {
            return parseMmvd();
        }
        syntax_.candidate[0] = parseIndex(el::merge_idx, sps_.derived.maxNumMergeCand);
        return coding;
    }

    MotionCoding parseMmvd() {
        syntax_.candidate[0] = sps_.derived.maxNumMergeCand > 1 && in_.flag(el::mmvd_cand_flag);
        const int distance = (slice_.pictureHeader.mmvdFullpelOnly ? 16 : 4)
                             << in_.truncatedUnary(el::mmvd_distance_idx, 7);
        const int direction = in_.fixedLength(el::mmvd_direction_idx, 2);
        const int offset = direction % 2 == 0 ? distance : -distance;
        syntax_.difference[0][0] = direction < 2 ? Point{offset, 0} : Point{0, offset};
        return MotionCoding::Mmvd;
    }

    MotionCoding parseGpm() {
        syntax_.gpmPartition = in_.truncatedBinary(el::merge_gpm_partition_idx, 64);
        const std::uint8_t first = parseIndex(el::merge_gpm_idx0, sps_.derived.maxNumGpmMergeCand);
        const std::uint8_t second = parseIndex(el::merge_gpm_idx1, sps_.derived.maxNumGpmMergeCand - 1);
        syntax_.candidate = {first, std::uint8_t(second + int(second >= first))};
        return MotionCoding::Gpm;
    }

    Point parseDifference(int list, int controlPoint) {
        const auto scope = in_.enter(el::mvd_coding[list][controlPoint]);
        std::array<int, 2> value{};
        for (int axis = 0; axis < 2; ++axis)
            value[axis] = in_.flag(el::abs_mvd_greater0_flag[axis]);
        for (int axis = 0; axis < 2; ++axis)
            value[axis] += int(value[axis] != 0 && in_.flag(el::abs_mvd_greater1_flag[axis]));
        for (int axis = 0; axis < 2; ++axis) {
            if (value[axis] > 1)
                value[axis] += in_.limitedExpGolomb(el::abs_mvd_minus2[axis], 1, 15, 17);
            if (value[axis] != 0 && in_.bypassFlag(el::mvd_sign_flag[axis]))
                value[axis] = -value[axis];
        }
        anyDifference_ = anyDifference_ || value[0] != 0 || value[1] != 0;
        return {value[0], value[1]};
    }

    MotionCoding parseBlockVector() {
        syntax_.difference[0][0] = parseDifference(0, 0);
        syntax_.candidate[0] = sps_.derived.maxNumIbcMergeCand > 1 && in_.flag(el::mvp_l0_flag);
        const bool fourSamples = sps_.amvrEnabled && anyDifference_ && in_.flag(el::amvr_precision_idx, 1);
        syntax_.amvrShift = fourSamples ? 6 : 4;
        return MotionCoding::Amvp;
    }

    /// By list, whether it is used.
    std::array<bool, 2> parseDirection() {
        if (slice_.header.type != SliceType::B)
            return {true, false};
        const int direction = in_.binarised(el::inter_pred_idc, [&](auto bin) {
            if (w_ + h_ > 12 && bin(7 - ((floorLog2(w_ * h_) + 1) >> 1)))
                return 2;
            return int(bin(5));
        });
        return {direction != 1, direction != 0};
    }

    void parseList(int list, bool bothLists) {
        const int references = slice_.header.derived.numRefIdxActive[list];
        syntax_.reference[list] = 0;
        if (syntax_.symmetric)
            syntax_.reference[list] = slice_.symmetricReferences[list];
        else if (references > 1)
            syntax_.reference[list] =
                std::int8_t(in_.truncatedUnary(list == 0 ? el::ref_idx_l0 : el::ref_idx_l1, references - 1,
                                               [](int bin) { return bin < 2 ? bin : kBypass; }));
        if (list == 1 && syntax_.symmetric) {
            syntax_.difference[1][0] = Point{} - syntax_.difference[0][0];
        } else if (list == 0 || !(bothLists && slice_.pictureHeader.mvdL1Zero)) {
            for (int point = 0; point < syntax_.controlPoints; ++point)
                syntax_.difference[list][point] = parseDifference(list, point);
        }
        syntax_.candidate[list] = in_.flag(list == 0 ? el::mvp_l0_flag : el::mvp_l1_flag);
    }

    void parsePrecision(bool affine) {
        if (!(affine ? sps_.affineAmvrEnabled : sps_.amvrEnabled) || !anyDifference_ ||
            !in_.flag(el::amvr_flag, int(affine)))
            return;
        constexpr std::array<std::uint8_t, 3> kShifts{3, 4, 6};
        if (affine)
            syntax_.amvrShift = in_.flag(el::amvr_precision_idx, 2) ? 4 : 0;
        else
            syntax_.amvrShift = kShifts[in_.truncatedUnary(el::amvr_precision_idx, 2, [](int bin) { return bin; })];
    }

    MotionCoding parseVectors() {
        const std::array<bool, 2> used = parseDirection();
        const bool bothLists = used[0] && used[1];
        const bool affine =
            sps_.affineEnabled && std::min(w_, h_) >= 16 && in_.flag(el::inter_affine_flag, subblockNeighbours_);
        if (affine)
            syntax_.controlPoints = sps_.sixParamAffineEnabled && in_.flag(el::cu_affine_type_flag) ? 3 : 2;
        syntax_.symmetric = sps_.smvdEnabled && !slice_.pictureHeader.mvdL1Zero && bothLists && !affine &&
                            slice_.symmetricReferences[0] >= 0 && in_.flag(el::sym_mvd_flag);
        for (int list = 0; list < 2; ++list)
            if (used[list])
                parseList(list, bothLists);
        parsePrecision(affine);
        if (sps_.bcwEnabled && bothLists && w_ * h_ >= 256 && !slice_.isWeighted(0, syntax_.reference[0]) &&
            !slice_.isWeighted(1, syntax_.reference[1]))
            syntax_.bcwIndex = in_.truncatedUnary(el::bcw_idx, slice_.noBackwardPrediction ? 4 : 2);
        return affine ? MotionCoding::AffineAmvp : MotionCoding::Amvp;
    }

    ElementReader& in_;
    const SliceContext& slice_;
    const Sps& sps_;
    const CodingUnit& cu_;
    int w_;
    int h_;
    int subblockNeighbours_;
    const Rule* gpmObstacle_;
    MotionSyntax syntax_;
    bool anyDifference_ = false;
};

} // namespace

void parseMotionSyntax(ParseState& state, const AdjacentUnits& adjacent, CodingUnit& cu) {
    MotionParser parser(state, adjacent, cu);
    cu.motionCoding = parser.parse();
    cu.detail = RecordIndex(state.blocks.motionSyntax.size());
    state.blocks.motionSyntax.push_back(parser.syntax());
}

} // namespace codeclens::vvc
