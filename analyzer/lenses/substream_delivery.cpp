#include "analyzer/lenses/substream_delivery.h"

namespace codeclens {

namespace {

constexpr double kAssumedFrameRate = 30;

struct Chunk {
    RecordIndex row = 0;
    std::uint64_t bytes = 0;
    double needed = 0;  ///< When its first CTU would start if no byte were late.
    RecordRange ctus{}; ///< Those whose last byte it holds.
};

void decodeAsItArrives(Delivery& delivery, const PictureWork& work, const DeliveryOptions& options) {
    std::vector<double> inBins = delivery.arrivals;
    for (double& time : inBins)
        time *= options.binsPerSecond;
    delivery.schedule = WavefrontScheduler({.threads = options.threads}).add(work, inBins);
    for (CtuTiming& ctu : delivery.schedule.ctus) {
        for (double* time : {&ctu.start, &ctu.end, &ctu.stall})
            *time /= options.binsPerSecond;
        delivery.stall += ctu.stall;
    }
    delivery.schedule.start /= options.binsPerSecond;
    delivery.schedule.end /= options.binsPerSecond;
}

Delivery sendConsecutively(const PictureWork& work, const DeliveryOptions& options) {
    Delivery delivery{.overheadBits = work.entryPointBits};
    std::uint64_t bits = work.entryPointBits;
    const auto now = [&] { return double(bits) / options.bitsPerSecond; };
    for (const RecordRange row : work.layout.rows()) {
        const double start = now();
        for (const CtuWork& ctu : row.of(work.ctus)) {
            bits += 8 * std::uint64_t(ctu.bytes);
            delivery.arrivals.push_back(now());
        }
        delivery.pieces.push_back({RecordIndex(delivery.pieces.size()), start, now()});
    }
    delivery.arrived = now();
    return delivery;
}

std::vector<Chunk> chunksInOrderOfNeed(const PictureWork& work, const DeliveryOptions& options) {
    const PictureSchedule unhindered = WavefrontScheduler({.threads = options.threads}).add(work);
    const auto full = std::uint64_t(std::max(options.chunkBytes, 1));
    const std::vector<RecordRange> rows = work.layout.rows();
    std::vector<Chunk> chunks;
    for (RecordIndex row = 0; row < rows.size(); ++row) {
        for (RecordIndex ctu = rows[row].begin; ctu < rows[row].end; ++ctu) {
            const Chunk fresh{row, 0, unhindered.ctus[ctu].start, {ctu, ctu}};
            if (ctu == rows[row].begin)
                chunks.push_back(fresh);
            for (std::uint64_t left = work.ctus[ctu].bytes; left > 0;) {
                if (chunks.back().bytes == full)
                    chunks.push_back(fresh);
                const std::uint64_t taken = std::min(left, full - chunks.back().bytes);
                chunks.back().bytes += taken;
                left -= taken;
            }
            chunks.back().ctus.end = ctu + 1;
        }
    }
    std::stable_sort(chunks.begin(), chunks.end(), [](const Chunk& a, const Chunk& b) { return a.needed < b.needed; });
    return chunks;
}

Delivery sendInterleaved(const PictureWork& work, const DeliveryOptions& options) {
    Delivery delivery{.arrivals = std::vector<double>(work.ctus.size())};
    std::uint64_t bytes = 0;
    const auto timeOf = [&](std::uint64_t sent) { return 8 * double(sent) / options.bitsPerSecond; };
    // Of each row, the bytes that have been sent and those that the CTUs so far have needed.
    std::map<RecordIndex, std::pair<std::uint64_t, std::uint64_t>> progress;
    for (const Chunk& chunk : chunksInOrderOfNeed(work, options)) {
        auto& [sent, needed] = progress[chunk.row];
        const std::uint64_t payload = bytes + options.headerBytes;
        for (RecordIndex ctu = chunk.ctus.begin; ctu < chunk.ctus.end; ++ctu) {
            needed += work.ctus[ctu].bytes;
            delivery.arrivals[ctu] = timeOf(payload + needed - sent);
        }
        delivery.pieces.push_back({chunk.row, timeOf(bytes), timeOf(payload + chunk.bytes)});
        delivery.overheadBits += 8 * std::uint64_t(options.headerBytes);
        sent += chunk.bytes;
        bytes = payload + chunk.bytes;
    }
    delivery.arrived = timeOf(bytes);
    return delivery;
}

} // namespace

double meanBitRate(const Stream& stream) {
    const std::vector<PictureEntry>& pictures = stream.index().pictures;
    double bits = 0;
    double seconds = 0;
    for (const PictureEntry& entry : pictures) {
        bits += 8 * double(entry.bytes);
        // The layers of one instant share its time.
        if (entry.summary.layer != pictures.front().summary.layer)
            continue;
        const std::optional<Ratio> rate = entry.summary.sequence ? entry.summary.sequence->frameRate : std::nullopt;
        const bool named = rate && rate->numerator > 0 && rate->denominator > 0;
        seconds += named ? double(rate->denominator) / rate->numerator : 1 / kAssumedFrameRate;
    }
    return bits > 0 ? bits / seconds : 1;
}

DeliveryComparison compareDelivery(const PictureWork& work, const DeliveryOptions& options) {
    DeliveryComparison result{sendConsecutively(work, options), sendInterleaved(work, options)};
    decodeAsItArrives(result.consecutive, work, options);
    decodeAsItArrives(result.interleaved, work, options);
    return result;
}

} // namespace codeclens
