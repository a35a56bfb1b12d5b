#include "decoder/avs3/parse/parse_state.h"

namespace codeclens::avs3 {

namespace {

constexpr Rule kByRootMode{"root-cu-mode", "root_cu_mode has decided between intra and inter for this area"};
constexpr Rule kOnlyCopyTool{"only-copy-tool", "the picture's switches and the block's size leave one way to copy"};

constexpr int kMaxIntraSize = 64;

/// Intra, or one of the ways of copying from the same picture.
PredictionMode parseIntraKind(ParseState& state, const Rect& area) {
    const PictureTools& tools = state.header.tools;
    const int longest = std::max(area.w, area.h);
    require(longest <= kMaxIntraSize, "an intra block is larger than 64x64");
    const bool strings = (tools.ordinaryStrings || tools.equalValueStrings) && longest <= 32;
    if (strings && !state.in.flag(el::intra_copy_flag))
        return PredictionMode::Intra;
    if (!tools.ibc)
        return strings && !state.in.infer(el::ibc_flag, false, kOnlyCopyTool) ? PredictionMode::String
                                                                              : PredictionMode::Intra;
    const int increment =
        state.countNeighbours(area, [](const CodingUnit& unit) { return unit.mode == PredictionMode::Ibc; });
    if (state.in.flag(el::ibc_flag, increment))
        return PredictionMode::Ibc;
    return strings ? PredictionMode::String : PredictionMode::Intra;
}

bool parseIntraFlag(ParseState& state, const Rect& area) {
    int increment = state.countNeighbours(area, [](const CodingUnit& unit) { return unit.isIntra(); });
    if (std::max(area.w, area.h) > kMaxIntraSize)
        increment = 5;
    else if (increment == 0 && area.area() <= 256)
        increment = area.area() > 64 ? 3 : 4;
    return state.in.flag(el::intra_cu_flag, increment);
}

/// Empty for a block that is not inter.
std::optional<MotionSyntax> parseInter(ParseState& state, CodingUnit& cu, ModeConstraint constraint) {
    ElementReader& in = state.in;
    const Rect& area = cu.area;
    if (state.header.type == PictureType::I)
        return std::nullopt;
    if (constraint == ModeConstraint::Intra) {
        in.infer(el::intra_cu_flag, true, kByRootMode);
        return std::nullopt;
    }
    const bool small = area.area() < 64;
    cu.skip = in.flag(el::skip_flag,
                      small ? 3 : state.countNeighbours(area, [](const CodingUnit& unit) { return unit.skip; }));
    if (cu.skip || in.flag(el::direct_flag, small || std::max(area.w, area.h) > 64 ? 1 : 0))
        return parseCandidateMotion(state, cu);
    if (constraint == ModeConstraint::Inter ? in.infer(el::intra_cu_flag, false, kByRootMode)
                                            : parseIntraFlag(state, area))
        return std::nullopt;
    return parseExplicitMotion(state, cu);
}

void parseStrings(ParseState& state, CodingUnit& cu) {
    const PictureTools& tools = state.header.tools;
    const bool equalValues = tools.ordinaryStrings && tools.equalValueStrings
                                 ? state.in.flag(el::isc_subtype_flag)
                                 : state.in.infer(el::isc_subtype_flag, tools.equalValueStrings, kOnlyCopyTool);
    cu.detail = RecordIndex(state.blocks.strings.size());
    state.blocks.strings.push_back(equalValues ? StringBlock(parseEqualValueStrings(state, cu))
                                               : StringBlock(parseCopiedStrings(state, cu)));
}

void parsePrediction(ParseState& state, CodingUnit& cu, ModeConstraint constraint) {
    const int ctuSize = state.sequence.ctuSize();
    if (cu.area.x % ctuSize == 0 && cu.area.y % (ctuSize / 2) == 0)
        state.intraModes.resetCounts();
    if (const std::optional<MotionSyntax> motion = parseInter(state, cu, constraint)) {
        cu.mode = PredictionMode::Inter;
        cu.detail = RecordIndex(state.blocks.motionSyntax.size());
        state.blocks.motionSyntax.push_back(*motion);
        return;
    }
    cu.mode = parseIntraKind(state, cu.area);
    if (cu.mode == PredictionMode::Ibc)
        cu.blockVector = parseBlockVector(state, cu.area);
    else if (cu.mode == PredictionMode::String)
        parseStrings(state, cu);
    else
        parseIntraModes(state, cu);
}

/// The chroma follows the last luma block: inter with its motion, and otherwise intra.
void parseChromaPrediction(ParseState& state, CodingUnit& cu) {
    if (state.blocks.codingUnits.back().mode == PredictionMode::Inter)
        cu.mode = PredictionMode::Inter;
    else
        parseSeparateChromaMode(state, cu);
}

} // namespace

void parseCodingUnit(ParseState& state, const Rect& area, Channels channels, ModeConstraint constraint) {
    CodedBlocks& blocks = state.blocks;
    state.currentArea = area;
    state.recorder.beginBlock();
    const auto scope = state.in.enter(el::coding_unit);
    CodingUnit cu{.area = area, .channels = channels};
    if (channels == Channels::ChromaOnly)
        parseChromaPrediction(state, cu);
    else
        parsePrediction(state, cu, constraint);
    cu.transforms.begin = RecordIndex(blocks.transformBlocks.size());
    if (!cu.skip && cu.mode != PredictionMode::String)
        parseResidual(state, cu);
    cu.transforms.end = RecordIndex(blocks.transformBlocks.size());
    cu.qp = std::uint8_t(state.qp);
    require(!state.in.decoder().pastEnd(), "the patch data ends inside this block");

    state.recorder.endBlock(cu, scope.record());
    if (cu.has(Luma))
        blocks.unitAt.fill(area, RecordIndex(blocks.codingUnits.size()));
    blocks.codingUnits.push_back(cu);
}

} // namespace codeclens::avs3
