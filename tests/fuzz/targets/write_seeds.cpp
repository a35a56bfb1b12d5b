// Writes the inputs that fuzzing starts from into FOLDER/TARGET. They are small, so that runs are many.

#include "tests/support/muxers.h"

namespace codeclens::fuzz {

namespace {

namespace fs = std::filesystem;
using namespace test;

const fs::path kSource = CODECLENS_SOURCE_DIR;

class SeedFolder {
public:
    explicit SeedFolder(fs::path path) : path_(std::move(path)) {}

    void add(const std::string& target, const std::string& content) {
        fs::create_directories(path_ / target);
        std::ofstream(path_ / target / std::to_string(count_++), std::ios::binary) << content;
    }

private:
    fs::path path_;
    int count_ = 0;
};

Clip firstPictures(Clip clip, std::size_t count) {
    clip.samples.resize(std::min(count, clip.samples.size()));
    return clip;
}

void addStreams(SeedFolder& seeds) {
    std::vector<fs::path> paths;
    for (const char* folder : {"tests/streams", "resources/samples"})
        for (const fs::path& path : fs::recursive_directory_iterator(kSource / folder))
            if (path.extension() == ".266" || path.extension() == ".265" || path.extension() == ".avs3")
                paths.push_back(path);
    std::ranges::sort(paths);
    for (const fs::path& path : paths) {
        const Clip clip = clipOf(path);
        for (const std::size_t count : {1, 2, 4})
            seeds.add(clip.codec, framed(firstPictures(clip, count).units()));
        seeds.add("analyses", framed(firstPictures(clip, 3).units()));
    }
}

/// Nothing is decoded, so the start of each slice will do.
void addContainers(SeedFolder& seeds, const char* stream) {
    Clip clip = firstPictures(clipOf(kSource / "tests/streams" / stream), 3);
    for (AccessUnit& sample : clip.samples)
        for (std::string& unit : sample)
            unit = unit.substr(0, 40) + '\x80';
    using Lacing = MatroskaMuxer::Lacing;
    const std::string stripping = element(0x5034, element(0x4254, "\3") + element(0x4255, std::string(1, '\0')));
    for (const std::string& file :
         {Mp4Muxer{{clip}}.file(), Mp4Muxer{.clips = {clip, clip}, .lengthSize = 2, .fragmented = true}.file(),
          MatroskaMuxer{clip}.file(), MatroskaMuxer{.clip = clip, .lacing = Lacing::Xiph}.file(),
          MatroskaMuxer{.clip = clip, .lacing = Lacing::Ebml}.file(),
          MatroskaMuxer{.clip = clip, .encoding = stripping, .strippedBytes = 1}.file(), TransportMuxer{{clip}}.file(),
          TransportMuxer::joined(TransportMuxer{.clips = {clip, clip}, .firstPayload = 7}.packets(), "time")})
        seeds.add("container", file);
}

void addTexts(SeedFolder& seeds) {
    for (const char* query :
         {"all", "mode == ibc && w >= 16", "!(skip || bits > 200.5) and qp != -3", "16 <= w || w < h",
          "tool == gpm or not tool = awp", "skip == true && (picture < 2 || mode != \"intra\")"})
        seeds.add("query", query);
    for (const char* header : {"W2 H2 F25:1 Ip A1:1 C420jpeg", "W1 H3 Cmono16", "W1 H1 XYSCSS=444P10"})
        seeds.add("yuv", std::string("YUV4MPEG2 ") + header + "\nFRAME\n123456FRAME Ip\n123456");
    for (const char* format : {"Park_8x8p50_10bit_420.yuv", "16×8,yuv422p10le", "qcif 4:0:0 8-bit"})
        seeds.add("yuv", format + ('\n' + std::string(500, 'y')));
    seeds.add("stored", readFile(kSource / "tests/ui/teaching/version1.bookmarks"));
    for (const char* lesson : {"basics", "blend", "resampling"})
        seeds.add("stored", readFile((kSource / "resources/lessons" / lesson).concat(".json")));
}

} // namespace

} // namespace codeclens::fuzz

int main(int argc, char** argv) {
    using namespace codeclens::fuzz;
    if (argc != 2)
        return 2;
    SeedFolder seeds(argv[1]);
    addStreams(seeds);
    for (const char* stream : {"vvc/weighted_400.266", "hevc/lossless_422.265", "avs3/high_weights.avs3"})
        addContainers(seeds, stream);
    addTexts(seeds);
    return 0;
}
