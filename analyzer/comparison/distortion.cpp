#include "analyzer/comparison/distortion.h"

namespace codeclens::comparison {

namespace {

constexpr int kStep = 4;
constexpr int kWindowSide = 2 * kStep;

struct Moments {
    std::int64_t ours = 0;
    std::int64_t theirs = 0;
    std::int64_t squares = 0; ///< Of both.
    std::int64_t products = 0;

    friend Moments operator+(const Moments& a, const Moments& b) {
        return {a.ours + b.ours, a.theirs + b.theirs, a.squares + b.squares, a.products + b.products};
    }
};

Moments momentsOfCell(View<const Sample> ours, View<const Sample> theirs) {
    Moments sum;
    for (int y = 0; y < kStep; ++y) {
        for (int x = 0; x < kStep; ++x) {
            const std::int64_t a = ours.at(x, y);
            const std::int64_t b = theirs.at(x, y);
            sum = sum + Moments{a, b, a * a + b * b, a * b};
        }
    }
    return sum;
}

/// Wang et al.'s index, in terms of a window's sums. The two constants are scaled and rounded as FFmpeg has them.
class WindowIndex {
public:
    explicit WindowIndex(double peak)
        : luminanceFloor_(std::round(0.01 * 0.01 * peak * peak * kCount)),
          structureFloor_(std::round(0.03 * 0.03 * peak * peak * kCount * (kCount - 1))) {}

    [[nodiscard]] double of(const Moments& sum) const {
        const auto meanProduct = double(sum.ours * sum.theirs);
        const auto meanSquares = double(sum.ours * sum.ours + sum.theirs * sum.theirs);
        const double covariance = kCount * double(sum.products) - meanProduct;
        const double variances = kCount * double(sum.squares) - meanSquares;
        const double luminance = (2 * meanProduct + luminanceFloor_) / (meanSquares + luminanceFloor_);
        return luminance * (2 * covariance + structureFloor_) / (variances + structureFloor_);
    }

private:
    static constexpr double kCount = kWindowSide * kWindowSide;

    double luminanceFloor_;
    double structureFloor_;
};

double peakOf(const SamplePair& pair) {
    return (1 << pair.format().bitDepth) - 1;
}

/// The windows [first, end) that count for the samples [from, to) of one direction.
std::pair<int, int> windowsFor(int from, int to, int count) {
    const int firstInside = (from + kStep - 1) / kStep;
    const int endInside = std::min(to / kStep - 1, count);
    if (firstInside < endInside)
        return {firstInside, endInside};
    return {std::clamp(from / kStep - 1, 0, count - 1), std::min((to + kStep - 1) / kStep, count)};
}

std::uint64_t squaredErrorOf(View<const Sample> ours, View<const Sample> theirs, Size size) {
    std::uint64_t sum = 0;
    for (int y = 0; y < size.h; ++y) {
        for (int x = 0; x < size.w; ++x) {
            const auto error = std::uint32_t(std::abs(ours.at(x, y) - theirs.at(x, y)));
            sum += error * error;
        }
    }
    return sum;
}

} // namespace

double Distortion::psnr() const {
    return 10 * std::log10(double(samples) / noise);
}

void Distortion::operator+=(const Distortion& other) {
    samples += other.samples;
    squaredError += other.squaredError;
    noise += other.noise;
    similarity += other.similarity;
}

Distortion PlaneDistortions::all() const {
    Distortion sum;
    for (const Distortion& plane : planes)
        sum += plane;
    return sum;
}

void PlaneDistortions::operator+=(const PlaneDistortions& other) {
    for (std::size_t c = 0; c < planes.size(); ++c)
        planes[c] += other.planes[c];
}

DistortionMeter::DistortionMeter(SamplePair pair) : pair_(std::move(pair)) {
    const WindowIndex index(peakOf(pair_));
    for (const Component c : pair_.components()) {
        const Rect area = pair_.planeArea(pair_.area(), c);
        if (area.w < kWindowSide || area.h < kWindowSide)
            continue;
        Windows& windows = windows_[c];
        windows.count = {area.w / kStep - 1, area.h / kStep - 1};
        windows.ssim.reserve(std::size_t(windows.count.area()));
        std::vector<Moments> above(std::size_t(windows.count.w) + 1);
        std::vector<Moments> cells(above.size());
        for (int row = 0; row <= windows.count.h; ++row, above.swap(cells)) {
            for (int i = 0; i <= windows.count.w; ++i) {
                const Point corner{area.x + i * kStep, area.y + row * kStep};
                cells[i] = momentsOfCell(pair_.ours().plane(c).from(corner), pair_.theirs().plane(c).from(corner));
                if (row > 0 && i > 0)
                    windows.ssim.push_back(float(index.of(above[i - 1] + above[i] + cells[i - 1] + cells[i])));
            }
        }
    }
}

double DistortionMeter::ssimOf(const Rect& planeArea, Component component) const {
    const Windows& windows = windows_[component];
    if (windows.ssim.empty())
        return std::numeric_limits<double>::quiet_NaN();
    const Point from = planeArea.origin() - pair_.planeArea(pair_.area(), component).origin();
    const auto [left, right] = windowsFor(from.x, from.x + planeArea.w, windows.count.w);
    const auto [top, bottom] = windowsFor(from.y, from.y + planeArea.h, windows.count.h);
    double sum = 0;
    for (int y = top; y < bottom; ++y)
        for (int x = left; x < right; ++x)
            sum += windows.ssim[y * windows.count.w + x];
    return sum / ((right - left) * (bottom - top));
}

PlaneDistortions DistortionMeter::measure(const Rect& area, Channels channels) const {
    PlaneDistortions result;
    const double peak = peakOf(pair_);
    for (const Component c : pair_.components(channels)) {
        const Rect part = pair_.planeArea(area, c);
        if (part.empty())
            continue;
        const std::uint64_t error = squaredErrorOf(pair_.ours().plane(c).from(part.origin()),
                                                   pair_.theirs().plane(c).from(part.origin()), part.size());
        result.planes[c] = {std::uint64_t(part.area()), error, double(error) / (peak * peak),
                            ssimOf(part, c) * part.area()};
    }
    return result;
}

} // namespace codeclens::comparison
