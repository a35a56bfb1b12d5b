#include "decoder/avs3/parse/parse_state.h"

namespace codeclens::avs3 {

namespace {

constexpr int kGroup = 4;
constexpr Point kRowAbove{0, -1};

int remainingGroups(Bins bins, int most) {
    constexpr std::array kFirstValues{0, 1, 5, 21};
    const int prefix = bins.zeros(int(most >= 1) + int(most >= 5) + int(most >= 21), 0, 2);
    const int last = prefix == 3 ? most : std::min(kFirstValues[prefix + 1] - 1, most);
    return kFirstValues[prefix] + bins.truncatedBinary(last - kFirstValues[prefix] + 1);
}

Point parseRecentVector(ParseState& state) {
    const int age = state.in.read(el::isc_sv_recent_index, [](Bins bins) {
        const int prefix = bins.zeros(3, 0, 2);
        return prefix < 3 ? prefix : 3 + bins.bypassZeros(8);
    });
    const std::span history = state.blockVectors.history();
    const int count = int(history.size());
    return count == 0 ? Point{} : history[count - 1 - (age < count ? age : 0)].vector;
}

Point parseStringVector(ParseState& state) {
    ElementReader& in = state.in;
    if (in.flag(el::isc_sv_above_flag))
        return kRowAbove;
    if (in.flag(el::isc_sv_recent_flag))
        return parseRecentVector(state);
    const int y = parseVectorComponent(in, el::isc_sv_y_abs, 0, el::isc_sv_sign[1]);
    if (y < 0 && !in.flag(el::isc_sv_x_non_zero_flag))
        return {0, y};
    // What lies below has been decoded only to the left.
    const bool negative = y > 0 || in.bypassFlag(el::isc_sv_sign[0]);
    const int size = 1 + in.readBypass(el::isc_sv_x_abs_minus1, [](Bins bins) { return bins.expGolomb(5); });
    require(size < 8192 && std::abs(y) < 8192, "a string vector is out of range");
    return {negative ? -size : size, y};
}

CopiedStrings::String parseString(ParseState& state, int remaining) {
    ElementReader& in = state.in;
    CopiedStrings::String string{.length = kGroup};
    if (in.flag(el::isc_match_type_flag)) {
        string.length = remaining - kGroup * in.read(el::isc_next_remaining_length, [=](Bins bins) {
            return remainingGroups(bins, remaining / kGroup - 1);
        });
    } else {
        for (int i = 0; i < kGroup; ++i)
            string.literalMask |= int(!in.flag(el::isc_pixel_match_flag[i])) << i;
        string.whole = false;
    }
    if (string.literalMask != (1 << kGroup) - 1)
        string.vector = parseStringVector(state);
    return string;
}

std::array<Sample, 3> parseLiterals(ParseState& state, bool withChroma) {
    if (!withChroma)
        return {parseLiteral(state, Luma)};
    return {parseLiteral(state, Luma), parseLiteral(state, Cb), parseLiteral(state, Cr)};
}

/// Outside I pictures, only a string that is neither a line nor a rectangle leaves its vector to its neighbours.
bool leavesVector(const ParseState& state, Point first, Point last, int length, int width) {
    return state.header.type == PictureType::I ||
           (first.x != last.x && first.y != last.y && length != width * (last.y - first.y + 1));
}

void keepVector(ParseState& state, const Rect& area, const CopiedStrings::String& string, int start) {
    const Point first = snakePosition(start, area.w);
    if (string.vector != kRowAbove)
        state.blockVectors.remember({string.vector, area.origin() + first, string.length});
    if (!leavesVector(state, first, snakePosition(start + string.length - 1, area.w), string.length, area.w))
        return;
    // Each 4x4 keeps the vector of its bottom-left sample.
    for (int i = start; i < start + string.length; ++i)
        if (const Point p = snakePosition(i, area.w); p.x % 4 == 0 && p.y % 4 == 3)
            state.blockVectors.store({area.x + p.x, area.y + p.y, 1, 1}, string.vector);
}

} // namespace

Sample parseLiteral(ParseState& state, Component c) {
    return Sample(
        state.in.readBypass(el::isc_sample[c], [&](Bins bins) { return bins.bits(state.sequence.format.bitDepth); }));
}

CopiedStrings parseCopiedStrings(ParseState& state, const CodingUnit& cu) {
    CopiedStrings block;
    for (int remaining = cu.area.area(); remaining > 0; remaining -= block.strings.back().length)
        block.strings.push_back(parseString(state, remaining));
    int start = 0;
    for (const CopiedStrings::String& string : block.strings) {
        for (int i = 0; i < kGroup; ++i)
            if ((string.literalMask >> i & 1) != 0)
                block.literals.push_back(
                    parseLiterals(state, cu.has(Cb) && carriesChroma(snakePosition(start + i, cu.area.w))));
        if (string.whole)
            keepVector(state, cu.area, string, start);
        start += string.length;
    }
    return block;
}

} // namespace codeclens::avs3
