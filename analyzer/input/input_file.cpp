#include "analyzer/input/input_file.h"

#include "analyzer/stream.h"

#include <fmt/core.h>

#include <cerrno>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

namespace codeclens {

namespace {

std::string unreadable(int error) {
    return "cannot be read: " + std::generic_category().message(error);
}

} // namespace

InputFile::InputFile(std::filesystem::path path) : path_(std::move(path)) {
    // Without O_NONBLOCK, opening a named pipe would wait for its writer.
    descriptor_ = ::open(path_.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK);
    if (descriptor_ < 0)
        refuse(errno == ENOENT ? "does not exist" : unreadable(errno));

    struct stat status {};
    std::string problem;
    if (::fstat(descriptor_, &status) != 0)
        problem = unreadable(errno);
    else if (S_ISDIR(status.st_mode))
        problem = "is a directory, not a file";
    else if (!S_ISREG(status.st_mode))
        problem = "is a pipe or a device; save the stream to a file first";
    else if (status.st_size == 0)
        problem = "is empty";
    if (!problem.empty()) {
        ::close(descriptor_);
        refuse(problem);
    }
    size_ = std::uint64_t(status.st_size);
}

InputFile::~InputFile() {
    ::close(descriptor_);
}

std::size_t InputFile::readSome(std::uint64_t offset, std::span<std::uint8_t> into) const {
    errno = 0;
    std::size_t done = 0;
    while (done < into.size()) {
        const ssize_t count = ::pread(descriptor_, into.data() + done, into.size() - done, off_t(offset + done));
        if (count > 0)
            done += std::size_t(count);
        else if (count == 0 || errno != EINTR)
            break;
    }
    return done;
}

std::vector<std::uint8_t> InputFile::read(std::uint64_t offset, std::uint64_t size) const {
    if (offset >= size_)
        return {};
    std::vector<std::uint8_t> bytes(std::min(size, size_ - offset));
    bytes.resize(readSome(offset, bytes));
    return bytes;
}

void InputFile::readAll(std::uint64_t offset, std::span<std::uint8_t> into) const {
    if (readSome(offset, into) < into.size())
        refuseShortRead();
}

void InputFile::refuseShortRead() const {
    refuse(errno == 0 || errno == EINTR ? "has become shorter since it was opened" : unreadable(errno));
}

void InputFile::refuse(std::string_view predicate) const {
    throw InputError(fmt::format("\"{}\" {}.", path_.string(), predicate));
}

} // namespace codeclens
