#include "decoder/vvc/parse/parse_state.h"
#include "decoder/vvc/prediction/intra_geometry.h"

namespace codeclens::vvc {

namespace {

using namespace intra_mode;

constexpr Rule kFarLine{"far-reference-line", "a farther reference line takes a most probable mode other than planar"};

constexpr Term kMpmList{"mpm", "The six most probable luma intra modes, which have the shortest codes."};
constexpr Term kPlanarSource{"planar", "Planar always comes first."};
constexpr Term kLeftSource{"left", "The mode of the block left of the bottom-left sample."};
constexpr Term kAboveSource{"above", "The mode of the block above the top-right sample."};
constexpr Term kAdjacentSource{"adjacent", "A direction next to a neighbour's."};
constexpr Term kDefaultSource{"default", "A fixed mode, since no neighbour has a direction."};
constexpr Rule kNoNeighbour{"no-neighbour", "it is outside the picture, the slice or the tile"};
constexpr Rule kOtherCtu{"ctu-above", "modes of the CTU row above are not kept"};
constexpr Rule kNoDirection{"no-direction", "its block has no angular intra mode"};

constexpr int kMpmCount = 6;

struct ProbableMode {
    int mode;
};

Candidate asCandidate(ProbableMode entry) {
    return {.intraMode = std::int16_t(entry.mode)};
}

using MpmList = CandidateList<ProbableMode>;

/// Adds a neighbour's direction and returns it, or returns planar for want of one.
int offerNeighbour(MpmList& list, const CandidateSource& source, const CodingUnit* neighbour, const Rule& absence) {
    const int mode = neighbour ? neighbour->lumaDirection() : kPlanar;
    if (mode < kFirstAngular) {
        list.reject(source, neighbour ? kNoDirection : absence);
        return kPlanar;
    }
    if (list.size() > 1 && list[1].mode == mode)
        list.rejectDuplicate(source, {mode}, kLeftSource);
    else
        list.add(source, {mode});
    return mode;
}

/// 8.4.2
MpmList buildMpmList(const ParseState& state, const Rect& area) {
    MpmList list(state.recorder.candidateLog(), kMpmList, kMpmCount, kMpmCount - 1);
    list.add(kPlanarSource, {kPlanar});

    const Point leftAt{area.x - 1, area.bottom() - 1};
    const Point aboveAt{area.right() - 1, area.y - 1};
    const bool topOfCtu = area.y % (1 << state.slice.layout.ctbLog2Size) == 0;
    const int left =
        offerNeighbour(list, {kLeftSource, leftAt}, state.neighbours.codingUnit(LumaChannel, leftAt), kNoNeighbour);
    const int above = offerNeighbour(list, {kAboveSource, aboveAt},
                                     topOfCtu ? nullptr : &state.blocks.codingUnitAt(LumaChannel, aboveAt), kOtherCtu);

    const auto addAdjacent = [&](std::initializer_list<int> modes) {
        for (const int mode : modes)
            list.add(kAdjacentSource, {kFirstAngular + (mode + 62) % 64});
    };
    const auto [low, high] = std::minmax(left, above);
    if (list.size() == 1) {
        for (const int mode : {kDc, kVertical, kHorizontal, kVertical - 4, kVertical + 4})
            list.add(kDefaultSource, {mode});
    } else if (list.size() == 2) {
        addAdjacent({high - 1, high + 1, high - 2, high + 2});
    } else if (high - low == 1) {
        addAdjacent({low - 1, high + 1, low - 2});
    } else if (high - low >= 62) {
        addAdjacent({low + 1, high - 1, low + 2});
    } else if (high - low == 2) {
        addAdjacent({low + 1, low - 1, high + 1});
    } else {
        addAdjacent({low - 1, low + 1, high - 1});
    }
    return list;
}

int modeOutside(const MpmList& list, int remainder) {
    std::array<int, kMpmCount> taken{};
    for (int i = 0; i < kMpmCount; ++i)
        taken[i] = list[i].mode;
    std::sort(taken.begin(), taken.end());
    for (const int mode : taken)
        remainder += int(remainder >= mode);
    return remainder;
}

int parseLumaDirection(ParseState& state, const CodingUnit& cu) {
    ElementReader& in = state.in;
    const bool farLine = cu.intra.referenceLine != 0;
    MpmList list = buildMpmList(state, cu.area);
    int mode = kPlanar;
    if (farLine ? in.infer(el::intra_luma_mpm_flag, true, kFarLine) : in.flag(el::intra_luma_mpm_flag)) {
        const bool notPlanar = farLine
                                   ? in.infer(el::intra_luma_not_planar_flag, true, kFarLine)
                                   : in.flag(el::intra_luma_not_planar_flag, int(cu.intra.subpartitions == Cut::None));
        mode = list.choose(notPlanar ? 1 + in.bypassUnary(el::intra_luma_mpm_idx, 4) : 0).mode;
    } else {
        mode = modeOutside(list, in.truncatedBinary(el::intra_luma_mpm_remainder, 61));
    }
    list.noteResult({mode});
    return in.derive(el::IntraPredModeY, mode);
}

/// Returns whether the channel uses BDPCM, and then has set its mode.
bool parseBdpcm(ParseState& state, CodingUnit& cu, Channel channel) {
    const Sps& sps = state.slice.sps;
    const bool luma = channel == LumaChannel;
    const Size size = state.slice.format.scaled(cu.area, luma ? Luma : Cb).size();
    cu.intra.bdpcm[channel] = sps.bdpcmEnabled && std::max(size.w, size.h) <= 1 << sps.derived.maxTsLog2Size &&
                              state.in.flag(luma ? el::intra_bdpcm_luma_flag : el::intra_bdpcm_chroma_flag);
    if (cu.intra.bdpcm[channel]) {
        const bool vertical = state.in.flag(luma ? el::intra_bdpcm_luma_dir_flag : el::intra_bdpcm_chroma_dir_flag);
        cu.intra.mode[channel] = vertical ? kVertical : kHorizontal;
    }
    return cu.intra.bdpcm[channel];
}

void parseLumaMode(ParseState& state, const AdjacentUnits& adjacent, CodingUnit& cu) {
    ElementReader& in = state.in;
    const Sps& sps = state.slice.sps;
    const Rect& area = cu.area;
    IntraModes& intra = cu.intra;
    if (parseBdpcm(state, cu, LumaChannel))
        return;

    const bool elongated = area.w > 2 * area.h || area.h > 2 * area.w;
    const auto usesMatrix = [](const CodingUnit& other) { return other.intra.matrix[LumaChannel]; };
    if (sps.mipEnabled && in.flag(el::intra_mip_flag, elongated ? 3 : adjacent.count(usesMatrix))) {
        constexpr std::array kModeCounts{16, 8, 6};
        intra.matrix[LumaChannel] = true;
        intra.matrixTransposed = in.bypassFlag(el::intra_mip_transposed_flag);
        intra.mode[LumaChannel] = in.truncatedBinary(el::intra_mip_mode, kModeCounts[matrixSizeId(area.size())]);
        return;
    }

    if (sps.mrlEnabled && area.y % (1 << sps.derived.ctbLog2Size) != 0)
        intra.referenceLine = in.truncatedUnary(el::intra_luma_ref_idx, 2, [](int bin) { return bin; });
    if (sps.ispEnabled && intra.referenceLine == 0 && std::max(area.w, area.h) <= 1 << sps.derived.maxTbLog2Size &&
        area.area() > 16 && !cu.colourTransform && in.flag(el::intra_subpartitions_mode_flag))
        intra.subpartitions = in.flag(el::intra_subpartitions_split_flag) ? Cut::Vertical : Cut::Horizontal;
    intra.mode[LumaChannel] = parseLumaDirection(state, cu);
}

/// In a dual tree, chroma may wait for luma only where both are cut into the same 32x32 chroma pipeline units (8.4.4).
bool cclmAllowed(const ParseState& state, const TreeNode& node) {
    if (!state.slice.sps.cclmEnabled)
        return false;
    if (!state.slice.dualTree || state.slice.layout.ctbLog2Size < 6)
        return true;
    const auto [first, second] = node.rootSplits;
    const bool chromaFits =
        first == SplitMode::None || first == SplitMode::Quad ||
        (first == SplitMode::BinaryHorizontal && (second == SplitMode::None || second == SplitMode::BinaryVertical));
    const bool wholeLuma = state.lumaRootSplit == SplitMode::None &&
                           state.blocks.codingUnitAt(LumaChannel, node.area.origin()).intra.subpartitions == Cut::None;
    return chromaFits && (wholeLuma || state.lumaRootSplit == SplitMode::Quad);
}

/// 8.4.3
int parseChromaDirection(ParseState& state, CodingUnit& cu) {
    static constexpr int kAsLuma = 4;
    const int choice = cu.colourTransform ? kAsLuma : state.in.binarised(el::intra_chroma_pred_mode, [](auto bin) {
        if (!bin(0))
            return kAsLuma;
        const int high = int(bin(kBypass));
        return 2 * high + int(bin(kBypass));
    });
    constexpr std::array kFixedModes{kPlanar, kVertical, kHorizontal, kDc};
    const ChromaFormat format = state.slice.format.chroma;
    if (cu.intra.matrix[LumaChannel] && format == ChromaFormat::Yuv444) {
        cu.intra.matrix[ChromaChannel] = choice == kAsLuma;
        return choice == kAsLuma ? cu.intra.mode[LumaChannel] : kFixedModes[choice];
    }

    int mode = (cu.hasLuma ? cu : state.blocks.codingUnitAt(LumaChannel, cu.area.centre())).lumaDirection();
    if (choice != kAsLuma)
        mode = kFixedModes[choice] == mode ? kLastAngular : kFixedModes[choice];
    // Samples twice as wide as they are high change every angle.
    static constexpr std::array<std::uint8_t, 67> kModeFor422{
        0,  1,  61, 62, 63, 64, 65, 66, 2,  3,  5,  6,  8,  10, 12, 13, 14, 16, 18, 20, 22, 23, 24,
        26, 28, 30, 31, 33, 34, 35, 36, 37, 38, 39, 40, 41, 41, 42, 43, 43, 44, 44, 45, 45, 46, 47,
        48, 48, 49, 49, 50, 51, 51, 52, 52, 53, 54, 55, 55, 56, 56, 57, 57, 58, 59, 59, 60};
    return format == ChromaFormat::Yuv422 ? kModeFor422[mode] : mode;
}

void parseChromaMode(ParseState& state, const TreeNode& node, CodingUnit& cu) {
    if (!cu.colourTransform && parseBdpcm(state, cu, ChromaChannel))
        return;
    const bool fromLuma = !cu.colourTransform && cclmAllowed(state, node) && state.in.flag(el::cclm_mode_flag);
    const int mode =
        fromLuma ? kCclmBoth + state.in.truncatedUnary(el::cclm_mode_idx, 2) : parseChromaDirection(state, cu);
    cu.intra.mode[ChromaChannel] = state.in.derive(el::IntraPredModeC, mode);
}

} // namespace

void parseIntraModes(ParseState& state, const TreeNode& node, const AdjacentUnits& adjacent, CodingUnit& cu) {
    if (cu.hasLuma)
        parseLumaMode(state, adjacent, cu);
    if (cu.hasChroma)
        parseChromaMode(state, node, cu);
}

} // namespace codeclens::vvc
