#include "analyzer/comparison/stream_quality.h"

#include <fmt/core.h>

namespace codeclens::comparison {

double StreamQuality::meanPsnr(Component component) const {
    double sum = 0;
    for (const PictureQuality& picture : pictures)
        sum += picture.distortion.planes[component].psnr();
    return sum / double(pictures.size());
}

StreamQuality measureQuality(const FittedYuv& source, RecordRange pictures, const MeasuredPictureVisitor& visitor,
                             const Task& task) {
    constexpr double kLeastCrediblePsnr = 18;
    const std::vector<PictureEntry>& entries = source.stream().index().pictures;
    StreamQuality quality;
    std::optional<std::uint64_t> betterStart;
    const auto measure = [&](const InspectedPicture& picture, const SamplePair& pair) {
        if (quality.pictures.empty())
            betterStart = source.betterStart(picture.index, pair);
        const DistortionMeter meter(pair);
        quality.pictures.push_back({picture.index, *source.frameOf(picture.index), 8 * entries[picture.index].bytes,
                                    meter.measure(pair.area())});
        quality.bits += quality.pictures.back().bits;
        quality.distortion += quality.pictures.back().distortion;
        if (visitor)
            visitor(picture, meter);
        return true;
    };
    quality.diagnostics = source.visit(pictures, visitor ? Detail::Blocks : Detail::None, measure, task);
    std::ranges::sort(quality.pictures, {}, [&](const PictureQuality& q) { return entries[q.picture].outputIndex; });
    if (betterStart)
        quality.doubts.push_back(fmt::format("The first picture fits far better with a start of {}.", *betterStart));
    else if (quality.distortion.planes[Luma].psnr() < kLeastCrediblePsnr)
        quality.doubts.emplace_back("The PSNR is so low that this is probably not the stream's source, or its size or "
                                    "format is another.");
    return quality;
}

} // namespace codeclens::comparison
