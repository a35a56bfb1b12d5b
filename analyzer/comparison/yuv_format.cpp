#include "analyzer/comparison/yuv_format.h"

#include "analyzer/naming.h"
#include "analyzer/stream.h"
#include "decoder/core/limits.h"

#include <fmt/core.h>

#include <charconv>

namespace codeclens::comparison {

namespace {

std::optional<int> numberBetween(std::string_view text, int least, int most) {
    int number = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    const bool valid = error == std::errc() && end == text.data() + text.size() && number >= least && number <= most;
    return valid ? std::optional(number) : std::nullopt;
}

std::optional<int> sideIn(std::string_view text) {
    return numberBetween(text, 1, limits::kMaxPictureSide);
}

std::optional<int> depthIn(std::string_view text) {
    return numberBetween(text, 8, 16);
}

/// Removes the first of the prefixes that the text has.
bool dropPrefix(std::string_view& text, std::initializer_list<std::string_view> prefixes) {
    const auto* found = std::ranges::find_if(prefixes, [&](std::string_view each) { return text.starts_with(each); });
    text.remove_prefix(found != prefixes.end() ? found->size() : 0);
    return found != prefixes.end();
}

bool dropSuffix(std::string_view& text, std::initializer_list<std::string_view> suffixes) {
    const auto* found = std::ranges::find_if(suffixes, [&](std::string_view each) { return text.ends_with(each); });
    text.remove_suffix(found != suffixes.end() ? found->size() : 0);
    return found != suffixes.end();
}

/// In lower case.
std::vector<std::string> wordsOf(std::string_view text, std::string_view separators) {
    std::vector<std::string> words(1);
    while (!text.empty()) {
        if (dropPrefix(text, {"×"})) {
            words.back() += 'x';
            continue;
        }
        if (separators.find(text.front()) == std::string_view::npos)
            words.back() += char(std::tolower(static_cast<unsigned char>(text.front())));
        else
            words.emplace_back();
        text.remove_prefix(1);
    }
    std::erase(words, "");
    return words;
}

bool readSize(std::string_view word, PartialFormat& format) {
    if (word == "cif" || word == "qcif") {
        format.size = word == "cif" ? Size{352, 288} : Size{176, 144};
        return true;
    }
    const std::size_t cross = word.find('x');
    if (cross == std::string_view::npos)
        return false;
    const std::optional<int> width = sideIn(word.substr(0, cross));
    // As in "1920x1080p50".
    const std::optional<int> height = sideIn(word.substr(cross + 1, word.find_first_of("pix", cross + 1) - cross - 1));
    if (width && height)
        format.size = Size{*width, *height};
    return width && height;
}

/// "4:2:0", "i420", "420mpeg2", "yuv422p10le", "gray12".
bool readSampleFormat(std::string_view word, PartialFormat& format) {
    const bool ffmpegName = dropPrefix(word, {"yuvj", "yuv"}) ? word.ends_with('p') : word == "gray";
    dropPrefix(word, {"i", "p"});
    ChromaFormat chroma = ChromaFormat::Monochrome;
    if (dropPrefix(word, {"420", "4:2:0"}))
        chroma = ChromaFormat::Yuv420;
    else if (dropPrefix(word, {"422", "4:2:2"}))
        chroma = ChromaFormat::Yuv422;
    else if (dropPrefix(word, {"444", "4:4:4"}))
        chroma = ChromaFormat::Yuv444;
    else if (!dropPrefix(word, {"400", "4:0:0", "gray", "mono"}))
        return false;
    dropPrefix(word, {"jpeg", "mpeg2", "paldv", "p"});
    dropSuffix(word, {"le"});
    if (!word.empty() && !depthIn(word))
        return false;
    format.chroma = chroma;
    if (!word.empty() || ffmpegName)
        format.bitDepth = depthIn(word).value_or(8);
    return true;
}

bool readDepth(std::string_view word, bool needsUnit, PartialFormat& format) {
    const bool hasUnit = dropSuffix(word, {"bits", "bit", "b"});
    const std::optional<int> depth = hasUnit || !needsUnit ? depthIn(word) : std::nullopt;
    if (depth)
        format.bitDepth = depth;
    return depth.has_value();
}

} // namespace

PartialFormat parseYuvFormat(std::string_view text) {
    PartialFormat format;
    for (const std::string& word : wordsOf(text, " \t,-_")) {
        if (word != "bit" && word != "bits" && !readSize(word, format) && !readSampleFormat(word, format) &&
            !readDepth(word, false, format))
            throw InputError(fmt::format("\"{}\" is no size, planar chroma format or depth of 8 to 16 bits. A format "
                                         "reads like 1920x1080,420,10 or 1920x1080,yuv420p10le.",
                                         word));
    }
    return format;
}

PartialFormat yuvFormatInName(std::string_view name) {
    PartialFormat format;
    for (const std::string& word : wordsOf(name, " ,-_.@()[]")) {
        if (!readSize(word, format) && !readSampleFormat(word, format))
            readDepth(word, true, format); // A bare number is more likely a frame rate.
    }
    return format;
}

FrameFormat parseY4mHeader(std::string_view line) {
    std::optional<int> width;
    std::optional<int> height;
    std::optional<std::string> samples;
    for (const std::string& word : wordsOf(line, " \t\r")) {
        std::string_view value = word;
        if (dropPrefix(value, {"w"}))
            width = sideIn(value);
        else if (dropPrefix(value, {"h"}))
            height = sideIn(value);
        else if (dropPrefix(value, {"c"}) || (!samples && dropPrefix(value, {"xyscss="})))
            samples = value;
    }
    if (!width || !height)
        throw InputError("has a Y4M header without a usable width and height");
    PartialFormat format;
    if (!readSampleFormat(samples.value_or("420"), format)) {
        const bool printable = std::ranges::all_of(*samples, [](unsigned char c) { return std::isgraph(c) != 0; });
        throw InputError(fmt::format("has the Y4M sample format C{}, which is not supported",
                                     printable ? samples->substr(0, 20) : "?"));
    }
    return {{*width, *height}, *format.chroma, format.bitDepth.value_or(8)};
}

std::string dimensionsText(Size size) {
    return fmt::format("{}x{}", size.w, size.h);
}

std::string yuvFormatText(const FrameFormat& format) {
    return fmt::format("{} {} {}-bit", dimensionsText(format.size), nameOf(format.chroma), format.bitDepth);
}

Size storedPlaneSize(const FrameFormat& format, Component component) {
    const int shiftX = format.shiftX(component);
    const int shiftY = format.shiftY(component);
    return {(format.size.w + shiftX) >> shiftX, (format.size.h + shiftY) >> shiftY};
}

std::uint64_t storedFrameBytes(const FrameFormat& format) {
    std::uint64_t samples = 0;
    for (int c = 0; c < format.componentCount(); ++c)
        samples += std::uint64_t(storedPlaneSize(format, Component(c)).area());
    return samples * bytesPerSample(format.bitDepth);
}

} // namespace codeclens::comparison
