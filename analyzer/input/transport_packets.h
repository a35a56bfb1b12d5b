#pragma once

#include "analyzer/input/input_file.h"
#include "analyzer/task.h"
#include "decoder/core/codec.h"

namespace codeclens {

inline constexpr std::size_t kTransportPacketSize = 188;

struct PacketGrid {
    std::uint64_t first = 0; ///< Of a sync byte.
    std::size_t stride = 0;  ///< 188, 192 with the arrival times of M2TS, or 204 with error correction.
};

/// Empty unless the file's first bytes are those of a transport stream.
std::optional<PacketGrid> findPacketGrid(const InputFile& file);

struct TransportPacket {
    std::uint64_t offset = 0;
    Bytes bytes;                ///< Valid until the next packet is read. Short if the packet is cut.
    bool afterLostSync = false; ///< It is not where the packet before it should have ended.
};

/// The packets of all PIDs, in order. Where the sync byte is lost, it finds it again.
class PacketReader {
public:
    PacketReader(const InputFile& file, PacketGrid grid, std::uint64_t end, const Task& task);

    /// Throws InputError or Cancelled.
    std::optional<TransportPacket> next();

private:
    /// From an offset on: enough to tell a sync byte by, unless the file ends.
    Bytes bytesAt(std::uint64_t offset);
    std::uint64_t findSync(std::uint64_t from);

    const InputFile& file_;
    const Task& task_;
    std::size_t stride_;
    std::uint64_t next_;
    std::uint64_t end_;
    bool lostSync_ = false;
    std::vector<std::uint8_t> chunk_;
    std::uint64_t chunkOffset_ = 0;
};

} // namespace codeclens
