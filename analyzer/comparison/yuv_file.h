#pragma once

#include "analyzer/comparison/yuv_format.h"
#include "analyzer/input/input_file.h"
#include "analyzer/task.h"

#include <vector>

namespace codeclens::comparison {

/// A file of planar frames: Y4M, or raw. Any thread may read it. All failures are InputErrors.
class YuvFile {
public:
    explicit YuvFile(const std::filesystem::path& path, const Task& task = {});

    [[nodiscard]] const InputFile& input() const { return input_; }
    /// Empty for a raw file.
    [[nodiscard]] const std::optional<FrameFormat>& y4mFormat() const { return y4mFormat_; }
    /// Where the samples of each whole frame of a Y4M file begin.
    [[nodiscard]] const std::vector<std::uint64_t>& y4mFrames() const { return y4mFrames_; }

    [[nodiscard]] std::vector<Sample> readSamples(std::uint64_t offset, std::size_t count, int bitDepth) const;
    [[nodiscard]] Frame readFrame(std::uint64_t offset, const FrameFormat& format) const;

private:
    /// Without its line feed. Empty if none follows soon.
    [[nodiscard]] std::optional<std::string> lineAt(std::uint64_t offset) const;
    void findY4mFrames(std::uint64_t offset, const Task& task);

    InputFile input_;
    std::optional<FrameFormat> y4mFormat_;
    std::vector<std::uint64_t> y4mFrames_;
};

} // namespace codeclens::comparison
