#include "analyzer/cli/y4m.h"

#include "analyzer/cli/commands.h"
#include "analyzer/naming.h"

#include <fmt/core.h>

namespace codeclens::cli {

namespace {

std::string layoutOf(const PictureSummary& picture) {
    return fmt::format("{}x{} {} {}-bit", picture.outputWindow.w, picture.outputWindow.h, nameOf(picture.format.chroma),
                       picture.format.bitDepth);
}

std::string colourSpaceOf(const FrameFormat& format) {
    constexpr std::array kEightBit{"mono", "420mpeg2", "422", "444"};
    constexpr std::array kDeeper{"mono", "420p", "422p", "444p"};
    const auto chroma = std::size_t(format.chroma);
    return format.bitDepth == 8 ? kEightBit.at(chroma) : fmt::format("{}{}", kDeeper.at(chroma), format.bitDepth);
}

} // namespace

std::string y4mHeader(const StreamIndex& index) {
    const PictureSummary* first = nullptr;
    for (const PictureIndex output : index.outputOrder) {
        const PictureSummary& picture = index.pictures[output].summary;
        if (!picture.decodable)
            continue;
        if (first == nullptr)
            first = &picture;
        if (layoutOf(picture) != layoutOf(*first))
            throw CommandError(fmt::format("A Y4M file holds one picture format, but the stream changes from {} to {} "
                                           "at picture {}; write a .yuv file instead.",
                                           layoutOf(*first), layoutOf(picture), picture.index));
    }
    if (first == nullptr)
        return {};

    const SequenceSummary& sequence = *first->sequence;
    const Ratio rate = sequence.frameRate.value_or(Ratio{25, 1});
    const Ratio aspect = sequence.sampleAspect.value_or(Ratio{0, 0});
    return fmt::format("YUV4MPEG2 W{} H{} F{}:{} Ip A{}:{} C{} XCOLORRANGE={}\n", first->outputWindow.w,
                       first->outputWindow.h, rate.numerator, rate.denominator, aspect.numerator, aspect.denominator,
                       colourSpaceOf(first->format), sequence.colour.fullRange ? "FULL" : "LIMITED");
}

} // namespace codeclens::cli
