#pragma once

#include "decoder/core/math.h"

namespace codeclens::avs3 {

/// output = (slope * input >> 16) + offset
struct LinearModel {
    int slope = 0;
    int offset = 0;

    [[nodiscard]] int operator()(int input) const { return int(std::int64_t{slope} * input >> 16) + offset; }
};

struct SamplePair {
    int input = 0;
    int output = 0;
};

/// The line through the mean of the two pairs with the lower inputs and the mean of the other two.
class LineFit {
public:
    LineFit(std::array<SamplePair, 4> pairs, int bitDepth) {
        const auto order = [&](int a, int b) {
            if (pairs[a].input > pairs[b].input)
                std::swap(pairs[a], pairs[b]);
        };
        // Which of two equal inputs counts as the lower one matters, so this is no plain sort.
        order(0, 2);
        order(1, 3);
        if (pairs[0].input > pairs[3].input) {
            std::swap(pairs[0], pairs[1]);
            std::swap(pairs[2], pairs[3]);
        }
        order(2, 1);
        low_ = mean(pairs[0], pairs[2]);
        high_ = mean(pairs[1], pairs[3]);
        const int span = high_.input - low_.input;
        shift_ = span > 64 ? bitDepth - 6 : 0;
        run_ = roundShift(span, shift_);
    }

    /// The spread of the inputs, scaled down to 64 at the most.
    [[nodiscard]] int run() const { return run_; }
    [[nodiscard]] int rise() const { return high_.output - low_.output; }
    [[nodiscard]] int meanOutput() const { return (high_.output + low_.output) / 2; }
    [[nodiscard]] LinearModel model() const {
        const int slope = run_ > 0 ? roundShift(rise() * (65536 / run_), shift_) : 0;
        return {slope, low_.output - LinearModel{slope}(low_.input)};
    }

private:
    static SamplePair mean(SamplePair a, SamplePair b) {
        return {(a.input + b.input + 1) >> 1, (a.output + b.output + 1) >> 1};
    }

    SamplePair low_;
    SamplePair high_;
    int shift_;
    int run_;
};

} // namespace codeclens::avs3
