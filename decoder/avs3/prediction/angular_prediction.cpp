#include "decoder/avs3/prediction/angular_prediction.h"

#include "decoder/avs3/prediction/interpolation.h"
#include "decoder/avs3/tables/intra_tables.h"
#include "decoder/core/math.h"

namespace codeclens::avs3 {

namespace {

/// Where the ray from a row or column meets the border, relative to straight across.
struct Displacement {
    int whole = 0;
    int phase = 0; ///< In 1/32.

    Displacement(int slope, int distance)
        : whole(slope * (distance + 1) >> 10), phase(slope * (distance + 1) >> 5 & 31) {}
};

class AngularPredictor {
public:
    AngularPredictor(const IntraRequest& request, Size size)
        : request_(request), small_(size.area() <= (request.chroma ? 32 : 64)),
          nearBorder_(request.filtersByDistance ? 1 + int(request.chroma) : 0) {}

    /// For rays that all end on one side, farther along it. Each line of the output is parallel to that side.
    void fromOneSide(const Signed* side, int slope, View<Signed> out, Size size) const {
        const auto filterRow = request_.longFilters ? dsp::kernels().interpolate8 : dsp::kernels().interpolate4;
        for (int y = 0; y < size.h; ++y) {
            const Displacement ray(slope, y);
            const Signed* source = side + std::min(ray.whole, 2 * size.w + 3);
            filterRow({reinterpret_cast<const Sample*>(source), 0},
                      {.taps = {filter(y, ray.phase)}, .last = rounding(request_.longFilters ? 10 : 7)}, out.from(0, y),
                      {size.w, 1});
        }
    }

    /// For rays towards the top-left corner.
    template <int kTaps, int kShift>
    void fromBothSides(const BlockBorder& border, View<Signed> out, Size size) const {
        constexpr int kDiagonal = 2 * 18;
        const bool steep = intra_mode::sweep(request_.mode) < kDiagonal;
        // The first samples of a line can have a filter of their own, and all others share one.
        const auto predictLine = [&](const Signed* side, Displacement ray, int line, bool byLine, int begin, int end,
                                     Signed* first, std::ptrdiff_t step) {
            int i = begin;
            for (; !byLine && i < std::min(end, nearBorder_); ++i)
                first[i * step] = backwards<kTaps, kShift>(side + i - ray.whole, filter(i, ray.phase));
            std::array<std::int16_t, kTaps> taps{};
            std::copy_n(filter(byLine ? line : i, ray.phase), kTaps, taps.begin());
            for (; i < end; ++i)
                first[i * step] = backwards<kTaps, kShift>(side + i - ray.whole, taps.data());
        };
        // In the rows above `y`, the rays of all further columns end above.
        for (int x = 0, y = 0; x < size.w && y < size.h; ++x) {
            const Displacement leftwards(kIntraSlopes[request_.mode][1], x);
            for (; y < std::min(leftwards.whole, size.h); ++y)
                predictLine(border.above(), {kIntraSlopes[request_.mode][0], y}, y, steep, x, size.w, out.row(y), 1);
            predictLine(border.left(), leftwards, x, !steep, y, size.h, out.data + x, out.stride);
        }
    }

private:
    template <int kTaps, int kShift>
    static Signed backwards(const Signed* nearest, const std::int16_t* taps) {
        int sum = 0;
        for (int i = 0; i < kTaps; ++i)
            sum += taps[i] * nearest[kTaps / 2 - 1 - i];
        return Signed(roundShift(sum, kShift));
    }

    /// Small blocks, and lines next to the border, are smoothed less.
    [[nodiscard]] const std::int16_t* filter(int distance, int phase) const {
        const int index = request_.filtersByDistance ? int(small_) + int(distance < nearBorder_) : 3;
        return request_.longFilters ? kLongAngularFilters[index][phase].data() : kAngularFilters[index][phase].data();
    }

    const IntraRequest& request_;
    bool small_;
    int nearBorder_; ///< How many lines are smoothed less.
};

} // namespace

void predictAngular(const BlockBorder& border, const IntraRequest& request, View<Signed> out, Size size) {
    const AngularPredictor predictor(request, size);
    const int place = intra_mode::sweep(request.mode);
    if (place < 2 * intra_mode::kVertical) {
        predictor.fromOneSide(border.above(), kIntraSlopes[request.mode][0], out, size);
    } else if (place < 2 * intra_mode::kHorizontal) {
        if (request.longFilters)
            predictor.fromBothSides<8, 10>(border, out, size);
        else
            predictor.fromBothSides<4, 7>(border, out, size);
    } else {
        Scratch<Signed, 64> transposed;
        predictor.fromOneSide(border.left(), kIntraSlopes[request.mode][1], transposed.view(), {size.h, size.w});
        dsp::kernels().transpose({reinterpret_cast<const Sample*>(transposed.values.data()), transposed.view().stride},
                                 {{reinterpret_cast<Sample*>(out.data), out.stride}, size});
    }
}

} // namespace codeclens::avs3
