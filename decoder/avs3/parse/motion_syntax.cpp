#include "decoder/avs3/motion/motion_info.h"
#include "decoder/avs3/parse/parse_state.h"
#include "decoder/avs3/prediction/angular_mask.h"
#include "decoder/avs3/tables/inter_tables.h"

namespace codeclens::avs3 {

namespace {

constexpr Rule kAwpOff{"awp-off", "the sequence has AWP switched off"};
constexpr Rule kAwpSize{"awp-size", "{0}x{1} has a side outside 8 to 64"};
constexpr Rule kAwpNeedsCandidates{"awp-direct-only", "only skip and direct blocks can use it"};
constexpr Rule kOnlyList0{"p-picture", "a P picture has only list 0"};
constexpr Rule kSymmetric{"symmetric", "a symmetric difference goes with the first entry of both lists"};

/// Tells the recorder why not.
bool mayUseAwp(ParseState& state, Size size, bool takesCandidate) {
    const Rule* obstacle = nullptr;
    if (!state.sequence.tools.awp)
        obstacle = &kAwpOff;
    else if (!takesCandidate)
        obstacle = &kAwpNeedsCandidates;
    else if (std::min(size.w, size.h) < 8 || std::max(size.w, size.h) > 64)
        obstacle = &kAwpSize;
    state.recorder.excludeBlend({obstacle, {std::int16_t(size.w), std::int16_t(size.h)}});
    return obstacle == nullptr;
}

bool parseAffineFlag(ParseState& state, Size size) {
    return state.sequence.tools.affine && std::min(size.w, size.h) >= 16 && state.in.flag(el::affine_flag);
}

Point parseDirection(ElementReader& in, CodedRef element, int log2Length) {
    constexpr std::array<Point, 4> kDirections{{{1, 0}, {-1, 0}, {0, 1}, {0, -1}}};
    const int direction = in.read(element, [](Bins bins) {
        const int axis = bins(0);
        return 2 * axis + int(bins(1));
    });
    return scaledUp(kDirections[direction], log2Length);
}

/// One of five lengths in one of four directions.
Point parseOffset(ElementReader& in, CodedRef step, CodedRef direction) {
    return parseDirection(in, direction, in.read(step, [](Bins bins) { return bins.zerosAfter(0, 4); }));
}

int longUmveStep(Bins bins) {
    constexpr std::array kShortSteps{0, 1, 3, 2};
    if (!bins(0))
        return kShortSteps[bins.bits(2)];
    int step = 4;
    while (step < 7 && bins(kBypass))
        ++step;
    return step;
}

/// The two ways of matching a prediction to the samples around it.
void parseSampleAdjustments(ParseState& state, const CodingUnit& cu, MotionSyntax& syntax) {
    const SequenceTools& tools = state.sequence.tools;
    if (cu.area.area() < 64)
        return;
    if (!cu.skip && tools.interFilter && std::max(cu.area.w, cu.area.h) <= 64)
        syntax.filter =
            InterFilter(state.in.read(el::inter_pf_index, [](Bins bins) { return bins(0) ? 1 + int(bins(1)) : 0; }));
    if (tools.interCorrection && syntax.filter == InterFilter::None && (!cu.skip || state.header.tools.correctedSkip))
        syntax.correction = InterCorrection(
            state.in.read(el::inter_pc_index, [](Bins bins) { return bins(0) ? 1 + bins.zeros(2, 1, 2) : 0; }));
}

void parseUmve(ParseState& state, const CodingUnit& cu, MotionSyntax& syntax) {
    ElementReader& in = state.in;
    parseSampleAdjustments(state, cu, syntax);
    syntax.candidates[0] = std::uint8_t(in.unary(el::umve_mv_index, 1, 0));
    syntax.offsets[0] = state.header.tools.longUmveSteps
                            ? parseDirection(in, el::umve_dir_index, in.read(el::umve_step_index, longUmveStep))
                            : parseOffset(in, el::umve_step_index, el::umve_dir_index);
}

void parseAwp(ParseState& state, Size size, MotionSyntax& syntax) {
    ElementReader& in = state.in;
    const bool b = state.header.type == PictureType::B;
    for (int part = 0; b && part < 2; ++part)
        if (in.flag(el::awp_mvr_cand_flag[part]))
            syntax.offsets[part] = parseOffset(in, el::awp_mvr_cand_step[part], el::awp_mvr_cand_dir[part]);
    const int masks = b ? AngularMask::kCount : kAwpSubsetSizes[floorLog2(size.w) - 3][floorLog2(size.h) - 3];
    syntax.awpIndex =
        std::uint8_t(in.readBypass(el::awp_index, [=](Bins bins) { return bins.truncatedBinary(masks); }));
    in.derive(el::AwpMask, awpMaskOf(syntax.awpIndex, size, b));

    // The second part comes first. With equal refinements the two must differ, which saves a value.
    const int second = in.read(el::awp_cand_index[1], [](Bins bins) { return bins.zerosAfter(0, 4); });
    const int first = in.read(el::awp_cand_index[0], [&](Bins bins) {
        if (syntax.offsets[0] != syntax.offsets[1])
            return bins.zerosAfter(1, 4);
        const int index = bins.zerosAfter(2, 3);
        return index + int(index >= second);
    });
    syntax.candidates = {std::uint8_t(first), std::uint8_t(second)};
}

void parseAffineCandidate(ParseState& state, MotionSyntax& syntax) {
    ElementReader& in = state.in;
    const bool moved = state.sequence.high && in.flag(el::affine_umve_flag);
    syntax.candidates[0] = std::uint8_t(in.unary(el::cu_affine_cand_index, 4, 3));
    for (int corner = 0; moved && corner < 2; ++corner)
        syntax.offsets[corner] = parseOffset(in, el::affine_umve_step_index[corner], el::affine_umve_dir_index[corner]);
}

void parsePlainCandidate(ParseState& state, const CodingUnit& cu, MotionSyntax& syntax) {
    parseSampleAdjustments(state, cu, syntax);
    // A P picture has no code for the two spatial candidates that use list 1.
    const int unused = state.header.type == PictureType::P ? 2 : 0;
    const int index = state.in.unary(el::cu_subtype_index, directListSize(state.sequence.tools) - unused - 1, 10);
    syntax.candidates[0] = std::uint8_t(index > 0 ? index + unused : 0);
}

MotionCoding parseCandidateKind(ParseState& state, Size size) {
    ElementReader& in = state.in;
    const bool umve = state.sequence.tools.umve;
    const bool awp = mayUseAwp(state, size, true);
    const bool etmvp = state.sequence.tools.etmvpAndMvap && std::min(size.w, size.h) >= 8;
    if (!(umve || awp || etmvp) || !in.flag(el::umve_awp_flag))
        return parseAffineFlag(state, size) ? MotionCoding::AffineCandidate : MotionCoding::Candidate;
    if (etmvp && (!(umve || awp) || in.flag(el::etmvp_flag)))
        return MotionCoding::Etmvp;
    return awp && (!umve || in.flag(el::awp_flag)) ? MotionCoding::Awp : MotionCoding::Umve;
}

/// Large sizes are coded as their lowest bit and then the rest.
int escapedDifference(Bins bins, int order) {
    const int lowBit = bins.bits(1);
    return lowBit + 2 * bins.expGolomb(order);
}

int signedDifference(ElementReader& in, int size, ElementRef sign) {
    require(size <= 32768, "a vector difference is out of range");
    return in.withSign(size, sign);
}

Point parseVectorDifference(ElementReader& in, int list) {
    const auto component = [&](const CodedElement& element) {
        const int size = in.read(element[list], [](Bins bins) {
            int value = 0;
            while (value < 3 && bins(value))
                ++value;
            return value < 3 ? value : 3 + escapedDifference(bins, 0);
        });
        return signedDifference(in, size, el::mv_diff_sign[list]);
    };
    return {component(el::mv_diff_x_abs), component(el::mv_diff_y_abs)};
}

void parseResolution(ParseState& state, MotionSyntax& syntax) {
    constexpr std::array<std::uint8_t, 3> kAffineShifts{2, 4, 0};
    const SequenceTools& tools = state.sequence.tools;
    if (syntax.isAffine()) {
        syntax.shift = kAffineShifts[tools.amvr ? state.in.unary(el::affine_amvr_index, 2, 1) : 0];
    } else if (tools.amvr) {
        syntax.fromHistory = tools.emvr && state.in.flag(el::extend_mvr_flag);
        syntax.shift = std::uint8_t(state.in.unary(el::amvr_index, 4, 3));
    }
}

} // namespace

MotionSyntax parseCandidateMotion(ParseState& state, const CodingUnit& cu) {
    MotionSyntax syntax{.coding = parseCandidateKind(state, cu.area.size())};
    if (syntax.coding == MotionCoding::Awp)
        parseAwp(state, cu.area.size(), syntax);
    else if (syntax.coding == MotionCoding::Umve)
        parseUmve(state, cu, syntax);
    else if (syntax.coding == MotionCoding::Etmvp)
        syntax.candidates[0] = std::uint8_t(state.in.unary(el::etmvp_cand_index, 4, 3));
    else if (syntax.coding == MotionCoding::AffineCandidate)
        parseAffineCandidate(state, syntax);
    else
        parsePlainCandidate(state, cu, syntax);
    return syntax;
}

MotionSyntax parseExplicitMotion(ParseState& state, const CodingUnit& cu) {
    constexpr int kBothLists = 2;
    ElementReader& in = state.in;
    const PicturePlan& plan = state.blocks.plan;
    mayUseAwp(state, cu.area.size(), false);
    MotionSyntax syntax{.coding = parseAffineFlag(state, cu.area.size()) ? MotionCoding::AffineExplicit
                                                                         : MotionCoding::Explicit};
    parseResolution(state, syntax);
    const int lists = state.header.type == PictureType::P
                          ? in.infer(el::inter_pred_ref_mode, 0, kOnlyList0)
                          : in.read(el::inter_pred_ref_mode, [&](Bins bins) {
                                return bins(cu.area.area() < 64 ? 2 : 0) ? kBothLists : int(bins(1));
                            });
    syntax.symmetric = lists == kBothLists && state.sequence.tools.smvd && !syntax.isAffine() && !syntax.fromHistory &&
                       plan.distanceTo(0, 0) == -plan.distanceTo(1, 0) && in.flag(el::smvd_flag);
    for (int list = 0; list < 2; ++list) {
        if (lists != kBothLists && lists != list)
            continue;
        const int choices = state.header.activeReferences[list];
        if (syntax.symmetric)
            syntax.reference[list] = in.infer<std::int8_t>(el::pu_reference_index[list].element, 0, kSymmetric);
        else
            syntax.reference[list] =
                std::int8_t(choices > 1 ? in.unary(el::pu_reference_index[list], choices - 1, 2) : 0);
        if (syntax.symmetric && list == 1)
            syntax.differences[1][0] = Point{} - syntax.differences[0][0];
        else
            for (int corner = 0; corner < (syntax.isAffine() ? 2 : 1); ++corner)
                syntax.differences[list][corner] = parseVectorDifference(in, list);
    }
    if (state.sequence.tools.bgc && lists == kBothLists && cu.area.area() >= 256 && in.flag(el::bgc_flag))
        syntax.lean = in.flag(el::bgc_index) ? Lean::List0 : Lean::List1;
    return syntax;
}

int parseVectorComponent(ElementReader& in, CodedRef element, int firstIncrement, ElementRef sign) {
    const int size = in.read(element, [=](Bins bins) {
        int prefix = 0;
        while (prefix < 7 && bins(prefix == 0 ? firstIncrement : prefix))
            ++prefix;
        if (prefix < 5)
            return prefix;
        return prefix == 7 ? 17 + escapedDifference(bins, 2) : (prefix == 5 ? 5 + bins.bits(2) : 9 + bins.bits(3));
    });
    return signedDifference(in, size, sign);
}

Point parseBlockVector(ParseState& state, const Rect& area) {
    ElementReader& in = state.in;
    const int predictorClass =
        state.blockVectors.history().empty() ? 0 : in.unary(el::cbvp_index, BlockVectors::kClassCount - 1, 5);
    const int shift = 2 * in.unary(el::abvr_index, 1, 0);
    Point difference;
    difference.x = parseVectorComponent(in, el::bv_diff_x_abs, 0, el::mv_diff_sign);
    difference.y = parseVectorComponent(in, el::bv_diff_y_abs, difference.x == 0 ? 7 : 0, el::mv_diff_sign);
    return state.blockVectors.derive(area, predictorClass, difference, shift, state.recorder.candidateLog());
}

} // namespace codeclens::avs3
