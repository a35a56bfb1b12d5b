#include "analyzer/comparison/yuv_layout.h"
#include "analyzer/picture_store.h"
#include "analyzer/query/matches.h"
#include "tests/fuzz/harness/exercises.h"
#include "tests/fuzz/harness/memory_file.h"

namespace codeclens::fuzz {

namespace {

const std::shared_ptr<const Stream>& smallStream() {
    static const std::shared_ptr<const Stream> stream =
        Stream::open(CODECLENS_SOURCE_DIR "/tests/streams/vvc/weighted_400.266");
    return stream;
}

} // namespace

void exerciseQuery(std::string_view input) {
    static const InspectedPicture picture = PictureStore(smallStream()).decode(1, Detail::Blocks);
    const CodecDescription& codec = smallStream()->codec().description();
    const PictureEntry& entry = smallStream()->index().pictures[picture.index];
    try {
        const Query query(input, codec);
        promise(matchingBlocks(query, codec, entry, *picture.events).empty() || query.canMatch(entry),
                "a picture with a match is not ruled out");
    } catch (const QueryError& error) {
        promise(!error.problem().empty() && !error.marked(input.size() % 100 + 10).empty(), "a refusal is explained");
    }
}

void exerciseYuv(std::string_view input) {
    using namespace comparison;
    const std::string_view firstLine = input.substr(0, input.find('\n'));
    const PartialFormat named = yuvFormatInName(firstLine);
    try {
        const YuvFile file(MemoryFile(input).path());
        for (const std::uint64_t offset : file.y4mFrames())
            promise(file.readFrame(offset, *file.y4mFormat()).format() == file.y4mFormat(), "a listed frame is whole");
        guessLayout(smallStream()->index(), file, file.y4mFormat() ? PartialFormat() : named, 0);
    } catch (const InputError& error) {
        promise(*error.what() != '\0', "a refusal is explained");
    }
    try {
        parseYuvFormat(firstLine);
    } catch (const InputError& error) {
        promise(*error.what() != '\0', "a refusal is explained");
    }
}

} // namespace codeclens::fuzz
