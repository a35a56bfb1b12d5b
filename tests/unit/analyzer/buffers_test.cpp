#include "analyzer/coded_buffer.h"
#include "analyzer/decoded_buffer.h"

#include <gmock/gmock.h>

namespace codeclens {
namespace {

using testing::DoubleEq;
using testing::ElementsAre;
using testing::FieldsAre;
using testing::Pointwise;
using enum CodedBufferFault;

/// 1000 bits a second into 2500. Pictures leave at 2, 3, 4... s, and may start to arrive 2 s before.
std::vector<CodedBufferPassage> heldPicturesOf(const std::vector<std::uint64_t>& sizes, bool constantRate,
                                               bool lowDelay = false) {
    std::vector<CodedBufferPassage> passages;
    for (PictureIndex i = 0; i < sizes.size(); ++i)
        passages.push_back({i, sizes[i], {{1000, 2500, constantRate, lowDelay}, 2.0 + i, double(i), i == 0}});
    return passages;
}

template <typename T>
std::vector<T> each(const CodedBuffer& buffer, T CodedBufferPassage::*field) {
    std::vector<T> values;
    std::ranges::transform(buffer.passages(), std::back_inserter(values), field);
    return values;
}

TEST(CodedBuffer, AtAConstantRateSmallPicturesOverflowIt) {
    // By 2, 3, 4, 5 and 6 s, 2000, 3000, 4000, 5000 and 5000 bits have come, and 0, 1000, 1250, 1500 and 3000 have
    // gone.
    const CodedBuffer buffer(heldPicturesOf({1000, 250, 250, 1500, 2000}, true));
    EXPECT_THAT(each(buffer, &CodedBufferPassage::fullness), Pointwise(DoubleEq(), {2000, 2000, 2750, 3500, 2000}));
    EXPECT_THAT(each(buffer, &CodedBufferPassage::fault), ElementsAre(None, None, Overflow, Overflow, None));
}

TEST(CodedBuffer, AtAVariableRateDeliveryPauses) {
    const CodedBuffer buffer(heldPicturesOf({1000, 250, 250, 1500, 2000}, false));
    EXPECT_THAT(each(buffer, &CodedBufferPassage::arrivalStart), Pointwise(DoubleEq(), {0.0, 1.0, 2.0, 3.0, 4.5}));
    EXPECT_THAT(each(buffer, &CodedBufferPassage::fullness), Pointwise(DoubleEq(), {1250, 500, 1250, 2000, 1500}));
    // The last one needs until 6.5 s.
    EXPECT_THAT(each(buffer, &CodedBufferPassage::fault), ElementsAre(None, None, None, None, Underflow));
    for (const auto& [time, fullness] : {std::pair{1.25, 1250.0}, {2, 1250}, {2, 250}, {6, -500}})
        EXPECT_THAT(buffer.curve(), testing::Contains(FieldsAre(time, fullness)));
    EXPECT_TRUE(std::ranges::is_sorted(buffer.curve(), {}, &CodedBuffer::Corner::time));
}

TEST(CodedBuffer, WithLowDelayALatePictureIsRemovedLate) {
    const CodedBuffer buffer(heldPicturesOf({2500, 250}, true, true));
    EXPECT_THAT(each(buffer, &CodedBufferPassage::removal), ElementsAre(2.5, 3));
    EXPECT_EQ(buffer.count(None), 2U);
    EXPECT_EQ(CodedBuffer(heldPicturesOf({2500, 250}, true)).count(Underflow), 1U);
}

TEST(CodedBuffer, ARestartEmptiesItAndItsClockGoesOn) {
    std::vector<CodedBufferPassage> passages = heldPicturesOf({1000, 500}, true);
    passages.push_back(heldPicturesOf({750}, true)[0]);
    passages.back().picture = 7;
    const CodedBuffer buffer(passages);
    ASSERT_NE(buffer.passageOf(7), nullptr);
    EXPECT_EQ(buffer.passageOf(7)->removal, 5);
    EXPECT_EQ(buffer.passageOf(7)->fullness, 750);
    EXPECT_EQ(buffer.passageOf(2), nullptr);
}

TEST(DecodedBuffer, RowsGoByPocWithTheListsOfOneSlice) {
    using Kind = BufferRow::Kind;
    const PictureBuffers buffers{
        .picture = 5,
        .held = {{0, 0, ReferenceMarking::LongTerm}, {1, 8, ReferenceMarking::Unused, true}, {2, 4}},
        .lists = {{2, 4, 0, 0}, {0, 0, 0, 0}, {2, 4, 0, 0}, {kAbsentPicture, 7, 0, 1}, {4, 6, 3, 0}}};
    const auto row = [](Kind kind, int poc, const std::vector<int>& list0 = {}, const std::vector<int>& list1 = {}) {
        return FieldsAre(kind, testing::_, poc, poc == 8, std::array{list0, list1});
    };
    EXPECT_THAT(slicesWithOwnLists(buffers), ElementsAre(0, 3));
    EXPECT_THAT(bufferRows(buffers, 6, 0),
                ElementsAre(row(Kind::LongTerm, 0, {1}), row(Kind::ShortTerm, 4, {0, 2}), row(Kind::Current, 6),
                            row(Kind::Missing, 7, {}, {0}), row(Kind::OnlyWaiting, 8)));
    EXPECT_THAT(bufferRows(buffers, 6, 3), testing::Contains(row(Kind::OtherLayer, 6, {0})));
}

} // namespace
} // namespace codeclens
