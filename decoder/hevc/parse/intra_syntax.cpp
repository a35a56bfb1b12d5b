#include "decoder/core/tree_records.h"
#include "decoder/hevc/parse/parse_state.h"
#include "decoder/hevc/prediction/intra_modes.h"

namespace codeclens::hevc {

namespace {

using namespace intra_mode;

constexpr Term kMpmList{"mpm", "The three most probable luma intra modes, which have the shortest codes."};
constexpr Term kLeftSource{"left", "The mode of the block left of the top-left sample."};
constexpr Term kAboveSource{"above", "The mode of the block above the top-left sample."};
constexpr Term kStandInSource{"stand-in", "DC, for a neighbour that has no mode to give."};
constexpr Term kAdjacentSource{"adjacent", "A direction next to the one that both neighbours have."};
constexpr Term kDefaultSource{"default", "Planar, DC and vertical fill what is left, in this order."};
constexpr Rule kNoNeighbour{"no-neighbour", "it is outside the picture, the slice or the tile"};
constexpr Rule kOtherCtu{"ctu-above", "modes of the CTU row above are not kept"};
constexpr Rule kNoMode{"no-mode", "its block is inter or PCM"};
constexpr Rule kNoDirection{"no-direction", "both neighbours have the same mode, and it is no direction"};

constexpr int kMpmCount = 3;

struct ProbableMode {
    int mode;
};

Candidate asCandidate(ProbableMode entry) {
    return {.intraMode = std::int16_t(entry.mode)};
}

using MpmList = CandidateList<ProbableMode, kMpmCount>;

struct NeighbourMode {
    NeighbourMode(const ParseState& state, const Term& name, Point at, const Rule* unavailable)
        : source(name, at), absence(unavailable) {
        if (!absence && state.lumaModes.at(at) == kNoIntraMode)
            absence = &kNoMode;
        mode = absence ? kDc : state.lumaModes.at(at);
    }

    [[nodiscard]] const Term& term() const { return absence ? kStandInSource : *source.term; }

    void addTo(MpmList& list) const {
        if (absence)
            list.reject(source, *absence);
        list.add(absence ? CandidateSource(kStandInSource) : source, {mode});
    }

    CandidateSource source;
    const Rule* absence;
    int mode;
};

/// 8.4.2
MpmList buildMpmList(const ParseState& state, Point origin) {
    MpmList list(state.recorder.candidateLog(), kMpmList, kMpmCount, kMpmCount - 1);
    const NeighbourMode left(state, kLeftSource, {origin.x - 1, origin.y},
                             state.neighbours.hasLeft(origin) ? nullptr : &kNoNeighbour);
    const NeighbourMode above(state, kAboveSource, {origin.x, origin.y - 1},
                              origin.y > state.neighbours.area().y ? nullptr : &kOtherCtu);
    if (left.mode != above.mode) {
        left.addTo(list);
        above.addTo(list);
    } else if (left.mode >= kFirstAngular) {
        left.addTo(list);
        list.rejectDuplicate(above.source, {above.mode}, kLeftSource);
        list.add(kAdjacentSource, {kFirstAngular + (left.mode + 29) % 32});
        list.add(kAdjacentSource, {kFirstAngular + (left.mode + 31) % 32});
    } else {
        for (const NeighbourMode* neighbour : {&left, &above})
            list.reject(neighbour->source, neighbour->absence ? *neighbour->absence : kNoDirection);
    }
    for (const int mode : {kPlanar, kDc, kVertical}) {
        if (left.mode != above.mode && (mode == left.mode || mode == above.mode))
            list.rejectDuplicate(kDefaultSource, {mode}, (mode == left.mode ? left : above).term());
        else
            list.add(kDefaultSource, {mode});
    }
    return list;
}

int parseLumaMode(ParseState& state, Point origin, bool probable) {
    MpmList list = buildMpmList(state, origin);
    int mode = 0;
    if (probable) {
        mode = list.choose(state.in.bypassUnary(el::mpm_idx, kMpmCount - 1)).mode;
    } else {
        mode = state.in.fixedLength(el::rem_intra_luma_pred_mode, 5);
        const auto [lowest, highest] = std::minmax({list[0].mode, list[1].mode, list[2].mode});
        for (const int taken : {lowest, list[0].mode + list[1].mode + list[2].mode - lowest - highest, highest})
            mode += int(mode >= taken);
    }
    list.noteResult({mode});
    return state.in.derive(el::IntraPredModeY, mode);
}

/// 8.4.3
void parseChromaMode(ParseState& state, CodingUnit& cu, int quarter) {
    static constexpr int kAsLuma = 4;
    constexpr std::array kModes{kPlanar, kVertical, kHorizontal, kDc};
    // In 4:2:2 a direction is bent, to run as it does in luma.
    static constexpr std::array<std::uint8_t, kLast + 1> kHalfWidthModes{0,  1,  2,  2,  2,  2,  3,  5,  7,  8,  10, 12,
                                                                         13, 15, 17, 18, 19, 20, 21, 22, 23, 23, 24, 24,
                                                                         25, 25, 26, 27, 27, 28, 28, 29, 29, 30, 31};
    const int choice = state.in.binarised(el::intra_chroma_pred_mode, [](auto bin) {
        if (!bin(0))
            return kAsLuma;
        const int high = int(bin(kBypass));
        return 2 * high + int(bin(kBypass));
    });
    int mode = cu.lumaModes[quarter];
    if (choice != kAsLuma)
        mode = kModes[choice] == mode ? kLast : kModes[choice];
    if (state.sps.format.chroma == ChromaFormat::Yuv422)
        mode = kHalfWidthModes[mode];
    std::fill(cu.chromaModes.begin() + quarter, cu.chromaModes.end(), state.in.derive(el::IntraPredModeC, mode));
    std::fill(cu.chromaFollowsLuma.begin() + quarter, cu.chromaFollowsLuma.end(), choice == kAsLuma);
}

/// Reads bits that stand outside the arithmetic code.
class RawBits {
public:
    RawBits(Bytes data, std::uint64_t bit, const EntropyState& entropy)
        : data_(data), bit_(std::uint32_t(bit)), tracer_(entropy.tracer), costs_(entropy.costs) {}

