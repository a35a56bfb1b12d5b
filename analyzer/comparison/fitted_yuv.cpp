#include "analyzer/comparison/fitted_yuv.h"

#include "analyzer/naming.h"
#include "analyzer/pipeline.h"

#include <fmt/core.h>

namespace codeclens::comparison {

FittedYuv::FittedYuv(std::shared_ptr<const Stream> stream, const std::filesystem::path& path, YuvRole role,
                     const YuvOptions& options, const Task& task)
    : stream_(std::move(stream)), file_(path, task), role_(role), start_(options.start),
      layout_(guessLayout(stream_->index(), file_, parseYuvFormat(options.format), start_)),
      places_(stream_->index().pictures.size()) {
    for (const FrameSlot& slot : layout_.wanted) {
        place(*slot.pictures.first, slot);
        if (slot.pictures.secondField)
            place(*slot.pictures.secondField, slot);
    }
    if (std::ranges::count(places_, Fit::Compared, &Place::fit) == 0)
        throw InputError(fmt::format("No frame of \"{}\" can be compared. {}", path.string(),
                                     whyNotCompared(layout_.wanted.front().pictures.first->index)));
    if (isY4m() && !options.format.empty())
        notes_.emplace_back("A Y4M file states its format, so the one given is ignored.");
    writeNotes();
}

void FittedYuv::place(const PictureSummary& picture, const FrameSlot& slot) {
    Place& result = places_[picture.index];
    result = {Fit::Compared, start_ + slot.number,
              slot.pictures.secondField ? picture.structure : PictureStructure::Frame};
    if (result.frame >= layout_.frameCount)
        result.fit = Fit::BeyondFile;
    else if (layout_.frame(result.frame).size != slot.size)
        result.fit = Fit::OtherSize;
    else if (role_ == YuvRole::Reconstruction && !picture.exact)
        result.fit = Fit::Inexact;
}

void FittedYuv::writeNotes() {
    const auto note = [this](Fit fit, std::string_view reason) {
        if (const auto count = std::ranges::count(places_, fit, &Place::fit); count > 0)
            notes_.push_back(fmt::format("{} left out (first: picture {}): {}.",
                                         count == 1 ? "1 picture is" : fmt::format("{} pictures are", count),
                                         std::ranges::find(places_, fit, &Place::fit) - places_.begin(), reason));
    };
    const std::uint64_t lastWanted = start_ + layout_.wanted.back().number;
    note(Fit::BeyondFile, fmt::format("the file ends with frame {}, and the stream needs it up to frame {}",
                                      layout_.frameCount - 1, lastWanted));
    note(Fit::OtherSize, fmt::format("the stream changes its size, and only pictures of {} are compared, as none is "
                                     "rescaled",
                                     dimensionsText(layout_.format.size)));
    note(Fit::Inexact, "the standard does not promise exact samples there");
    if (lastWanted + 1 < layout_.frameCount)
        notes_.push_back(fmt::format("The file is longer than the stream: of its {} frames, {} to {} are used.",
                                     layout_.frameCount, start_, lastWanted));
    if (layout_.spareBytes > 0)
        notes_.push_back(fmt::format("{} bytes after the last whole frame are ignored.", layout_.spareBytes));
    if (layout_.ownSizes)
        notes_.emplace_back("The stream changes its size, and the file has each picture at its own.");
    if (!layout_.cropped)
        notes_.emplace_back("The file's frames are not cropped to the conformance window.");

    const FrameFormat& ours = layout_.wanted.front().pictures.first->format;
    const FrameFormat& theirs = layout_.format;
    if (theirs.chroma != ours.chroma)
        notes_.push_back(fmt::format("The file is {} and the stream {}, so only luma is compared.",
                                     nameOf(theirs.chroma), nameOf(ours.chroma)));
    if (role_ == YuvRole::Reconstruction && theirs.bitDepth < ours.bitDepth)
        notes_.push_back(fmt::format("The file has only {} of the stream's {} bits, so small mismatches can hide. Its "
                                     "values are shown shifted left.",
                                     theirs.bitDepth, ours.bitDepth));
    else if (theirs.bitDepth != ours.bitDepth)
        notes_.push_back(fmt::format(
            "The {}'s {}-bit samples are shifted left to {} bits.", theirs.bitDepth < ours.bitDepth ? "file" : "stream",
            std::min(theirs.bitDepth, ours.bitDepth), std::max(theirs.bitDepth, ours.bitDepth)));
}

std::optional<std::uint64_t> FittedYuv::frameOf(PictureIndex picture) const {
    const Place& found = places_.at(picture);
    return found.fit == Fit::Compared ? std::optional(found.frame) : std::nullopt;
}

std::string FittedYuv::whyNotCompared(PictureIndex picture) const {
    const Place& found = places_.at(picture);
    const PictureSummary& summary = stream_->index().pictures[picture].summary;
    switch (found.fit) {
    case Fit::NotOutput:
        return fmt::format("Picture {} {}.", picture,
                           summary.decodable ? "is not output, so the file has no frame for it" : "cannot be decoded");
    case Fit::BeyondFile:
        return fmt::format("Picture {} would be frame {}, but the file ends with frame {}.", picture, found.frame,
                           layout_.frameCount - 1);
    case Fit::OtherSize:
        return fmt::format("Picture {} is {} and its frame {}; pictures are not rescaled.", picture,
                           dimensionsText(summary.outputWindow.size()),
                           dimensionsText(layout_.frame(found.frame).size));
    case Fit::Inexact:
        return fmt::format("The standard does not promise exact samples in picture {}.", picture);
    case Fit::Compared:
        break;
    }
    return {};
}

std::optional<SamplePair> FittedYuv::pairWith(PictureIndex picture, const DecodedPicturePtr& decoded) const {
    const Place& found = places_.at(picture);
    if (found.fit != Fit::Compared || !decoded)
        return std::nullopt;
    const PictureSummary& summary = stream_->index().pictures[picture].summary;
    const StoredFrame stored = layout_.frame(found.frame);
    const Frame frame = file_.readFrame(stored.offset, {stored.size, layout_.format.chroma, layout_.format.bitDepth});
    const bool isCopy = role_ == YuvRole::Reconstruction;
    const Rect area = isCopy && !layout_.cropped ? summary.format.bounds() : summary.outputWindow;
    return SamplePair(decoded, area, {frame, originOf(area), found.lines, isCopy});
}

std::vector<Diagnostic> FittedYuv::visit(RecordRange pictures, Detail detail, const Visitor& visitor,
                                         const Task& task) const {
    PictureIndex end = std::min(pictures.end, PictureIndex(places_.size()));
    while (end > pictures.begin && !frameOf(end - 1))
        --end;
    std::vector<Diagnostic> diagnostics;
    Pipeline pipeline(*stream_, {.first = pictures.begin, .end = end, .detail = detail}, task);
    while (const std::optional<InspectedPicture> picture = pipeline.next()) {
        const std::vector<Diagnostic>& own = picture->events->diagnostics;
        diagnostics.insert(diagnostics.end(), own.begin(), own.end());
        if (!pictures.contains(picture->index))
            continue;
        const std::optional<SamplePair> pair = pairWith(picture->index, picture->decoded);
        if (pair && !visitor(*picture, *pair))
            break;
    }
    return diagnostics;
}

std::optional<std::uint64_t> FittedYuv::betterStart(PictureIndex picture, const SamplePair& pair) const {
    constexpr int kRows = 12;
    constexpr std::uint64_t kMostStarts = 1000;
    const Place& found = places_.at(picture);
    if (layout_.ownSizes || found.lines != PictureStructure::Frame)
        return std::nullopt;
    const Rect& area = pair.area();
    const FrameFormat& format = layout_.format;
    const int shift = pair.format().bitDepth - format.bitDepth;
    const auto errorAgainst = [&](std::uint64_t frame) {
        double sum = 0;
        for (int row = 0; row < kRows; ++row) {
            const int y = area.h * (2 * row + 1) / (2 * kRows);
            const auto first = std::uint64_t(originOf(area).y + y) * format.size.w + originOf(area).x;
            const std::vector<Sample> theirs = file_.readSamples(
                layout_.frame(frame).offset + first * bytesPerSample(format.bitDepth), area.w, format.bitDepth);
            const Sample* ours = pair.ours().plane(Luma).from(area.origin()).row(y);
            for (int x = 0; x < area.w; ++x) {
                const double error = ours[x] - (theirs[x] << shift);
                sum += error * error;
            }
        }
        return sum;
    };
    const std::uint64_t number = found.frame - start_;
    std::optional<std::uint64_t> better;
    double least = errorAgainst(found.frame) / 2;
    for (std::uint64_t start = 0; start < std::min(layout_.frameCount - number, kMostStarts); ++start) {
        if (const double error = errorAgainst(number + start); error < least) {
            least = error;
            better = start;
        }
    }
    return better;
}

} // namespace codeclens::comparison
