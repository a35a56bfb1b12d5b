#include "analyzer/input/transport_packets.h"

#include <cstring>
#include <map>
#include <utility>

namespace codeclens {

namespace {

constexpr std::uint8_t kSyncByte = 0x47;
constexpr std::size_t kM2tsStride = 192;
constexpr std::array<std::size_t, 3> kStrides{kTransportPacketSize, kM2tsStride, 204};
constexpr std::size_t kChunkSize = std::size_t{256} << 10;
constexpr std::size_t kLookAhead = 1024;

bool isPacketHeader(Bytes bytes, std::size_t at) {
    return at + 3 < bytes.size() && bytes[at] == kSyncByte && (bytes[at + 3] & 0x30) != 0;
}

bool hasPackets(Bytes bytes, std::size_t first, std::size_t stride, std::size_t count) {
    for (std::size_t i = 0; i < count; ++i)
        if (!isPacketHeader(bytes, first + i * stride))
            return false;
    return true;
}

/// Like hasPackets. But the slow bytes of an M2TS arrival time can pass for sync bytes, just before the real ones.
bool beginsPackets(Bytes bytes, std::size_t first, std::size_t stride, std::size_t count) {
    return hasPackets(bytes, first, stride, count) &&
           !(stride == kM2tsStride &&
             (hasPackets(bytes, first + 3, stride, count) || hasPackets(bytes, first + 4, stride, count)));
}

/// Whether the packets of some PID count up. Text and small, repeated pictures can have sync bytes, but not this.
bool countsUp(Bytes bytes, std::size_t first, std::size_t stride) {
    std::map<unsigned, unsigned> counters;
    int steps = 0;
    int packets = 0;
    for (std::size_t at = first; isPacketHeader(bytes, at); at += stride, ++packets) {
        const unsigned pid = (bytes[at + 1] & 0x1F) << 8 | bytes[at + 2];
        const bool beginsTable = pid == 0 && (bytes[at + 1] & 0x40) != 0 && at + 6 < bytes.size() && bytes[at + 5] == 0;
        if (beginsTable && (bytes[at + 6] & 0xF0) == 0xB0)
            return true; // A program association table is as good.
        const unsigned counter = bytes[at + 3] & 0xF;
        const auto [known, added] = counters.try_emplace(pid, counter);
        steps += !added && (std::exchange(known->second, counter) + 1) % 16 == counter ? 1 : 0;
    }
    return steps >= 3 && 4 * steps >= packets;
}

} // namespace

std::optional<PacketGrid> findPacketGrid(const InputFile& file) {
    constexpr std::size_t kMostJunk = std::size_t{64} << 10;
    constexpr std::size_t kFewestPackets = 3;
    constexpr std::size_t kExamined = std::size_t{32} << 10;
    const std::vector<std::uint8_t> head = file.read(0, kMostJunk + kExamined);
    for (std::size_t first = 0; first < std::min(head.size(), kMostJunk); ++first) {
        const Bytes bytes = Bytes(head).subspan(first, std::min(kExamined, head.size() - first));
        for (const std::size_t stride : kStrides)
            if (beginsPackets(bytes, 0, stride, kFewestPackets) && countsUp(bytes, 0, stride))
                return PacketGrid{first, stride};
    }
    return std::nullopt;
}

PacketReader::PacketReader(const InputFile& file, PacketGrid grid, std::uint64_t end, const Task& task)
    : file_(file), task_(task), stride_(grid.stride), next_(grid.first), end_(std::min(end, file.size())) {}

std::optional<TransportPacket> PacketReader::next() {
    if (next_ >= end_)
        return std::nullopt;
    const std::uint64_t offset = next_;
    const Bytes ahead = bytesAt(offset);
    const bool lost = stride_ < ahead.size() && ahead[stride_] != kSyncByte;
    // If bytes are missing, the next packet begins within this one.
    next_ = lost ? findSync(offset + 1) : offset + stride_;
    const std::uint64_t size = std::min({std::uint64_t{kTransportPacketSize}, next_ - offset, end_ - offset});
    return TransportPacket{offset, bytesAt(offset).first(size), std::exchange(lostSync_, lost)};
}

Bytes PacketReader::bytesAt(std::uint64_t offset) {
    if (offset < chunkOffset_ || std::min(offset + kLookAhead, end_) > chunkOffset_ + chunk_.size()) {
        task_.advance(offset, file_.size());
        chunkOffset_ = offset;
        chunk_.resize(std::min<std::uint64_t>(kChunkSize, end_ - offset));
        file_.readAll(offset, chunk_);
    }
    return Bytes(chunk_).subspan(offset - chunkOffset_);
}

std::uint64_t PacketReader::findSync(std::uint64_t from) {
    constexpr std::uint64_t kConfirmingPackets = 3;
    while (from < end_) {
        const Bytes bytes = bytesAt(from);
        const std::uint64_t wholePackets = (end_ - from + stride_ - kTransportPacketSize) / stride_;
        if (wholePackets > 0 && beginsPackets(bytes, 0, stride_, std::min(kConfirmingPackets, wholePackets)))
            return from;
        const void* found = std::memchr(bytes.data() + 1, kSyncByte, bytes.size() - 1);
        from += found != nullptr ? std::size_t(static_cast<const std::uint8_t*>(found) - bytes.data()) : bytes.size();
    }
    return end_;
}

} // namespace codeclens