    [[nodiscard]] std::size_t nextByte() const { return bit_ / 8; }

    int read(ElementRef element, int bits) {
        if (bit_ + std::uint64_t(bits) > data_.size() * 8)
            throw StreamError("the slice data ends inside this block's PCM samples");
        // The payload is padded, so three bytes can be read anywhere.
        const std::uint8_t* at = &data_[bit_ / 8];
        const int value = ((at[0] << 16 | at[1] << 8 | at[2]) >> (24 - bits - int(bit_ % 8))) & ((1 << bits) - 1);
        if (tracer_) {
            tracer_->open(element, SyntaxOrigin::Parsed, bit_);
            tracer_->addRawBits(bits);
            tracer_->close(value, bit_ + bits);
        } else if (costs_) {
            costs_->add(element.element, bits);
        }
        bit_ += bits;
        return value;
    }

private:
    Bytes data_;
    std::uint32_t bit_;
    SliceTracer* tracer_;
    ElementCosts* costs_;
};

} // namespace

void parseIntraModes(ParseState& state, CodingUnit& cu) {
    const int count = cu.partMode == PartMode::Quarters ? 4 : 1;
    const int size = count == 4 ? cu.area.w / 2 : cu.area.w;
    std::array<bool, 4> probable{};
    for (int i = 0; i < count; ++i)
        probable[i] = state.in.flag(el::prev_intra_luma_pred_flag);
    for (int i = 0; i < count; ++i) {
        const Rect part{cu.area.x + i % 2 * size, cu.area.y + i / 2 * size, size, size};
        const auto mode = std::uint8_t(parseLumaMode(state, part.origin(), probable[i]));
        std::fill(cu.lumaModes.begin() + i, cu.lumaModes.end(), mode);
        state.lumaModes.fill(part, mode);
    }
    const ChromaFormat chroma = state.sps.format.chroma;
    for (int i = 0; chroma != ChromaFormat::Monochrome && i < (chroma == ChromaFormat::Yuv444 ? count : 1); ++i)
        parseChromaMode(state, cu, i);
}

void parsePcmSamples(ParseState& state, CodingUnit& cu) {
    const FrameFormat& format = state.sps.format;
    const std::uint64_t codeEnd = state.entropy.decoder.bitsRead();
    RawBits raw(state.substreams.payload(), codeEnd, state.entropy);
    if (const auto padding = int(state.substreams.byteAfter(el::pcm_flag) * 8 - codeEnd); padding > 0)
        raw.read(el::pcm_alignment_zero_bit, padding);
    std::vector<Sample>& samples = state.blocks.pcmSamples;
    cu.pcmSamples = endOf(samples);
    const auto readAll = [&](const Element& element, Component c, int count, int bits) {
        for (int i = 0; i < count; ++i)
            samples.push_back(Sample(raw.read(element[i], bits) << (state.sps.depths[c] - bits)));
    };
    const auto scope = state.in.enter(el::pcm_sample, std::uint32_t(raw.nextByte() * 8));
    readAll(el::pcm_sample_luma, Luma, cu.area.area(), state.sps.pcm.bitDepthLuma);
    readAll(el::pcm_sample_chroma, Cb, (format.componentCount() - 1) * format.scaled(cu.area, Cb).area(),
            state.sps.pcm.bitDepthChroma);
    state.substreams.startDecoderAt(raw.nextByte());
}

} // namespace codeclens::hevc
