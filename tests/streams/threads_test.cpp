#include "decoder/core/picture_hash.h"
#include "tests/streams/stream_test.h"

namespace codeclens::test {
namespace {

/// Compares two lists by the fields that `fieldsOf` picks, since records have padding.
template <typename Record, typename FieldsOf>
bool sameRecords(const std::vector<Record>& a, const std::vector<Record>& b, FieldsOf fieldsOf) {
    return std::ranges::equal(a, b, {}, fieldsOf, fieldsOf);
}

void expectSameEvents(const PictureEvents& a, const PictureEvents& b) {
    EXPECT_EQ(a.byteSize(), b.byteSize());
    EXPECT_TRUE(sameRecords(a.blocks, b.blocks, [](const auto& r) { return std::tuple(r.area, r.bits, r.tools); }));
    EXPECT_TRUE(sameRecords(a.motion, b.motion, [](const auto& r) { return std::tuple(r.area, r.motion); }));
    EXPECT_TRUE(sameRecords(a.edges, b.edges, [](const auto& r) {
        return std::tuple(r.start, r.length, r.vertical, r.component, r.strength);
    }));
    EXPECT_TRUE(sameRecords(a.syntax, b.syntax, [](const auto& r) { return std::tuple(r.element, r.value, r.bits); }));
    EXPECT_TRUE(sameRecords(a.bins, b.bins, [](const auto& r) { return std::tuple(r.context, r.p1, r.value); }));
    EXPECT_TRUE(a.history == b.history && a.weights == b.weights && a.samples == b.samples);
}

TEST_P(StreamTest, OneThreadAndManyGiveTheSamePicturesAndEvents) {
    Pipeline one(*stream, {.detail = Detail::Bins, .threads = 1});
    Pipeline many(*stream, {.detail = Detail::Bins, .threads = 7});
    while (const std::optional<InspectedPicture> expected = one.next()) {
        const InspectedPicture found = many.next().value();
        SCOPED_TRACE(found.index);
        ASSERT_EQ(hashFrame(found.decoded->frame), hashFrame(expected->decoded->frame));
        expectSameEvents(*found.events, *expected->events);
    }
    EXPECT_FALSE(many.next());
}

} // namespace
} // namespace codeclens::test
