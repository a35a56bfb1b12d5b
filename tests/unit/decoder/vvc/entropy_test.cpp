#include "decoder/vvc/entropy/element_reader.h"
#include "decoder/vvc/tables/slice_element_table.h"

#include <gtest/gtest.h>

#include <random>

namespace codeclens::vvc {
namespace {

/// An arithmetic encoder that keeps the interval's low end as a string of bits, so it needs no carry logic.
class BinWriter {
public:
    void decision(ContextModel& model, bool bin) {
        const unsigned lps = model.lpsRange(range_);
        narrow(range_ - lps, bin != model.mostProbable());
        model.update(bin);
    }

    void bypass(std::string_view bins) {
        for (const char bin : bins) {
            low_.push_back(false);
            add(bin == '1' ? range_ : 0);
        }
    }

    std::vector<std::uint8_t> finish() {
        add(range_ - 2);
        low_.back() = true;
        std::vector<std::uint8_t> bytes((low_.size() + 7) / 8);
        for (std::size_t i = 0; i < low_.size(); ++i)
            bytes[i / 8] |= int(low_[i]) << (7 - i % 8);
        return bytes;
    }

    [[nodiscard]] std::size_t bitCount() const { return low_.size(); }

private:
    void add(unsigned value) {
        for (std::size_t i = low_.size(); value != 0; value /= 2) {
            value += unsigned(low_[--i]);
            low_[i] = value % 2 != 0;
        }
    }

    void narrow(unsigned lowerPart, bool upper) {
        add(upper ? lowerPart : 0);
        for (range_ = upper ? range_ - lowerPart : lowerPart; range_ < 256; range_ *= 2)
            low_.push_back(false);
    }

    std::vector<bool> low_ = std::vector<bool>(9);
    unsigned range_ = 510;
};

TEST(ContextModel, StartsAndAdaptsAsTheStandardComputes) {
    // initValue 19 has slope -2 and offset 55, so QP 32 gives state 39. shiftIdx 12 gives shifts of 5 and 8.
    ContextModel model(19, 12, 32);
    EXPECT_EQ(model.p1(), 39 * 256);
    model.update(true);
    EXPECT_EQ(model.fastP1(), (312 - 9 + 31) * 32);
    EXPECT_EQ(model.slowP1(), (4992 - 19 + 63) * 2);
}

TEST(ElementReader, ReadsBackWhatAnEncoderWroteAndEndsOnItsLastBit) {
    for (unsigned seed = 0; seed < 20; ++seed) {
        std::mt19937 random(seed);
        std::vector<bool> bins;
        ContextModels contexts = initialContexts({0, 30});
        BinWriter writer;
        for (int i = 0; i < 600; ++i) {
            bins.push_back(random() % (2 + seed) == 0);
            if (i % 7 == 6)
                writer.bypass(bins.back() ? "1" : "0");
            else
                writer.decision(contexts[el::split_cu_flag.firstContext + i % 3], bins.back());
        }
        const std::vector<std::uint8_t> data = writer.finish();

        EntropyState state{.contexts = initialContexts({0, 30})};
        ASSERT_TRUE(state.decoder.start(data, 0));
        ElementReader in(state);
        for (int i = 0; i < 600; ++i)
            ASSERT_EQ(i % 7 == 6 ? in.bypassFlag(el::mvd_sign_flag) : in.flag(el::split_cu_flag, i % 3), bins[i]);
        EXPECT_TRUE(in.terminate(el::end_of_slice_one_bit));
        EXPECT_EQ(state.decoder.bitsRead(), writer.bitCount());
        EXPECT_FALSE(state.decoder.pastEnd());
    }
}

TEST(ElementReader, KnowsEachBinarisationOfBypassBins) {
    BinWriter writer;
    // Truncated binary of 5 values has the codes 00, 01, 10, 110 and 111.
    writer.bypass("10"
                  "111");
    writer.bypass("110"
                  "101"); // Exp-Golomb of order 1: 2 + 4 + 5.
    writer.bypass("110"
                  "01"); // Rice parameter 2: 2 * 4 + 1.
    writer.bypass("11111"
                  "10"
                  "011"); // Then Exp-Golomb of order 2: 5 * 4 + 4 + 3.
    writer.bypass("11111111111111111"
                  "000000000000101"); // The longest prefix has no closing zero.
    const std::vector<std::uint8_t> data = writer.finish();

    EntropyState state;
    ASSERT_TRUE(state.decoder.start(data, 0));
    ElementReader in(state);
    EXPECT_EQ(in.truncatedBinary(el::intra_mip_mode, 5), 2);
    EXPECT_EQ(in.truncatedBinary(el::intra_mip_mode, 5), 4);
    EXPECT_EQ(in.expGolomb(el::palette_escape_val, 1), 11);
    EXPECT_EQ(in.riceRemainder(el::abs_remainder, 2, kRemainderCode), 9);
    EXPECT_EQ(in.riceRemainder(el::abs_remainder, 2, kRemainderCode), 27);
    EXPECT_EQ(in.riceRemainder(el::abs_remainder, 0, kRemainderCode), 5 + 4095 + 5);
    EXPECT_TRUE(in.terminate(el::end_of_slice_one_bit));
}

TEST(ArithmeticDecoder, RefusesAnIllegalStartAndNoticesTheEndOfItsData) {
    ArithmeticDecoder decoder;
    const std::array<std::uint8_t, 2> illegal{0xFF, 0x00};
    EXPECT_FALSE(decoder.start(illegal, 0));

    const std::array<std::uint8_t, 2> data{0x12, 0x34};
    ASSERT_TRUE(decoder.start(data, 0));
    for (int i = 0; i < 7; ++i)
        decoder.decodeBypass();
    EXPECT_FALSE(decoder.pastEnd());
    decoder.decodeBypass();
    EXPECT_TRUE(decoder.pastEnd());
}

} // namespace
} // namespace codeclens::vvc
