#include "decoder/hevc/prediction/intra_prediction.h"

#include "decoder/core/stages.h"
#include "decoder/hevc/prediction/intra_modes.h"

#include <numeric>

namespace codeclens::hevc {

namespace {

using namespace intra_mode;

constexpr int kMaxSize = 32;

/// One side's reference samples. The corner is at 0, and angular prediction extends them below that.
class ReferenceLine {
public:
    Sample& operator[](int i) { return samples_[kRoom + i]; }
    const Sample& operator[](int i) const { return samples_[kRoom + i]; }

private:
    static constexpr int kRoom = kMaxSize + 15;
    alignas(32) std::array<Sample, kRoom + 2 * kMaxSize + 17> samples_;
};

struct References {
    ReferenceLine above;
    ReferenceLine left;
};

/// 8.4.4.2.2. It goes up the left side and along the top, and a missing sample repeats the one before it.
class ReferenceFetcher {
public:
    ReferenceFetcher(const PictureState& state, const Neighbourhood& neighbourhood, const TransformBlock& block)
        : blocks_(state.blocks), format_(blocks_.layout.format), neighbourhood_(neighbourhood),
          component_(block.component), origin_(block.origin),
          size_(block.size()), shift_{format_.shiftX(block.component), format_.shiftY(block.component)},
          samples_(state.picture.frame.plane(block.component).from(origin_.x >> shift_.x, origin_.y >> shift_.y)) {}

    /// A neighbour as large as the block is either decoded or not, so only the picture's edge cuts one short.
    void fetch(References& out) const {
        const int n = size_;
        const bool hasLeft = neighbourhood_.hasLeft(origin_);
        const bool hasAbove = neighbourhood_.hasAbove(origin_);
        const int leftCount =
            hasLeft ? n + (available({-1, n}) ? std::min(n, ((format_.size.h - origin_.y) >> shift_.y) - n) : 0) : 0;
        const int aboveCount =
            n + (available({n, -1}) ? std::min(n, ((format_.size.w - origin_.x) >> shift_.x) - n) : 0);
        for (int y = 0; y < leftCount; ++y)
            out.left[1 + y] = samples_.at(-1, y);
        Sample corner = grey();
        if (hasLeft && hasAbove && available({-1, -1}))
            corner = samples_.at(-1, -1);
        else if (hasLeft)
            corner = out.left[1];
        else if (hasAbove || aboveCount > n)
            corner = samples_.at(hasAbove ? 0 : n, -1);
        out.left[0] = out.above[0] = corner;
        std::fill_n(&out.left[1 + leftCount], 2 * n - leftCount, out.left[leftCount]);

        // A slice can begin above and to the right of a block.
        const int missing = hasAbove ? 0 : n;
        std::fill_n(&out.above[1], missing, corner);
        std::copy_n(samples_.row(-1) + missing, aboveCount - missing, &out.above[1 + missing]);
        std::fill_n(&out.above[1 + aboveCount], 2 * n - aboveCount, out.above[aboveCount]);
    }

    /// With constrained intra prediction, any sample can be missing.
    void fetchFromIntraBlocks(References& out) const {
        const auto placeOf = [](int i) { return i < 0 ? Point{-1, -1 - i} : Point{i - 1, -1}; };
        const auto usable = [&](int i) {
            return available(placeOf(i)) && blocks_.cells.at(lumaPositionOf(placeOf(i))).intra;
        };
        int first = -2 * size_;
        while (first <= 2 * size_ && !usable(first))
            ++first;
        Sample value = grey();
        for (int i = -2 * size_; i <= 2 * size_; ++i) {
            if (const int from = std::max(i, first); from <= 2 * size_ && usable(from))
                value = samples_.at(placeOf(from).x, placeOf(from).y);
            (i < 0 ? out.left[-i] : out.above[i]) = value;
        }
        out.left[0] = out.above[0];
    }

private:
    [[nodiscard]] Sample grey() const { return Sample(1 << (blocks_.layout.depths[component_] - 1)); }
    [[nodiscard]] Point lumaPositionOf(Point offset) const {
        return origin_ + Point{offset.x * (1 << shift_.x), offset.y * (1 << shift_.y)};
    }
    [[nodiscard]] bool available(Point offset) const {
        return neighbourhood_.precedes(lumaPositionOf(offset), origin_);
    }

