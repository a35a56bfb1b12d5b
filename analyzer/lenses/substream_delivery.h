#pragma once

#include "analyzer/lenses/wavefront_schedule.h"

// How long the threads of a wavefront wait for their bytes when a picture comes over a channel of a fixed bit rate.

namespace codeclens {

inline constexpr int kStandardChunkBytes = 32;
inline constexpr int kStandardChunkHeaderBytes = 1;
inline constexpr std::string_view kDeliveryAssumption =
    "Each picture is sent alone at a steady rate, with each row of CTUs as a substream. A CTU starts once its last "
    "byte is there and takes as long as it has bins. Chunks are sent in the order in which the threads need them.";

struct DeliveryOptions {
    double bitsPerSecond = 1;
    double binsPerSecond = 1; ///< Of one thread.
    int threads = kStandardWavefrontThreads;
    int chunkBytes = kStandardChunkBytes;
    int headerBytes = kStandardChunkHeaderBytes; ///< Of each chunk, to name its row.
};

/// The stream's mean rate, at 30 pictures a second where it names no frame rate.
double meanBitRate(const Stream& stream);
/// So slow that one thread alone falls behind the channel, which is when the order of the bytes matters.
constexpr double standardBinRate(double bitsPerSecond) {
    return bitsPerSecond / 2;
}

/// A run of one row's bytes on the channel.
struct SentPiece {
    RecordIndex row = 0;
    double start = 0;
    double end = 0;
};

/// Times are in seconds from the first bit.
struct Delivery {
    std::vector<SentPiece> pieces;
    std::vector<double> arrivals; ///< By CTU.
    PictureSchedule schedule;
    std::uint64_t overheadBits = 0; ///< Entry points, or the chunks' headers.
    double arrived = 0;             ///< When the last bit is there.
    double stall = 0;               ///< Summed over the threads.
};

struct DeliveryComparison {
    Delivery consecutive;
    Delivery interleaved;
};

DeliveryComparison compareDelivery(const PictureWork& work, const DeliveryOptions& options);

} // namespace codeclens
