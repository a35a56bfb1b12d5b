#include "analyzer/cli/y4m.h"

#include "analyzer/bit_rate.h"
#include "analyzer/cli/command.h"
#include "analyzer/naming.h"

#include <fmt/core.h>

namespace codeclens::cli {

namespace {

std::string layoutOf(const OutputFrame& frame) {
    const FrameFormat& format = frame.first->format;
    return fmt::format("{}x{} {} {}-bit", frame.window().w, frame.window().h, nameOf(format.chroma), format.bitDepth);
}

std::string colourSpaceOf(const FrameFormat& format) {
    constexpr std::array kEightBit{"mono", "420mpeg2", "422", "444"};
    constexpr std::array kDeeper{"mono", "420p", "422p", "444p"};
    const auto chroma = std::size_t(format.chroma);
    return format.bitDepth == 8 ? kEightBit.at(chroma) : fmt::format("{}{}", kDeeper.at(chroma), format.bitDepth);
}

} // namespace

std::string y4mHeader(const StreamIndex& index, std::span<const OutputFrame> frames) {
    if (frames.empty())
        return {};
    const OutputFrame& frame = frames.front();
    for (const OutputFrame& other : frames)
        if (layoutOf(other) != layoutOf(frame))
            throw CommandError(fmt::format("A Y4M file holds one picture format, but the stream changes from {} to {} "
                                           "at picture {}; write a .yuv file instead.",
                                           layoutOf(frame), layoutOf(other), other.first->index));

    const SequenceSummary& sequence = *frame.first->sequence;
    const std::optional<Ratio> known = sequence.frameRate ? sequence.frameRate : stampedRateOf(index);
    // It counts pictures, of which a woven frame has two.
    const std::uint64_t pictures = frame.secondField && known ? 2 : 1;
    const Ratio rate = known.value_or(Ratio{std::uint32_t(kAssumedFrameRate), 1});
    const Ratio aspect = sequence.sampleAspect.value_or(Ratio{0, 0});
    const char fieldOrder = frame.first->structure == PictureStructure::TopField ? 't' : 'b';
    return fmt::format("YUV4MPEG2 W{} H{} F{}:{} I{} A{}:{} C{} XCOLORRANGE={}\n", frame.window().w, frame.window().h,
                       rate.numerator, rate.denominator * pictures, frame.secondField ? fieldOrder : 'p',
                       aspect.numerator, aspect.denominator, colourSpaceOf(frame.first->format),
                       sequence.colour.fullRange ? "FULL" : "LIMITED");
}

} // namespace codeclens::cli