    const CodedBlocks& blocks_;
    const FrameFormat& format_;
    const Neighbourhood& neighbourhood_;
    Component component_;
    Point origin_;
    int size_;
    Point shift_;
    View<const Sample> samples_;
};

bool wantsSmoothing(const Sps& sps, const TransformBlock& block) {
    constexpr std::array kLeastDistances{kLast, 8, 2, 1};
    const int mode = block.intraMode;
    return !sps.range.intraSmoothingDisabled &&
           (block.component == Luma || sps.format.chroma == ChromaFormat::Yuv444) && mode != kDc &&
           std::min(std::abs(mode - kVertical), std::abs(mode - kHorizontal)) >= kLeastDistances[block.log2Size - 2];
}

/// 8.4.4.2.3
void smooth(const Sps& sps, const TransformBlock& block, const References& in, References& out) {
    const int end = 2 * block.size();
    const auto straight = [&](const ReferenceLine& line) {
        return std::abs(line[0] + line[end] - 2 * line[end / 2]) < 1 << (sps.depths.luma - 5);
    };
    const bool strong = sps.strongIntraSmoothingEnabled && block.component == Luma && block.size() == kMaxSize &&
                        straight(in.above) && straight(in.left);
    const auto smoothLine = [&](const ReferenceLine& from, ReferenceLine& to) {
        if (strong) {
            for (int i = 0; i < 2 * kMaxSize; ++i)
                to[i] = Sample(roundShift((end - i) * from[0] + i * from[end], 6));
        } else {
            to[0] = Sample((in.left[1] + 2 * from[0] + in.above[1] + 2) >> 2);
            for (int i = 1; i <= end; ++i)
                to[i] = Sample(Sample(from[i - 1] + 2 * from[i] + from[i + 1] + 2) >> 2);
        }
        to[end] = from[end];
    };
    smoothLine(in.above, out.above);
    smoothLine(in.left, out.left);
}

void predictDc(const References& references, bool smoothEdges, dsp::Target target) {
    const int n = target.size.w;
    const int sum = std::accumulate(&references.above[1], &references.above[1 + n],
                                    std::accumulate(&references.left[1], &references.left[1 + n], n));
    const int mean = sum >> (floorLog2(n) + 1);
    std::array<Sample, kMaxSize> row;
    row.fill(Sample(mean));
    dsp::kernels().copy({row.data(), 0}, target);
    if (!smoothEdges)
        return;
    for (int i = 1; i < n; ++i) {
        target.samples.at(i, 0) = Sample((references.above[1 + i] + 3 * mean + 2) >> 2);
        target.samples.at(0, i) = Sample((references.left[1 + i] + 3 * mean + 2) >> 2);
    }
    target.samples.at(0, 0) = Sample((references.left[1] + 2 * mean + references.above[1] + 2) >> 2);
}

/// As if from above: `main` runs along the target's rows.
void predictFromLine(ReferenceLine& main, const ReferenceLine& side, int angle, bool smoothEdge, dsp::Target target) {
    const int n = target.size.w;
    if (angle < 0) {
        const int inverse = (8192 - angle / 2) / -angle;
        for (int i = 1; i < -(n * angle >> 5); ++i)
            main[-i] = side[(i * inverse + 128) >> 8];
    }
    dsp::kernels().angular({&main[0], angle, angle, nullptr}, target);
    for (int y = 0; angle == 0 && smoothEdge && y < n; ++y)
        target.samples.at(0, y) = clipSample(main[1] + ((side[1 + y] - side[0]) >> 1), target.bitDepth);
}

void predictAngular(References& references, int mode, bool smoothEdge, dsp::Target target) {
    if (mode >= kDiagonal) {
        predictFromLine(references.above, references.left, intraAngle(mode), smoothEdge, target);
        return;
    }
    alignas(32) std::array<Sample, std::size_t{kMaxSize} * kMaxSize> buffer;
    const View<Sample> transposed{buffer.data(), kMaxSize};
    predictFromLine(references.left, references.above, intraAngle(mode), smoothEdge,
                    {transposed, target.size, target.bitDepth});
    dsp::kernels().transpose(transposed, target);
}

void record(PictureStages& stages, Component c, const Rect& area, const References& references, bool filtered) {
    const int end = 2 * area.w + 1;
    stages.recordReferences({c,
                             area,
                             {&references.above[0], &references.above[end]},
                             {&references.left[0], &references.left[end]},
                             filtered});
}

} // namespace

void predictIntra(const PictureState& state, const SliceHeader& header, const Neighbourhood& neighbourhood,
                  const CodingUnit& cu, const TransformBlock& block) {
    const Sps& sps = *header.sps;
    const Component c = block.component;
    const Rect area = sps.format.scaled(block.lumaArea(sps.format), c);
    PictureStages* stages = state.events.stages.get();

    References fetched;
    const ReferenceFetcher fetcher(state, neighbourhood, block);
    if (header.pps->constrainedIntraPred && header.type != SliceType::I)
        fetcher.fetchFromIntraBlocks(fetched);
    else
        fetcher.fetch(fetched);
    // The filters read one sample more, to which they give no weight.
    fetched.above[2 * area.w + 1] = fetched.left[2 * area.w + 1] = 0;
    References smoothed;
    const bool smoothing = wantsSmoothing(sps, block);
    if (smoothing) {
        smooth(sps, block, fetched, smoothed);
        smoothed.above[2 * area.w + 1] = smoothed.left[2 * area.w + 1] = 0;
    }
    References& references = smoothing ? smoothed : fetched;

    const dsp::Target target{state.picture.frame.plane(c).from(area.origin()), area.size(), sps.depths[c]};
    const bool smoothEdges = c == Luma && area.w < kMaxSize;
    if (block.intraMode == kPlanar)
        dsp::kernels().planar(&references.above[1], &references.left[1], target);
    else if (block.intraMode == kDc)
        predictDc(references, smoothEdges, target);
    else
        predictAngular(references, block.intraMode, smoothEdges && !(cu.lossless && sps.range.implicitRdpcmEnabled),
                       target);

    if (stages) [[unlikely]] {
        record(*stages, c, area, fetched, false);
        if (smoothing)
            record(*stages, c, area, smoothed, true);
        stages->recordPrediction(c, area, target.samples);
    }
}

} // namespace codeclens::hevc
