#pragma once

#include <sys/mman.h>
#include <unistd.h>

#include <filesystem>
#include <string>

namespace codeclens::fuzz {

/// A file that has a path and never touches a disk.
class MemoryFile {
public:
    explicit MemoryFile(std::string_view content) : descriptor_(::memfd_create("input", MFD_CLOEXEC)) {
        if (descriptor_ < 0 || ::write(descriptor_, content.data(), content.size()) != std::ssize(content))
            throw std::runtime_error("cannot make a file in memory");
    }
    ~MemoryFile() { ::close(descriptor_); }
    MemoryFile(const MemoryFile&) = delete;
    MemoryFile& operator=(const MemoryFile&) = delete;

    [[nodiscard]] std::filesystem::path path() const { return "/proc/self/fd/" + std::to_string(descriptor_); }

private:
    int descriptor_;
};

} // namespace codeclens::fuzz
