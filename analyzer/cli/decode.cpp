#include "analyzer/cli/commands.h"
#include "analyzer/cli/output_file.h"
#include "analyzer/cli/y4m.h"
#include "analyzer/frame_bytes.h"
#include "analyzer/output_frames.h"
#include "analyzer/output_queue.h"
#include "analyzer/pipeline.h"

#include <fmt/core.h>

extern "C" {
#include <libavutil/md5.h>
#include <libavutil/mem.h>
}

#include <strings.h>
#include <utility>

namespace codeclens::cli {

namespace {

constexpr unsigned kMostThreads = 1024;

struct DecodeOptions {
    std::optional<std::string> output;
    bool md5 = false;
    unsigned threads = 0;
};

class RunningMd5 {
public:
    RunningMd5() {
        if (!state_)
            throw std::bad_alloc();
        av_md5_init(state_.get());
    }

    void add(Bytes bytes) { av_md5_update(state_.get(), bytes.data(), bytes.size()); }

    std::string finish() {
        std::array<std::uint8_t, 16> digest{};
        av_md5_final(state_.get(), digest.data());
        std::string text;
        for (const std::uint8_t byte : digest)
            text += fmt::format("{:02x}", byte);
        return text;
    }

private:
    std::unique_ptr<AVMD5, decltype(&av_free)> state_{av_md5_alloc(), &av_free};
};

/// Where the output pictures go: to a file, into an MD5, both or nowhere.
class PictureSink {
public:
    PictureSink(const Stream& stream, const DecodeOptions& options) : frames_(outputFrames(stream.index())) {
        if (options.md5)
            md5_.emplace();
        if (!options.output)
            return;
        const std::string& path = *options.output;
        std::error_code absent;
        if (path == OutputFile::kStandardOutput && options.md5)
            throw CommandError("--md5 and `-o -` both need standard output; leave one out.");
        if (path != OutputFile::kStandardOutput && std::filesystem::equivalent(path, stream.path(), absent))
            throw CommandError(fmt::format("\"{}\" is the stream itself; name another output file.", path));

        y4m_ = ::strcasecmp(std::filesystem::path(path).extension().c_str(), ".y4m") == 0;
        // Before the file is opened, so that a refusal leaves it as it was.
        const std::string header = y4m_ ? y4mHeader(stream.index(), frames_) : "";
        file_.emplace(path).write(header);
    }

    void add(const InspectedPicture& picture) {
        if (!file_ && !md5_)
            return;
        const OutputFrame& output = frames_.at(nextFrame_);
        if (output.secondField && !firstField_) {
            firstField_ = picture.decoded;
            return;
        }
        ++nextFrame_;
        const Frame& frame = picture.decoded->frame;
        if (const DecodedPicturePtr first = std::exchange(firstField_, nullptr)) {
            const bool topFirst = output.first->structure == PictureStructure::TopField;
            packFrame(topFirst ? weaveFields(first->frame, frame) : weaveFields(frame, first->frame), output.window(),
                      bytes_);
        } else {
            packFrame(frame, output.window(), bytes_);
        }
        if (md5_)
            md5_->add(bytes_);
        if (file_) {
            file_->write(y4m_ ? kY4mFrameHeader : "");
            file_->write(std::as_bytes(std::span(bytes_)));
        }
    }

    void finish() {
        if (file_)
            file_->close();
        if (md5_)
            OutputFile().write(md5_->finish() + "\n");
    }

private:
    std::vector<OutputFrame> frames_;
    std::size_t nextFrame_ = 0;
    DecodedPicturePtr firstField_;
    std::optional<OutputFile> file_;
    std::optional<RunningMd5> md5_;
    bool y4m_ = false;
    std::vector<std::uint8_t> bytes_;
};

struct DecodeCounts {
    std::size_t decoded = 0;
    std::size_t output = 0;
    std::size_t matched = 0;
    std::size_t mismatched = 0;
    std::size_t inexact = 0; ///< Mismatched where the standard allows it.

    void add(const DecodedPicture& picture, const PictureSummary& summary) {
        ++decoded;
        if (picture.hash == HashCheck::Matched)
            ++matched;
        else if (picture.hash == HashCheck::Mismatched)
            ++(summary.exact ? mismatched : inexact);
    }

    [[nodiscard]] std::string summary(std::size_t pictures) const {
        return fmt::format("{} of {} pictures decoded, {} output; hashes: {} matched, {} mismatched, {} absent{}",
                           decoded, pictures, output, matched, mismatched, decoded - matched - mismatched - inexact,
                           inexact > 0 ? fmt::format(", {} not required to match", inexact) : "");
    }
};

void runDecode(const Stream& stream, const DecodeOptions& options, Reporter& reporter) {
    const StreamIndex& index = stream.index();
    PictureSink sink(stream, options);
    OutputQueue queue(index);
    DecodeCounts counts;
    Pipeline pipeline(stream, {.threads = options.threads}, reporter.progress("Decoding"));
    while (std::optional<InspectedPicture> picture = pipeline.next()) {
        reporter.report(stream, picture->events->diagnostics);
        if (picture->decoded)
            counts.add(*picture->decoded, index.pictures[picture->index].summary);
        queue.push(std::move(*picture));
        while (const std::optional<InspectedPicture> output = queue.pop()) {
            sink.add(*output);
            ++counts.output;
        }
    }
    sink.finish();
    reporter.note(counts.summary(index.pictures.size()));
}

} // namespace

Command decodeCommand() {
    const auto options = std::make_shared<DecodeOptions>();
    return {"decode",
            "Decode all pictures and check their hashes",
            {{"-o,--output", &options->output, "Write the pictures to OUT.yuv, OUT.y4m or - (raw, to standard output)",
              "OUT"},
             {"--md5", &options->md5, "Print the MD5 of the output pictures"},
             {.names = "--threads",
              .target = &options->threads,
              .help = "Decoding threads; 0, the default, is one a processor",
              .valueName = "N",
              .most = kMostThreads}},
            [options](const auto& stream, Reporter& reporter) { runDecode(*stream, *options, reporter); }};
}

} // namespace codeclens::cli
