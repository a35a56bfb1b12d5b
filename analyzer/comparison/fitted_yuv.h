#pragma once

#include "analyzer/comparison/sample_pair.h"
#include "analyzer/comparison/yuv_layout.h"
#include "analyzer/inspected_picture.h"

namespace codeclens::comparison {

enum class YuvRole : std::uint8_t {
    Source,         ///< What was encoded. Only the conformance window is compared.
    Reconstruction, ///< What the encoder thinks a decoder outputs. All that the file has is compared.
};

struct YuvOptions {
    std::string format; ///< For parseYuvFormat. What it leaves out is guessed.
    unsigned start = 0; ///< The frame that belongs to the stream's first output picture.
};

/// A YUV file whose frames have been matched to a stream's pictures. Immutable, so any thread may use it.
class FittedYuv {
public:
    /// Returns whether to go on.
    using Visitor = std::function<bool(const InspectedPicture&, const SamplePair&)>;

    /// Throws Cancelled, or an InputError that says why no picture fits.
    FittedYuv(std::shared_ptr<const Stream> stream, const std::filesystem::path& path, YuvRole role,
              const YuvOptions& options = {}, const Task& task = {});

    [[nodiscard]] const Stream& stream() const { return *stream_; }
    [[nodiscard]] const std::filesystem::path& path() const { return file_.input().path(); }
    [[nodiscard]] bool isY4m() const { return file_.y4mFormat().has_value(); }
    [[nodiscard]] const YuvLayout& layout() const { return layout_; }
    /// Sentences on what was left out or converted.
    [[nodiscard]] const std::vector<std::string>& notes() const { return notes_; }

    /// Empty for a picture that is not compared.
    [[nodiscard]] std::optional<std::uint64_t> frameOf(PictureIndex picture) const;
    /// A sentence on why a picture is not compared, or nothing.
    [[nodiscard]] std::string whyNotCompared(PictureIndex picture) const;
    /// Empty for a picture that is not compared or has no samples. Throws InputError.
    [[nodiscard]] std::optional<SamplePair> pairWith(PictureIndex picture, const DecodedPicturePtr& decoded) const;
    /// Decodes a range of pictures, and visits those that are compared in decode order. Returns their diagnostics.
    [[nodiscard]] std::vector<Diagnostic> visit(RecordRange pictures, Detail detail, const Visitor& visitor,
                                                const Task& task) const;
    /// A start with which this picture would be far closer to its frame, judged by a few of its rows.
    [[nodiscard]] std::optional<std::uint64_t> betterStart(PictureIndex picture, const SamplePair& pair) const;

private:
    enum class Fit : std::uint8_t { NotOutput, Compared, BeyondFile, OtherSize, Inexact };

    struct Place {
        Fit fit = Fit::NotOutput;
        std::uint64_t frame = 0;
        PictureStructure lines = PictureStructure::Frame;
    };

    void place(const PictureSummary& picture, const FrameSlot& slot);
    void writeNotes();
    /// Where a corner of the compared area lies in the file's frame or field.
    [[nodiscard]] Point originOf(const Rect& area) const { return layout_.cropped ? Point{} : area.origin(); }

    std::shared_ptr<const Stream> stream_;
    YuvFile file_;
    YuvRole role_;
    std::uint64_t start_;
    YuvLayout layout_;
    std::vector<Place> places_; ///< By picture.
    std::vector<std::string> notes_;
};

} // namespace codeclens::comparison
