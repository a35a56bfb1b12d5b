#pragma once

#include <cstdint>
#include <filesystem>
#include <span>
#include <string_view>
#include <vector>

namespace codeclens {

/// A regular file that any thread may read at any offset. It is not mapped, because a mapped file that shrinks
/// kills its reader.
class InputFile {
public:
    /// Throws InputError unless it is a readable, regular file with something in it.
    explicit InputFile(std::filesystem::path path);
    ~InputFile();
    InputFile(const InputFile&) = delete;
    InputFile& operator=(const InputFile&) = delete;

    [[nodiscard]] const std::filesystem::path& path() const { return path_; }
    /// When it was opened.
    [[nodiscard]] std::uint64_t size() const { return size_; }

    /// Returns how many bytes could be read.
    [[nodiscard]] std::size_t readSome(std::uint64_t offset, std::span<std::uint8_t> into) const;
    /// Shorter than asked where the file ends, or can no longer be read.
    [[nodiscard]] std::vector<std::uint8_t> read(std::uint64_t offset, std::uint64_t size) const;
    /// Fills `into` or throws InputError.
    void readAll(std::uint64_t offset, std::span<std::uint8_t> into) const;
    /// Throws an InputError that says why this thread's last read was short.
    [[noreturn]] void refuseShortRead() const;
    /// Throws an InputError whose sentence is the file's name followed by `predicate`.
    [[noreturn]] void refuse(std::string_view predicate) const;

private:
    std::filesystem::path path_;
    int descriptor_ = -1;
    std::uint64_t size_ = 0;
};

} // namespace codeclens
