#include "decoder/core/syntax_reader.h"
#include "tests/unit/decoder/headers/bit_string.h"

#include <gmock/gmock.h>

namespace codeclens::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::ThrowsMessage;

constexpr Element kOuter{"outer", ""};
constexpr Element kField{"field", ""};

TEST(Rbsp, RemovesEscapesAndMapsBitsBack) {
    const Rbsp rbsp(ByteVector{7, 0, 0, 3, 0, 0, 3, 3, 0, 3, 0, 0, 3});
    EXPECT_EQ(ByteVector(rbsp.bytes().begin(), rbsp.bytes().end()), (ByteVector{7, 0, 0, 0, 0, 3, 0, 3, 0, 0}));
    EXPECT_EQ(rbsp.storedBit(23), 23U);
    EXPECT_EQ(rbsp.storedBit(24), 32U);
    EXPECT_EQ(rbsp.storedBit(41), 57U);
}

TEST(SyntaxReader, ReadsEachCodeToItsLimits) {
    const Rbsp rbsp(
        BitString().bits("101 00100 00101").ue(0xFFFFFFFE).se(-0x7FFFFFFF).u(32, 0xFFFFFFFE).u(16, 0xFF02).stored());
    SyntaxReader in(rbsp);
    EXPECT_EQ(in.u(3, kField), 5);
    EXPECT_EQ(in.ue(kField, {0, 3}), 3);
    EXPECT_EQ(in.se(kField, {-2, 2}), -2);
    EXPECT_EQ(in.ue32(kField), 0xFFFFFFFE);
    EXPECT_EQ(in.se32(kField), -0x7FFFFFFF);
    EXPECT_EQ(in.i(32, kField), -2);
    EXPECT_EQ(in.byteSum(kField), 257U);
}

TEST(SyntaxReader, RecordsSpanEscapesButDoNotPayForThem) {
    const Rbsp rbsp(BitString().u(24, 1).flag(true).stored());
    std::vector<SyntaxRecord> records;
    SyntaxReader in(rbsp, &records);
    in.u(24, kField);
    EXPECT_TRUE(in.flagIf(false, kField, true));
    in.flag(kField[2]);
    ASSERT_EQ(records.size(), 3U);
    EXPECT_EQ(records[0].bitSpan, 32U);
    EXPECT_EQ(records[0].bits, 24);
    EXPECT_EQ(records[1].origin, SyntaxOrigin::Inferred);
    EXPECT_EQ(records[1].bitSpan, 0U);
    EXPECT_EQ(records[2].bitOffset, 32U);
    EXPECT_THAT(records[2].subscripts, ElementsAre(2, kNoSubscript));
}

TEST(SyntaxReader, AFaultNamesTheElementAndKeepsTheTree) {
    const Rbsp rbsp(BitString().flag(true).ue(9).stored());
    std::vector<SyntaxRecord> records;
    SyntaxReader in(rbsp, &records);
    const auto parse = [&] {
        const auto scope = in.enter(kOuter);
        in.flag(kField);
        in.ue(kField[1][4], {0, 8});
    };
    EXPECT_THAT(parse, ThrowsMessage<StreamError>("field[1][4] is 9, outside its range of 0 to 8"));
    EXPECT_EQ(in.lastElementBit(), 1U);
    ASSERT_EQ(records.size(), 3U);
    EXPECT_EQ(records[0].bitSpan, 8U);
    EXPECT_EQ(records[2].parent, 0U);
    EXPECT_EQ(records[2].value, 9);
}

TEST(SyntaxReader, StopsAtOverlongCodesAndAtTheEnd) {
    const Rbsp rbsp(BitString().u(40, 1).stored());
    SyntaxReader in(rbsp);
    EXPECT_THAT([&] { in.ue32(kField); }, ThrowsMessage<StreamError>(HasSubstr("does not fit 32 bits")));
    EXPECT_FALSE(in.exhausted());
    EXPECT_THAT([&] { in.u(9, kField); }, ThrowsMessage<StreamError>("The data ends inside field"));
    EXPECT_TRUE(in.exhausted());
}

TEST(SyntaxReader, AWindowConfinesReadingAndIsSkipped) {
    const Rbsp rbsp(ByteVector{0xFF, 0xFF, 0x42});
    SyntaxReader in(rbsp);
    {
        const SyntaxReader::Window window(in, 2, kOuter);
        EXPECT_THROW(in.u(17, kField), StreamError);
    }
    EXPECT_EQ(in.u(8, kField), 0x42);
}

} // namespace
} // namespace codeclens::test
