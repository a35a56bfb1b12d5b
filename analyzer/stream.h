#pragma once

#include "analyzer/task.h"
#include "decoder/core/codec.h"

#include <filesystem>

namespace codeclens {

/// The file cannot be read, or holds nothing that CodecLens reads. The message is one sentence for the user.
class InputError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

struct UnitEntry {
    std::uint64_t offset = 0; ///< Of its first byte in the file. A container can scatter the rest.
    std::uint32_t size = 0;
    std::optional<PictureIndex> picture;
    UnitSummary summary;
};

struct PictureEntry {
    PictureSummary summary;
    std::uint64_t bytes = 0;                  ///< Of its units.
    std::optional<std::uint32_t> outputIndex; ///< Empty where it is not output.
};

struct BufferHistory;
struct ContainerSummary;

struct StreamIndex {
    std::vector<UnitEntry> units;
    std::vector<PictureEntry> pictures;
    std::vector<PictureIndex> outputOrder;
    std::vector<Diagnostic> diagnostics; ///< From headers. Those of slice data come with a picture's events.
    std::shared_ptr<const BufferHistory> buffers;
    std::shared_ptr<const ContainerSummary> container; ///< Null for an elementary stream.
};

/// What the user says about a file, in place of what its content tells.
struct OpenOptions {
    std::optional<std::string> codec; ///< A CodecDescription::id.
    std::optional<unsigned> track;    ///< Among all tracks of a container, from 0.
};

struct FileRange {
    std::uint64_t offset = 0;
    std::uint64_t size = 0;
};

class InputFile;
class UnitLocations;

/// An open file with its index. Immutable, so any thread may use it.
class Stream {
public:
    /// Reads all headers. Throws InputError or Cancelled. A stream with damaged or unsupported parts opens.
    static std::shared_ptr<const Stream> open(const std::filesystem::path& path, const Task& task = {});
    static std::shared_ptr<const Stream> openAs(const std::filesystem::path& path, const OpenOptions& options,
                                                const Task& task = {});
    /// Like `open`, choosing among the given codecs only.
    static std::shared_ptr<const Stream> openWith(std::span<const Codec* const> candidates,
                                                  const std::filesystem::path& path, const Task& task = {});
    /// Like `openAs`. For a file that takes a while, it first gives the stream's head to `onHead`, on this thread.
    static std::shared_ptr<const Stream> openInSteps(const std::filesystem::path& path, const OpenOptions& options,
                                                     const std::function<void(std::shared_ptr<const Stream>)>& onHead,
                                                     const Task& task = {});

    /// False for a head, whose index has only the first units and pictures. They are those of the whole stream.
    [[nodiscard]] bool complete() const { return complete_; }
    [[nodiscard]] const std::filesystem::path& path() const;
    [[nodiscard]] std::uint64_t fileSize() const;
    [[nodiscard]] const Codec& codec() const { return *codec_; }
    [[nodiscard]] const OpenOptions& options() const { return options_; }
    [[nodiscard]] const StreamIndex& index() const { return index_; }

    /// Shorter than asked where the file ends, or can no longer be read.
    [[nodiscard]] std::vector<std::uint8_t> read(std::uint64_t offset, std::size_t size) const;
    /// Throws InputError where the file no longer has the whole unit.
    [[nodiscard]] std::vector<std::uint8_t> readUnit(UnitIndex unit) const;
    [[nodiscard]] std::vector<SyntaxRecord> unitSyntax(UnitIndex unit) const;
    /// Like `unitSyntax`, but without the row for slice data whose elements are among a picture's events.
    [[nodiscard]] std::vector<SyntaxRecord> headerSyntax(UnitIndex unit) const;
    /// Where a bit of a unit lies in the file, in bits.
    [[nodiscard]] std::uint64_t fileBit(UnitIndex unit, std::uint64_t bitOffset) const;
    /// Where a unit's bytes lie in the file, in their order.
    [[nodiscard]] std::vector<FileRange> rangesOf(UnitIndex unit) const;

private:
    std::shared_ptr<const InputFile> file_;
    const Codec* codec_ = nullptr;
    StreamIndex index_;
    OpenOptions options_;
    std::shared_ptr<const UnitLocations> locations_;
    bool complete_ = true;
};

} // namespace codeclens
