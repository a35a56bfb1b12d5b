#include "analyzer/comparison/yuv_file.h"

#include "analyzer/stream.h"

#include <fmt/core.h>

#include <strings.h>

namespace codeclens::comparison {

YuvFile::YuvFile(const std::filesystem::path& path, const Task& task) : input_(path) {
    const std::string header = lineAt(0).value_or("");
    if (!header.starts_with("YUV4MPEG2")) {
        if (::strcasecmp(path.extension().c_str(), ".y4m") == 0)
            input_.refuse("does not begin with a Y4M header, the line \"YUV4MPEG2 ...\". If it is raw, name it .yuv");
        return;
    }
    try {
        y4mFormat_ = parseY4mHeader(header);
    } catch (const InputError& error) {
        input_.refuse(error.what());
    }
    findY4mFrames(header.size() + 1, task);
}

std::optional<std::string> YuvFile::lineAt(std::uint64_t offset) const {
    std::array<std::uint8_t, 1024> bytes{};
    const std::span read = std::span(bytes).first(input_.readSome(offset, bytes));
    const auto end = std::ranges::find(read, '\n');
    return end == read.end() ? std::nullopt : std::optional(std::string(read.begin(), end));
}

void YuvFile::findY4mFrames(std::uint64_t offset, const Task& task) {
    const std::uint64_t frameBytes = storedFrameBytes(*y4mFormat_);
    while (offset + frameBytes < input_.size()) {
        task.advance(offset, input_.size());
        const std::string line = lineAt(offset).value_or("");
        if (!line.starts_with("FRAME"))
            input_.refuse(fmt::format("has no FRAME line at byte {}, where frame {} of {} should begin", offset,
                                      y4mFrames_.size(), yuvFormatText(*y4mFormat_)));
        offset += line.size() + 1;
        if (offset + frameBytes <= input_.size())
            y4mFrames_.push_back(offset);
        offset += frameBytes;
    }
    if (y4mFrames_.empty())
        input_.refuse(fmt::format("ends before its first frame of {} is complete", yuvFormatText(*y4mFormat_)));
}

std::vector<Sample> YuvFile::readSamples(std::uint64_t offset, std::size_t count, int bitDepth) const {
    std::vector<std::uint8_t> bytes(count * bytesPerSample(bitDepth));
    input_.readAll(offset, bytes);
    if (bytesPerSample(bitDepth) == 1)
        return {bytes.begin(), bytes.end()};
    std::vector<Sample> samples(count);
    for (std::size_t i = 0; i < count; ++i)
        samples[i] = Sample(bytes[2 * i] | bytes[2 * i + 1] << 8);
    return samples;
}

Frame YuvFile::readFrame(std::uint64_t offset, const FrameFormat& format) const {
    Frame frame(format);
    for (int i = 0; i < format.componentCount(); ++i) {
        const auto c = Component(i);
        const Size stored = storedPlaneSize(format, c);
        const std::vector<Sample> samples = readSamples(offset, std::size_t(stored.area()), format.bitDepth);
        copyBlock<Sample>({samples.data(), stored.w}, frame.plane(c), frame.size(c));
        offset += samples.size() * bytesPerSample(format.bitDepth);
    }
    return frame;
}

} // namespace codeclens::comparison
