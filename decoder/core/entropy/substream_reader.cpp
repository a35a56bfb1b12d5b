#include "decoder/core/entropy/substream_reader.h"

#include <fmt/core.h>

namespace codeclens {

void SubstreamReader::begin(RecordIndex firstCtu) {
    firstCtu_ = firstCtu;
    startDecoderAt(next_);
}

void SubstreamReader::startDecoderAt(std::size_t byte) {
    if (!decoder_.start(payload(), byte))
        throw StreamError("the arithmetic decoder starts with an illegal offset");
}

std::size_t SubstreamReader::byteAfter(const Element& terminator) const {
    // The last bit that the decoder read is a one, and zeros follow up to the byte's end.
    const std::uint64_t lastBit = decoder_.bitsRead() - 1;
    const unsigned stopBit = 0x80U >> (lastBit % 8);
    if (lastBit / 8 >= payload().size() || (payload()[lastBit / 8] & (2 * stopBit - 1)) != stopBit)
        throw StreamError(fmt::format("the alignment bits after {} are wrong", terminator.name));
    return lastBit / 8 + 1;
}

void SubstreamReader::end(const Element& terminator, RecordIndex endCtu) {
    SubstreamRecord record{layout_.unit, {firstCtu_, endCtu}, std::uint32_t(rbsp_.storedBit(next_ * 8) / 8)};
    next_ = byteAfter(terminator);
    record.bytes = std::uint32_t(rbsp_.storedBit(next_ * 8 - 1) / 8 + 1) - record.byteOffset;
    const std::size_t index = count_++;
    if (index < layout_.substreamSizes.size()) {
        record.signalledBytes = layout_.substreamSizes[index];
        record.entryPointBits = layout_.bitsOfEachSize + (index == 0 ? layout_.bitsOfAllSizes : 0);
    }
    if (events_.detail != Detail::None)
        events_.substreams.push_back(record);
    // Substreams are found by decoding, so a wrong entry point does no harm here, but would in a parallel decoder.
    if (record.signalledBytes && *record.signalledBytes != record.bytes)
        report(Severity::Warning, fmt::format("substream {} has {} bytes, but its entry point offset says {}", index,
                                              record.bytes, *record.signalledBytes));
}

void SubstreamReader::checkTrailingData(Severity severity) {
    const Bytes rest = payload().subspan(next_);
    if (std::any_of(rest.begin(), rest.end(), [](std::uint8_t byte) { return byte != 0; }))
        report(severity, fmt::format("{} bytes of unexpected data follow the slice's last CTU", rest.size()));
}

void SubstreamReader::report(Severity severity, std::string message) {
    const std::uint64_t bit = std::min<std::uint64_t>(decoder_.position(), payload().size() * 8 - 1);
    events_.diagnostics.push_back({.severity = severity,
                                   .message = std::move(message),
                                   .unit = layout_.unit,
                                   .bitOffset = rbsp_.storedBit(bit),
                                   .area = currentArea});
}

} // namespace codeclens
