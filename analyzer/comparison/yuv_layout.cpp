#include "analyzer/comparison/yuv_layout.h"

#include <fmt/core.h>

#include <bit>

namespace codeclens::comparison {

namespace {

std::vector<FrameSlot> slotsOf(const StreamIndex& index, bool cropped, bool woven) {
    std::vector<FrameSlot> slots;
    std::uint64_t secondFields = 0;
    const auto add = [&](const OutputFrame& frame) {
        const Size coded = frame.first->format.size;
        slots.push_back({frame, *index.pictures[frame.first->index].outputIndex - secondFields,
                         cropped ? frame.window().size() : Size{coded.w, coded.h * (frame.secondField ? 2 : 1)}});
        secondFields += frame.secondField ? 1 : 0;
    };
    for (const OutputFrame& frame : outputFrames(index)) {
        add(woven ? frame : OutputFrame{frame.first});
        if (!woven && frame.secondField)
            add({frame.secondField});
    }
    return slots;
}

/// The largest first.
std::vector<Size> sizesOf(std::span<const FrameSlot> slots) {
    std::vector<Size> sizes;
    for (const FrameSlot& slot : slots)
        if (std::ranges::find(sizes, slot.size) == sizes.end())
            sizes.push_back(slot.size);
    std::ranges::stable_sort(sizes, std::greater(), &Size::area);
    return sizes;
}

std::string sizesText(std::span<const FrameSlot> slots) {
    constexpr std::size_t kMostNamed = 4;
    const std::vector<Size> sizes = sizesOf(slots);
    std::string text;
    for (std::size_t i = 0; i < std::min(sizes.size(), kMostNamed); ++i)
        text += (i > 0 ? " or " : "") + dimensionsText(sizes[i]);
    return sizes.size() > kMostNamed ? text + " or smaller" : text;
}

/// The bits that nearly all of a file's pairs of bytes need. Two samples of 8 bits need more than one of 12.
int bitsOfWords(const YuvFile& file) {
    constexpr std::uint64_t kProbes = 61;
    constexpr std::uint64_t kWordsAProbe = 256;
    const std::uint64_t words = file.input().size() / 2;
    std::vector<Sample> seen;
    for (std::uint64_t probe = 0; probe < kProbes; ++probe) {
        const std::uint64_t first = words * probe / kProbes;
        const std::vector<Sample> read = file.readSamples(2 * first, std::min(kWordsAProbe, words - first), 16);
        seen.insert(seen.end(), read.begin(), read.end());
    }
    std::ranges::sort(seen);
    // Not the largest, since a faulty encoder can write anything.
    return seen.empty() ? 0 : int(std::bit_width(seen[seen.size() * 98 / 100]));
}

/// A length cannot tell 8 bits from twice as many frames, and a reconstruction is often named after its source.
int guessDepth(const YuvFile& file, std::optional<int> named, int streamDepth) {
    constexpr int kDeepestCommon = 12;
    const int bits = bitsOfWords(file);
    const int expected = named.value_or(streamDepth);
    if (bits > kDeepestCommon)
        return expected > kDeepestCommon ? expected : 8;
    if (bits == 0)
        return expected;
    if (bits > 8 && bits == streamDepth)
        return streamDepth;
    if (named > 8 && bits <= named)
        return *named;
    return bits <= 10 ? 10 : kDeepestCommon;
}

void countFrames(YuvLayout& layout, const YuvFile& file) {
    const std::uint64_t length = file.input().size();
    const std::uint64_t frameBytes = storedFrameBytes(layout.format);
    if (file.y4mFormat()) {
        for (const std::uint64_t offset : file.y4mFrames())
            layout.listed.push_back({offset, layout.format.size});
        layout.frameCount = layout.listed.size();
        layout.spareBytes = length - layout.listed.back().offset - frameBytes;
    } else if (layout.ownSizes) {
        layout.spareBytes = length;
        for (const FrameSlot& slot : layout.wanted) {
            const std::uint64_t bytes = storedFrameBytes({slot.size, layout.format.chroma, layout.format.bitDepth});
            if (bytes > layout.spareBytes || slot.number != layout.listed.size())
                break;
            layout.listed.push_back({length - layout.spareBytes, slot.size});
            layout.spareBytes -= bytes;
        }
        layout.frameCount = layout.listed.size();
    } else {
        layout.frameCount = length / frameBytes;
        layout.spareBytes = length % frameBytes;
    }
}

/// All layouts with one sample format, the more usual first.
void addLayouts(const StreamIndex& index, const YuvFile& file, ChromaFormat chroma, int bitDepth,
                std::vector<YuvLayout>& layouts) {
    for (const bool woven : {true, false}) {
        for (const bool cropped : {true, false}) {
            const std::vector<FrameSlot> slots = slotsOf(index, cropped, woven);
            const std::vector<Size> sizes = sizesOf(slots);
            for (const Size size : sizes)
                layouts.push_back({{size, chroma, bitDepth}, cropped, false, slots});
            if (sizes.size() > 1 && !file.y4mFormat())
                layouts.push_back({{slots.front().size, chroma, bitDepth}, cropped, true, slots});
        }
    }
}

/// How much the top of the second frame differs from that of the first: little, if the frames were told apart rightly.
double changeBetweenFrames(const YuvLayout& layout, const YuvFile& file) {
    constexpr int kMostSamples = 1 << 16;
    if (layout.frameCount < 2 || layout.frame(1).size != layout.format.size)
        return std::numeric_limits<double>::infinity();
    const auto count = std::size_t(std::min(layout.format.size.area(), kMostSamples));
    const std::vector<Sample> first = file.readSamples(layout.frame(0).offset, count, layout.format.bitDepth);
    const std::vector<Sample> second = file.readSamples(layout.frame(1).offset, count, layout.format.bitDepth);
    double sum = 0;
    for (std::size_t i = 0; i < count; ++i)
        sum += std::abs(first[i] - second[i]);
    return sum / double(count);
}

} // namespace

YuvLayout guessLayout(const StreamIndex& index, const YuvFile& file, const PartialFormat& given, std::uint64_t start) {
    const std::vector<FrameSlot> usual = slotsOf(index, true, true);
    if (usual.empty())
        throw InputError("The stream outputs no picture that can be decoded, so there is nothing to compare.");
    const InputFile& input = file.input();
    const FrameFormat& coded = usual.front().pictures.first->format;
    const std::optional<FrameFormat>& header = file.y4mFormat();
    const PartialFormat known = header ? PartialFormat{header->size, header->chroma, header->bitDepth} : given;
    const PartialFormat named = yuvFormatInName(input.path().filename().string());

    const int depth = known.bitDepth ? *known.bitDepth : guessDepth(file, named.bitDepth, coded.bitDepth);
    std::vector<ChromaFormat> chromas{known.chroma.value_or(named.chroma.value_or(coded.chroma))};
    if (!known.chroma && chromas.front() != coded.chroma)
        chromas.push_back(coded.chroma);
    if (!known.chroma && coded.chroma == ChromaFormat::Monochrome)
        chromas.push_back(ChromaFormat::Yuv420);
    std::vector<YuvLayout> layouts;
    for (const ChromaFormat chroma : chromas)
        addLayouts(index, file, chroma, depth, layouts);

    const auto offers = [&](Size size) {
        return std::ranges::any_of(layouts, [&](const YuvLayout& layout) { return layout.format.size == size; });
    };
    if (known.size && !offers(*known.size))
        input.refuse(fmt::format("{} frames of {}, but the stream's pictures are {}. Pictures are not rescaled",
                                 header ? "has" : "is said to have", dimensionsText(*known.size), sizesText(usual)));
    if (!known.size && named.size && !offers(*named.size) &&
        input.size() % storedFrameBytes({*named.size, chromas.front(), depth}) == 0)
        input.refuse(fmt::format("has frames of {} by its name and length, but the stream's pictures are {}. Pictures "
                                 "are not rescaled; if the name is wrong, give the format",
                                 dimensionsText(*named.size), sizesText(usual)));
    std::erase_if(layouts, [&](const YuvLayout& layout) { return known.size && layout.format.size != known.size; });

    std::optional<YuvLayout> best;
    std::tuple<bool, bool, bool, bool, double> bestRank;
    for (YuvLayout& layout : layouts) {
        countFrames(layout, file);
        const bool whole = layout.spareBytes == 0 && !(layout.ownSizes && start > 0);
        const std::tuple rank{whole && layout.frameCount == start + layout.wanted.back().number + 1, whole,
                              layout.format.chroma == named.chroma, layout.format.size == named.size,
                              -changeBetweenFrames(layout, file)};
        if (!best || rank > bestRank) {
            best = std::move(layout);
            bestRank = rank;
        }
    }
    if (best->frameCount == 0 || (best->spareBytes > 0 && !known.size)) {
        const FrameFormat expected{known.size.value_or(sizesOf(usual).front()), chromas.front(), depth};
        input.refuse(fmt::format("has {} bytes, which is {:.2f} frames of {}. It has another format or was cut short; "
                                 "give its size and format to read it anyway",
                                 input.size(), double(input.size()) / double(storedFrameBytes(expected)),
                                 yuvFormatText(expected)));
    }
    if (start >= best->frameCount)
        input.refuse(fmt::format("has no frame {} to start at; its last is {}", start, best->frameCount - 1));
    return std::move(*best);
}

} // namespace codeclens::comparison
