#include "analyzer/input/sample_splitter.h"

#include "analyzer/input/byte_cursor.h"

#include <fmt/core.h>

#include <bit>
#include <utility>

namespace codeclens {

namespace {

constexpr std::uint64_t kLargestRecord = std::uint64_t{16} << 20;
constexpr std::size_t kUsualLengthSize = 4;

bool beginsWithStartCode(Bytes bytes) {
    const std::uint64_t head = ByteCursor(bytes).number(4);
    return bytes.size() > 4 && (head == 1 || head >> 8 == 1);
}

/// Whether lengths of the usual size lead exactly to the sample's end.
bool hasLengths(Bytes sample) {
    ByteCursor in(sample);
    while (in.left() > 0)
        in.skip(in.number(kUsualLengthSize));
    return !in.overran();
}

/// From ols_idx to avg_frame_rate of a VvcDecoderConfigurationRecord.
void skipProfileTierLevel(ByteCursor& in) {
    const std::uint64_t sublayers = in.number(2) >> 4 & 7;
    in.skip(1);
    const std::uint64_t constraintBytes = in.number(1) & 0x3F;
    in.skip(2 + std::max<std::uint64_t>(constraintBytes, 1));
    if (sublayers > 1)
        in.skip(std::popcount(in.number(1) >> (9 - sublayers))); // A level for each sublayer that has a flag.
    in.skip(4 * in.number(1) + 6);
}

/// Moves to the record's arrays of units.
std::size_t readLengthSize(ByteCursor& in, RecordKind kind) {
    if (kind != RecordKind::VvcC) {
        in.skip(kind == RecordKind::HvcC ? 21 : 4);
        return (in.number(1) & 3) + 1;
    }
    // The record begins with five ones. In MP4 a version and flags come first, and some muxers copy those to Matroska.
    std::uint64_t first = in.number(1);
    if (first == 0) {
        in.skip(3);
        first = in.number(1);
    }
    if ((first & 1) != 0)
        skipProfileTierLevel(in);
    return (first >> 1 & 3) + 1;
}

std::uint64_t readArraySize(ByteCursor& in, RecordKind kind) {
    constexpr std::uint64_t kOperatingPoint = 12;
    constexpr std::uint64_t kDecodingCapability = 13;
    const std::uint64_t type = in.number(1) & 0x1F;
    const bool single = kind == RecordKind::VvcC && (type == kOperatingPoint || type == kDecodingCapability);
    return single ? 1 : in.number(2);
}

} // namespace

SampleSplitter::SampleSplitter(const InputFile& file, const Codec& codec, IndexBuilder& index)
    : file_(file), index_(index) {
    const Carriage* carriage = carriageOf(codec.description().id);
    startCodes_ = carriage != nullptr && carriage->startCodes;
}

void SampleSplitter::configure(std::span<const ConfigurationRecord> records) {
    lengthSize_.reset();
    for (const ConfigurationRecord& record : records) {
        const std::vector<std::uint8_t> bytes =
            file_.read(record.range.offset, std::min(record.range.size, kLargestRecord));
        charge(bytes.size());
        if (beginsWithStartCode(bytes))
            addDelimited(bytes, record.range.offset);
        else if (!bytes.empty() && record.kind != RecordKind::None)
            addRecord(record.kind, bytes, record.range.offset);
    }
}

void SampleSplitter::addRecord(RecordKind kind, Bytes record, std::uint64_t fileOffset) {
    ByteCursor in(record);
    const auto takeUnit = [&] {
        const std::uint64_t length = in.number(2);
        const std::uint64_t offset = fileOffset + in.position();
        return std::pair(in.take(length), offset);
    };
    if (kind == RecordKind::Av3c) {
        in.skip(1);
        const auto [header, offset] = takeUnit();
        if (beginsWithStartCode(header))
            addDelimited(header, offset);
    } else {
        const std::size_t lengthSize = readLengthSize(in, kind);
        if (!in.overran() && !lengthSize_)
            lengthSize_ = lengthSize;
        for (std::uint64_t arrays = in.number(1); arrays > 0 && !in.overran(); --arrays) {
            for (std::uint64_t units = readArraySize(in, kind); units > 0 && !in.overran(); --units) {
                const auto [unit, offset] = takeUnit();
                addUnit(unit, offset);
            }
        }
    }
    // If a parameter set is lost by this, the slices that need it say so.
    if (in.overran())
        index_.report(Severity::Warning, index_.unitCount(),
                      fmt::format("the decoder configuration at byte {} is cut short", fileOffset));
}

/// An index can name the same bytes again and again. Only a configuration is rightly read more than once.
void SampleSplitter::charge(std::uint64_t bytes) {
    constexpr std::uint64_t kLeastCharge = 16;
    constexpr std::uint64_t kAllowance = std::uint64_t{16} << 20;
    bytesRead_ += std::max(bytes, kLeastCharge);
    if (bytesRead_ > 2 * file_.size() + kAllowance)
        file_.refuse("cannot be opened: its samples overlap, and add up to more than twice its size");
}

/// libavformat does not say which byte a packet's position means, and units are read again from there.
void SampleSplitter::checkPlace(Bytes sample, std::uint64_t fileOffset) {
    const std::size_t stripped = std::min(sample.size(), prefixSize());
    if (!std::ranges::equal(sample.subspan(stripped), file_.read(fileOffset + stripped, sample.size() - stripped)))
        index_.report(Severity::Error, index_.unitCount(),
                      fmt::format("the first sample is not at byte {}, where libavformat puts it", fileOffset));
}

void SampleSplitter::addSample(Bytes sample, std::uint64_t fileOffset) {
    charge(sample.size());
    if (!std::exchange(placeChecked_, true))
        checkPlace(sample, fileOffset);
    if (startCodes_ || (!lengthSize_ && beginsWithStartCode(sample) && !hasLengths(sample)))
        addDelimited(sample, fileOffset);
    else
        addPrefixed(sample, fileOffset, lengthSize_.value_or(kUsualLengthSize));
}

std::size_t SampleSplitter::prefixSize() const {
    constexpr std::size_t kStartCodeSize = 3;
    return startCodes_ ? kStartCodeSize : lengthSize_.value_or(kStartCodeSize);
}

void SampleSplitter::addDelimited(Bytes bytes, std::uint64_t fileOffset) {
    const UnitIndex first = index_.unitCount();
    AnnexBScanner scanner(bytes);
    while (const std::optional<ScannedUnit> unit = scanner.next())
        index_.addUnit({fileOffset + unit->offset, unit->bytes, unit->clipped});
    index_.reportJunk(scanner, first);
}

void SampleSplitter::addPrefixed(Bytes sample, std::uint64_t fileOffset, std::size_t lengthSize) {
    ByteCursor in(sample);
    while (in.left() > 0) {
        const std::uint64_t lengthOffset = fileOffset + in.position();
        const std::uint64_t length = in.number(lengthSize);
        if (length > in.left())
            index_.report(Severity::Error, index_.unitCount(),
                          fmt::format("the length at byte {} is {}, but only {} bytes of its sample follow",
                                      lengthOffset, length, in.left()));
        addUnit(in.take(length), lengthOffset + lengthSize);
    }
}

void SampleSplitter::addUnit(Bytes bytes, std::uint64_t fileOffset) {
    // No unit ends with a zero byte, but muxers leave the padding of a byte stream on them.
    while (!bytes.empty() && bytes.back() == 0)
        bytes = bytes.first(bytes.size() - 1);
    if (!bytes.empty())
        index_.addUnit({fileOffset, bytes.first(std::min<std::uint64_t>(bytes.size(), limits::kMaxUnitBytes)),
                        bytes.size() > limits::kMaxUnitBytes});
}

} // namespace codeclens
