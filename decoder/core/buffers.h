#pragma once

#include "decoder/core/stream_summary.h"

namespace codeclens {

/// Stands for a picture that is asked for, but that the stream has not delivered.
inline constexpr PictureIndex kAbsentPicture = 0xFFFFFFFF;

enum class ReferenceMarking : std::uint8_t { Unused, ShortTerm, LongTerm };

/// A picture in the decoded picture buffer.
struct HeldPicture {
    PictureIndex picture = kAbsentPicture; ///< Absent where the decoder has made it up.
    std::int32_t poc = 0;
    ReferenceMarking marking = ReferenceMarking::ShortTerm;
    bool waiting = false; ///< For output.
};

/// An active entry of a reference picture list.
struct ListEntry {
    PictureIndex picture = kAbsentPicture;
    std::int32_t poc = 0;
    std::uint16_t slice = 0; ///< The first slice with these lists, counted within the picture.
    std::uint8_t list = 0;
    bool longTerm = false;
};

/// How bits enter the coded picture buffer.
struct DeliverySchedule {
    std::uint64_t bitRate = 0; ///< In bits a second.
    std::uint64_t size = 0;    ///< Of the buffer, in bits.
    bool constantRate = false; ///< Delivery never pauses.
    bool lowDelay = false;     ///< A picture may arrive after its removal time, and is then removed late.
    bool slicesOnly = false;   ///< Other units and start codes do not count.

    friend bool operator==(const DeliverySchedule&, const DeliverySchedule&) = default;
};

/// When a picture leaves the coded picture buffer. Times are in seconds since the model last started.
struct Removal {
    DeliverySchedule schedule;
    double time = 0;
    double earliestArrival = 0; ///< Of its first bit. Unused at a constant rate.
    bool restarts = false;      ///< The model starts here, with an empty buffer.
};

/// What a decoder's buffers hold while one picture is decoded.
struct PictureBuffers {
    PictureIndex picture = 0;
    int capacity = 0;              ///< In pictures, the current one included.
    std::vector<HeldPicture> held; ///< Of its layer, in decode order, without the current picture.
    /// By slice, list and index. A slice whose lists are those that were last recorded adds nothing.
    std::vector<ListEntry> lists;
    std::optional<Removal> removal; ///< Where the stream describes its coded buffer.
};

struct BufferHistory {
    std::vector<PictureBuffers> pictures; ///< In decode order.
};

} // namespace codeclens
