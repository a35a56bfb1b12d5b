#pragma once

#include "analyzer/input/container_summary.h"
#include "analyzer/input/payload_map.h"
#include "analyzer/input/transport_packets.h"

#include <deque>

namespace codeclens {

/// The byte stream in the PES packets of one PID (ITU-T H.222.0). libavformat would deliver the same bytes, but not
/// tell where each of them lies, nor where packets are missing.
class TransportPayload {
public:
    // Positions count in the payload.
    struct Stamp {
        std::uint64_t position = 0;
        Timestamps times;
    };
    struct Fault {
        std::uint64_t position = 0;
        Severity severity = Severity::Error;
        std::string message;
    };

    TransportPayload(const InputFile& file, PacketGrid grid, unsigned pid, std::uint64_t fileEnd, const Task& task);

    /// A ByteSource. It follows the packets as far as it needs to.
    std::size_t read(std::uint64_t position, std::span<std::uint8_t> into);
    [[nodiscard]] bool scrambled() const { return scrambled_; }

    PayloadMap map;
    std::deque<Stamp> stamps; ///< For the reader to take.
    std::vector<Fault> faults;

private:
    enum class Phase : std::uint8_t { Skipping, Header, Data };

    void addPacket(const TransportPacket& packet);
    bool checkContinuity(const TransportPacket& packet, std::size_t payloadStart);
    Bytes takeHeader(Bytes payload);
    void readHeader();
    std::int64_t unwrap(Bytes field);
    void refuseScrambled();
    void report(Severity severity, std::string message);

    const InputFile& file_;
    PacketReader packets_;
    unsigned pid_;
    Phase phase_ = Phase::Skipping;
    std::vector<std::uint8_t> header_;    ///< Of the PES packet; it can span transport packets.
    std::optional<std::size_t> dataLeft_; ///< Where the PES packet states its length.
    std::optional<unsigned> counter_;
    FileRange lastPayload_;
    std::optional<std::int64_t> lastTime_;
    bool scrambled_ = false;
};

} // namespace codeclens
