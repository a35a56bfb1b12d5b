#pragma once

#include <cstdint>
#include <filesystem>
#include <span>
#include <stdexcept>
#include <string>

namespace codeclens {

/// The message is one sentence for the user.
class OutputError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// Has a write beyond `ulimit -f` fail as on a full disk, where it would end the program. For `main`.
void surviveFileSizeLimit();

/// A file that appears whole at `commit`, or not at all: until then, what had its name stays as it was. Links are
/// followed and permissions kept. Unbuffered. Every failure throws an OutputError.
///
/// Devices and pipes are written directly. So is a file in a folder that takes no new one; a failure leaves it empty.
///
/// Not QSaveFile: in Qt 6.4 it commits a file whose last buffer a full disk cut short (QTBUG-75077).
class AtomicFile {
public:
    /// What a user wrote cannot be made again: it is never written in place, and is on the disk before it is renamed.
    enum class Content : std::uint8_t { Derived, Irreplaceable };

    /// Standard output.
    AtomicFile();
    explicit AtomicFile(const std::filesystem::path& path, Content content = Content::Derived);
    ~AtomicFile();
    AtomicFile(const AtomicFile&) = delete;
    AtomicFile& operator=(const AtomicFile&) = delete;

    void write(std::string_view text) { write(std::as_bytes(std::span(text))); }
    void write(std::span<const std::byte> bytes);
    void commit();

private:
    bool openDraft();
    /// Tries names beside the target until `claim` succeeds with one, or fails for another reason than that it exists.
    template <typename Claim>
    bool nameDraft(const Claim& claim);
    [[noreturn]] void fail() const;

    std::string name_;
    Content content_ = Content::Derived;
    int descriptor_ = -1;
    bool owned_ = false;
    std::filesystem::path target_; ///< Empty where it is written directly.
    std::filesystem::path draft_;  ///< Empty while the draft has no name.
};

} // namespace codeclens
