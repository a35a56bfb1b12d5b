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

    Displacement() = default;
    Displacement(int slope, int distance)
        : whole(slope * (distance + 1) >> 10), phase(slope * (distance + 1) >> 5 & 31) {}
};

class AngularPredictor {
public:
    AngularPredictor(const IntraRequest& request, Size size)
        : request_(request), taps_(request.longFilters ? 8 : 4), small_(size.area() <= (request.chroma ? 32 : 64)) {}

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
    void fromBothSides(const BlockBorder& border, View<Signed> out, Size size) const {
        constexpr int kDiagonal = 2 * 18;
        const bool steep = intra_mode::sweep(request_.mode) < kDiagonal;
        std::array<Displacement, 64> leftwards;
        for (int x = 0; x < size.w; ++x)
            leftwards[x] = {kIntraSlopes[request_.mode][1], x};
        for (int y = 0; y < size.h; ++y) {
            const Displacement upwards(kIntraSlopes[request_.mode][0], y);
            for (int x = 0; x < size.w; ++x) {
                const bool endsAbove = leftwards[x].whole > y;
                const Signed* nearest =
                    endsAbove ? border.above() + x - upwards.whole : border.left() + y - leftwards[x].whole;
                const std::int16_t* taps = filter(steep ? y : x, endsAbove ? upwards.phase : leftwards[x].phase);
                out.at(x, y) = request_.longFilters ? backwards<8, 10>(nearest, taps) : backwards<4, 7>(nearest, taps);
            }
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
        const int index = request_.filtersByDistance ? int(small_) + int(distance < (request_.chroma ? 2 : 1)) : 3;
        return request_.longFilters ? kLongAngularFilters[index][phase].data() : kAngularFilters[index][phase].data();
    }

    const IntraRequest& request_;
    int taps_;
    bool small_;
};

} // namespace

void predictAngular(const BlockBorder& border, const IntraRequest& request, View<Signed> out, Size size) {
    const AngularPredictor predictor(request, size);
    const int place = intra_mode::sweep(request.mode);
    if (place < 2 * intra_mode::kVertical) {
        predictor.fromOneSide(border.above(), kIntraSlopes[request.mode][0], out, size);
    } else if (place < 2 * intra_mode::kHorizontal) {
        predictor.fromBothSides(border, out, size);
    } else {
        Scratch<Signed, 64> transposed;
        predictor.fromOneSide(border.left(), kIntraSlopes[request.mode][1], transposed.view(), {size.h, size.w});
        for (int y = 0; y < size.h; ++y)
            for (int x = 0; x < size.w; ++x)
                out.at(x, y) = transposed.view().at(y, x);
    }
}

} // namespace codeclens::avs3
