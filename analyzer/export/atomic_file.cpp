#include "analyzer/export/atomic_file.h"

#include <fmt/core.h>

#include <cerrno>
#include <csignal>
#include <fcntl.h>
#include <sys/stat.h>
#include <tuple>
#include <unistd.h>
#include <utility>

namespace codeclens {

namespace {

namespace fs = std::filesystem;

constexpr int kWriting = O_WRONLY | O_CLOEXEC;
constexpr mode_t kNewFileMode = 0666;

fs::path folderOf(const fs::path& path) {
    return path.has_parent_path() ? path.parent_path() : ".";
}

/// Where a chain of links ends, even if nothing is there. Empty for one that does not end, and for one that names an
/// open file, as /dev/stdout does: its owner would not see a replacement.
fs::path endOfLinks(fs::path path) {
    constexpr int kMostLinks = 40;
    std::error_code ignored;
    for (int links = 0; fs::is_symlink(path, ignored); ++links) {
        if (links == kMostLinks || fs::canonical(folderOf(path), ignored).native().starts_with("/proc/"))
            return {};
        path = folderOf(path) / fs::read_symlink(path, ignored);
    }
    return path;
}

} // namespace

void surviveFileSizeLimit() {
    std::signal(SIGXFSZ, SIG_IGN);
}

AtomicFile::AtomicFile() : name_("Standard output"), descriptor_(STDOUT_FILENO) {}

AtomicFile::AtomicFile(const fs::path& path, Content content) : name_('"' + path.string() + '"'), content_(content) {
    struct stat old {};
    const bool exists = ::stat(path.c_str(), &old) == 0;
    if (exists ? ::access(path.c_str(), W_OK) != 0 : errno != ENOENT)
        fail();
    if (!exists || S_ISREG(old.st_mode))
        target_ = endOfLinks(path);
    if (!target_.empty() && !openDraft()) {
        if (!exists || errno != EACCES || content == Content::Irreplaceable)
            fail();
        target_.clear();
    }
    if (target_.empty())
        descriptor_ = ::open(path.c_str(), kWriting | O_TRUNC);
    else if (exists)
        ::fchmod(descriptor_, old.st_mode & ACCESSPERMS);
    if (descriptor_ < 0)
        fail();
    owned_ = true;
}

AtomicFile::~AtomicFile() {
    if (owned_) {
        std::ignore = ::ftruncate(descriptor_, 0);
        ::close(descriptor_);
    }
    if (!draft_.empty())
        ::unlink(draft_.c_str());
}

template <typename Claim>
bool AtomicFile::nameDraft(const Claim& claim) {
    for (unsigned attempt = 0;; ++attempt) {
        const fs::path name = folderOf(target_) / fmt::format(".codeclens-{}-{}", ::getpid(), attempt);
        if (claim(name.c_str())) {
            draft_ = name;
            return true;
        }
        if (errno != EEXIST)
            return false;
    }
}

bool AtomicFile::openDraft() {
    // A draft without a name leaves nothing behind even if the program is killed. Not every file system has them.
    if (::access("/proc/self/fd", F_OK) == 0)
        descriptor_ = ::open(folderOf(target_).c_str(), kWriting | O_TMPFILE, kNewFileMode);
    return descriptor_ >= 0 || nameDraft([this](const char* name) {
               descriptor_ = ::open(name, kWriting | O_CREAT | O_EXCL, kNewFileMode);
               return descriptor_ >= 0;
           });
}

void AtomicFile::write(std::span<const std::byte> bytes) {
    while (!bytes.empty()) {
        const ssize_t count = ::write(descriptor_, bytes.data(), bytes.size());
        if (count >= 0)
            bytes = bytes.subspan(std::size_t(count));
        else if (errno != EINTR)
            fail();
    }
}

void AtomicFile::commit() {
    if (!owned_)
        return;
    if (content_ == Content::Irreplaceable && ::fsync(descriptor_) != 0 && errno != EINVAL)
        fail();
    const std::string nameless = fmt::format("/proc/self/fd/{}", descriptor_);
    const auto link = [&nameless](const char* name) {
        return ::linkat(AT_FDCWD, nameless.c_str(), AT_FDCWD, name, AT_SYMLINK_FOLLOW) == 0;
    };
    if (!target_.empty() && draft_.empty() && !nameDraft(link))
        fail();
    owned_ = false;
    // Some file systems report a failed write only on closing.
    if (::close(std::exchange(descriptor_, -1)) != 0 ||
        (!target_.empty() && ::rename(draft_.c_str(), target_.c_str()) != 0))
        fail();
    draft_.clear();
}

void AtomicFile::fail() const {
    const std::string reason = std::generic_category().message(errno);
    throw OutputError(name_ + " cannot be written: " + reason + ".");
}

} // namespace codeclens
