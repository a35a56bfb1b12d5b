#include "analyzer/cli/output_file.h"

#include "analyzer/cli/command.h"

#include <cerrno>
#include <fcntl.h>
#include <unistd.h>
#include <utility>

namespace codeclens::cli {

OutputFile::OutputFile(std::string_view path) : name_("Standard output"), descriptor_(STDOUT_FILENO) {
    if (path == kStandardOutput)
        return;
    const std::string terminated(path);
    name_ = '"' + terminated + '"';
    descriptor_ = ::open(terminated.c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666);
    if (descriptor_ < 0)
        fail();
    owned_ = true;
}

OutputFile::~OutputFile() {
    if (owned_)
        ::close(descriptor_);
}

void OutputFile::write(std::span<const std::byte> bytes) {
    while (!bytes.empty()) {
        const ssize_t count = ::write(descriptor_, bytes.data(), bytes.size());
        if (count >= 0)
            bytes = bytes.subspan(std::size_t(count));
        else if (errno != EINTR)
            fail();
    }
}

void OutputFile::close() {
    if (std::exchange(owned_, false) && ::close(descriptor_) != 0)
        fail();
}

void OutputFile::fail() const {
    const std::string reason = std::generic_category().message(errno);
    throw CommandError(name_ + " cannot be written: " + reason + ".");
}

} // namespace codeclens::cli
