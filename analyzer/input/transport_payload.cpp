#include "analyzer/input/transport_payload.h"

#include "analyzer/input/byte_cursor.h"

#include <fmt/core.h>

#include <utility>

namespace codeclens {

namespace {

constexpr std::size_t kPacketHeaderSize = 4;
constexpr std::size_t kFixedPesHeaderSize = 9;
constexpr std::size_t kMostFaults = 10'000;

struct PacketHeader {
    explicit PacketHeader(Bytes packet)
        : pid((packet[1] & 0x1FU) << 8 | packet[2]), counter(packet[3] & 0xFU), damaged((packet[1] & 0x80) != 0),
          startsPes((packet[1] & 0x40) != 0), scrambled((packet[3] & 0xC0) != 0), hasPayload((packet[3] & 0x10) != 0) {
        if ((packet[3] & 0x20) == 0)
            return;
        payloadStart = std::min<std::size_t>(kPacketHeaderSize + 1 + packet[4], packet.size());
        discontinuity = payloadStart > 5 && (packet[5] & 0x80) != 0;
    }

    unsigned pid;
    unsigned counter;
    bool damaged;
    bool startsPes;
    bool scrambled;
    bool hasPayload;
    bool discontinuity = false;
    std::size_t payloadStart = kPacketHeaderSize;
};

} // namespace

TransportPayload::TransportPayload(const InputFile& file, PacketGrid grid, unsigned pid, std::uint64_t fileEnd,
                                   const Task& task)
    : file_(file), packets_(file, grid, fileEnd, task), pid_(pid) {}

std::size_t TransportPayload::read(std::uint64_t position, std::span<std::uint8_t> into) {
    while (map.size() < position + into.size()) {
        const std::optional<TransportPacket> packet = packets_.next();
        if (!packet)
            break;
        addPacket(*packet);
    }
    into = into.first(std::min<std::uint64_t>(into.size(), map.size() - position));
    if (map.readSome(file_, position, into) < into.size())
        file_.refuseShortRead();
    return into.size();
}

void TransportPayload::addPacket(const TransportPacket& packet) {
    // If this has cost the track a packet, the counter shows it.
    if (packet.afterLostSync)
        report(Severity::Warning,
               fmt::format("the transport stream loses its sync byte, and finds it again at byte {}", packet.offset));
    if (packet.bytes.size() <= kPacketHeaderSize)
        return;
    const PacketHeader header(packet.bytes);
    if (header.pid != pid_)
        return;
    if (header.discontinuity && !header.hasPayload)
        counter_.reset();
    if (!header.hasPayload || !checkContinuity(packet, header.payloadStart))
        return;
    if (packet.bytes.size() < kTransportPacketSize)
        report(Severity::Error, fmt::format("the transport packet at byte {} is cut short", packet.offset));
    if (header.damaged)
        report(Severity::Error, fmt::format("the transport packet at byte {} is marked as damaged", packet.offset));
    if (header.scrambled) {
        if (!header.damaged)
            refuseScrambled();
        return;
    }
    if (header.startsPes) {
        phase_ = Phase::Header;
        header_.clear();
    }
    Bytes data = packet.bytes.subspan(header.payloadStart);
    if (phase_ == Phase::Header)
        data = takeHeader(data);
    if (phase_ != Phase::Data)
        return;
    const std::uint64_t offset = packet.offset + packet.bytes.size() - data.size();
    // Some muxers fill the last packet up. Others state too short a length, so it counts only if filling follows.
    if (dataLeft_ && *dataLeft_ >= data.size())
        *dataLeft_ -= data.size();
    else if (dataLeft_ && std::ranges::count(data.subspan(*dataLeft_), 0xFF) == std::ssize(data.subspan(*dataLeft_)))
        data = data.first(std::exchange(*dataLeft_, 0));
    else
        dataLeft_.reset();
    map.append(offset, std::uint8_t(data.size()));
}

/// False for a packet that is sent twice, as the standard allows.
bool TransportPayload::checkContinuity(const TransportPacket& packet, std::size_t payloadStart) {
    const PacketHeader header(packet.bytes);
    const Bytes payload = packet.bytes.subspan(payloadStart);
    const std::optional<unsigned> before = std::exchange(counter_, header.counter);
    const FileRange last = std::exchange(lastPayload_, {packet.offset + payloadStart, payload.size()});
    if (before == header.counter && std::ranges::equal(payload, file_.read(last.offset, last.size)))
        return false;
    if (!before || header.discontinuity || (*before + 1) % 16 == header.counter)
        return true;
    // Between PES packets, streams may just have been joined. And a counter that stands still is a muxer's fault.
    const bool certain = !header.startsPes && before != header.counter && phase_ != Phase::Skipping;
    report(certain ? Severity::Error : Severity::Warning,
           fmt::format("transport packets {} missing before byte {}: the continuity counter goes from {} to {}",
                       certain ? "are" : "may be", packet.offset, *before, header.counter));
    return true;
}

/// Returns what follows the header.
Bytes TransportPayload::takeHeader(Bytes payload) {
    const auto wanted = [this] {
        return kFixedPesHeaderSize + (header_.size() < kFixedPesHeaderSize ? 0 : header_[8]);
    };
    while (!payload.empty() && header_.size() < wanted()) {
        header_.push_back(payload.front());
        payload = payload.subspan(1);
    }
    if (header_.size() == wanted())
        readHeader();
    return payload;
}

void TransportPayload::readHeader() {
    constexpr std::uint64_t kPaddingStream = 0xBE;
    phase_ = Phase::Skipping;
    ByteCursor in(header_);
    const bool hasPrefix = in.number(3) == 1;
    if (in.number(1) == kPaddingStream && hasPrefix)
        return;
    const std::size_t length = in.number(2);
    const std::size_t counted = header_.size() - in.position();
    const std::uint64_t flags = in.number(3) >> 8;
    if (!hasPrefix || flags >> 14 != 2) {
        report(Severity::Error, fmt::format("the PES header before byte {} is damaged, and its packet was skipped",
                                            lastPayload_.offset + lastPayload_.size));
        return;
    }
    if ((flags & 0x3000) != 0) {
        refuseScrambled();
        return;
    }
    phase_ = Phase::Data;
    dataLeft_ = length >= counted ? std::optional(length - counted) : std::nullopt;
    constexpr std::size_t kTimeSize = 5;
    if ((flags & 0x80) == 0 || in.left() < kTimeSize)
        return;
    const std::int64_t presentation = unwrap(in.take(kTimeSize));
    const bool hasDecode = (flags & 0x40) != 0 && in.left() >= kTimeSize;
    stamps.push_back({map.size(), {presentation, hasDecode ? unwrap(in.take(kTimeSize)) : presentation}});
}

/// A timestamp has 33 bits, which last for 26 hours. Of all that it can mean, this is the nearest to the last one.
std::int64_t TransportPayload::unwrap(Bytes field) {
    constexpr std::int64_t kPeriod = std::int64_t{1} << 33;
    const std::uint64_t bits = ByteCursor(field).number(field.size());
    const auto stored = std::int64_t((bits >> 33 & 7) << 30 | (bits >> 17 & 0x7FFF) << 15 | (bits >> 1 & 0x7FFF));
    const std::int64_t last = lastTime_.value_or(stored);
    lastTime_ = last + ((stored - last + kPeriod / 2) & (kPeriod - 1)) - kPeriod / 2;
    return *lastTime_;
}

void TransportPayload::refuseScrambled() {
    phase_ = Phase::Skipping;
    if (!std::exchange(scrambled_, true))
        report(Severity::Unsupported,
               fmt::format("packets are encrypted (scrambled) from byte {} on, and were skipped", lastPayload_.offset));
}

void TransportPayload::report(Severity severity, std::string message) {
    if (faults.size() < kMostFaults)
        faults.push_back({map.size(), severity, std::move(message)});
    else if (faults.size() == kMostFaults)
        faults.push_back({map.size(), severity, "further faults of the transport stream are not listed"});
    else
        faults.back().severity = std::max(faults.back().severity, severity);
}

} // namespace codeclens
