#include "analyzer/input/demuxer.h"
#include "tests/unit/analyzer/input/input_test.h"

#include <netinet/in.h>
#include <poll.h>
#include <sys/inotify.h>
#include <sys/socket.h>
#include <unistd.h>

namespace codeclens::test {
namespace {

/// A file and a port on loopback, both the test's own, that tell whether anything has reached for them.
class Bait {
public:
    explicit Bait(std::string path) : path_(std::move(path)) {
        socklen_t size = sizeof address_;
        if (::inotify_add_watch(watcher_, path_.c_str(), IN_OPEN) < 0 || ::bind(listener_, address(), size) != 0 ||
            ::listen(listener_, 8) != 0 || ::getsockname(listener_, address(), &size) != 0)
            throw std::runtime_error("cannot lay the bait");
    }
    ~Bait() {
        ::close(watcher_);
        ::close(listener_);
    }
    Bait(const Bait&) = delete;
    Bait& operator=(const Bait&) = delete;

    [[nodiscard]] std::vector<std::string> names() const {
        return {path_, std::filesystem::path(path_).filename(), "file://" + path_,
                "http://127.0.0.1:" + std::to_string(ntohs(address_.sin_port)) + "/target.mp4"};
    }
    [[nodiscard]] bool opened() const { return hasNews(watcher_); }
    [[nodiscard]] bool called() const { return hasNews(listener_); }

    /// To show that it would notice.
    void take() {
        readFile(path_);
        const int caller = ::socket(AF_INET, SOCK_STREAM, 0);
        EXPECT_EQ(::connect(caller, address(), sizeof address_), 0);
        ::close(caller);
    }

private:
    static bool hasNews(int descriptor) {
        pollfd request{descriptor, POLLIN};
        return ::poll(&request, 1, 0) > 0;
    }

    sockaddr* address() { return reinterpret_cast<sockaddr*>(&address_); }

    std::string path_;
    int watcher_ = ::inotify_init1(IN_CLOEXEC);
    int listener_ = ::socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0);
    sockaddr_in address_{.sin_family = AF_INET, .sin_addr = {htonl(INADDR_LOOPBACK)}};
};

class References : public InputTest {
protected:
    void TearDown() override {
        EXPECT_FALSE(bait.opened());
        EXPECT_FALSE(bait.called());
        bait.take();
        EXPECT_TRUE(bait.opened() && bait.called());
    }

    /// A QuickTime alias: one level up and down, and the absolute path.
    static std::string aliasOf(const std::string& name) {
        return box("alis", std::string(134, '\0') + words({0x10001}) + std::string(16, '\0') + bigEndian(2, 2) +
                               framed({name + std::string(name.size() % 2, '\0')}, 2) + words({0xFFFF0000}));
    }

    Bait bait{folder.write("target.mp4", Mp4Muxer{.clips = {clip}}.file())};
};

INSTANTIATE_TEST_SUITE_P(Samples, References, testing::Values("265"), sampleName);

TEST_P(References, APlaylistIsRefusedUnderItsUsualName) {
    for (const std::string& name : bait.names()) {
        const std::string dash =
            R"(<MPD xmlns="urn:mpeg:dash:schema:mpd:2011" type="static" )"
            R"(profiles="urn:mpeg:dash:profile:isoff-on-demand:2011"><Period>)"
            R"(<AdaptationSet mimeType="video/mp4"><Representation id="1" bandwidth="1"><BaseURL>)" +
            name + "</BaseURL></Representation></AdaptationSet></Period></MPD>";
        for (const auto& [file, content] :
             {std::pair{"list.m3u8", "#EXTM3U\n#EXT-X-TARGETDURATION:2\n#EXTINF:2,\n" + name + "\n#EXT-X-ENDLIST\n"},
              {"list.ffconcat", "ffconcat version 1.0\nfile " + name + '\n'},
              {"list.mpd", dash},
              {"list.mpd", R"(<?xml version="1.0"?>)" + dash}}) {
            const std::filesystem::path path = folder.write(file, content);
            EXPECT_THAT([&] { Stream::open(path); },
                        testing::ThrowsMessage<InputError>(testing::HasSubstr("playlist")));
            EXPECT_THROW(Stream::openAs(path, {.codec = clip.codec}), InputError);
        }
    }
}

TEST_P(References, APathIsNeverTakenForAnAddress) {
    for (const std::string& name :
         {bait.names().back(), "concat:" + bait.names().front(), "file:" + bait.names().front()})
        EXPECT_THAT([&] { Stream::open(name); },
                    testing::ThrowsMessage<InputError>(testing::HasSubstr("does not exist")));
}

TEST_P(References, ADataReferenceIsRefused) {
    for (const std::string& name : bait.names()) {
        for (const std::string& location : {aliasOf(name), box("url ", words({0}) + name + '\0')}) {
            const std::string file = Mp4Muxer{.clips = {clip}, .location = location}.file();
            EXPECT_THAT(refusalOf(file), testing::HasSubstr("in another file"));
            // Nor does libavformat follow it where our own check has missed it.
            const InputFile input(folder.write("direct.mov", file));
            Demuxer demuxer(input, ContainerFormat::Mp4, {}, {});
            demuxer.select(0);
            std::ignore = demuxer.next();
        }
        const std::string reference = box("rdrf", words({0}) + "url " + framed({name + '\0'}, 4));
        EXPECT_THROW(std::ignore = open(box("moov", box("rmra", box("rmda", reference)))), InputError);
    }
}

TEST_P(References, ALinkedSegmentIsNotLookedFor) {
    const std::string uid(16, 'u');
    const std::string atom = element(0x73C4, "\1") + element(0x91, bigEndian(0, 1)) + element(0x6E67, uid);
    const std::string orderedChapters =
        element(0x1043A770, element(0x45B9, element(0x45DD, "\1") + element(0xB6, atom)));
    for (const std::string& name : bait.names()) {
        const std::string links =
            element(0x3CB923, uid) + element(0x3C83AB, name) + element(0x3EB923, uid) + element(0x3E83BB, name);
        expectClip(*open(MatroskaMuxer{.clip = clip, .links = links, .chapters = orderedChapters}.file()));
    }
}

} // namespace
} // namespace codeclens::test
