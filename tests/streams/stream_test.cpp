#include "tests/streams/stream_test.h"

#include <fstream>
#include <sstream>

namespace codeclens::test {

namespace {

OwnStream parseRow(const std::filesystem::path& folder, const std::string& line) {
    std::istringstream row(line);
    std::string file;
    std::string tools;
    OwnStream stream;
    std::getline(row, file, '\t');
    std::getline(row, stream.md5, '\t');
    std::getline(row, tools, '\t');
    stream.path = (folder / file).lexically_normal();
    stream.name = folder.filename().string() + "_" + stream.path.stem().string();
    std::istringstream words(tools);
    stream.tools.assign(std::istream_iterator<std::string>(words), {});
    return stream;
}

} // namespace

std::vector<OwnStream> ownStreams() {
    std::vector<OwnStream> streams;
    for (const auto& folder : std::filesystem::directory_iterator(CODECLENS_SOURCE_DIR "/tests/streams")) {
        std::ifstream table(folder.path() / "streams.tsv");
        for (std::string line; std::getline(table, line);)
            if (!line.starts_with('#'))
                streams.push_back(parseRow(folder.path(), line));
    }
    return streams;
}

void StreamTest::forEachPicture(const Visit& visit, Detail detail) const {
    ASSERT_FALSE(stream->index().pictures.empty());
    Pipeline pipeline(*stream, {.detail = detail});
    while (const std::optional<InspectedPicture> picture = pipeline.next()) {
        SCOPED_TRACE("picture " + std::to_string(picture->index));
        ASSERT_TRUE(picture->decoded);
        visit(stream->index().pictures[picture->index].summary, *picture);
        if (HasFailure())
            return;
    }
}

INSTANTIATE_TEST_SUITE_P(Own, StreamTest, testing::ValuesIn(ownStreams()),
                         [](const auto& row) { return row.param.name; });

} // namespace codeclens::test
