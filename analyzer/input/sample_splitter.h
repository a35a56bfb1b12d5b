#pragma once

#include "analyzer/input/carriage.h"
#include "analyzer/input/index_builder.h"

namespace codeclens {

/// A decoder configuration record in the file: the content of an hvcC box, or a CodecPrivate.
struct ConfigurationRecord {
    RecordKind kind = RecordKind::None;
    FileRange range;
};

/// Finds the units in the samples of MP4 and Matroska, and in their configuration records (ISO/IEC 14496-15).
class SampleSplitter {
public:
    SampleSplitter(const InputFile& file, const Codec& codec, IndexBuilder& index);

    /// Adds the records' units, and takes from them how the samples that follow are framed.
    void configure(std::span<const ConfigurationRecord> records);
    void addSample(Bytes sample, std::uint64_t fileOffset);
    /// The fewest bytes that come before a sample's first unit.
    [[nodiscard]] std::size_t prefixSize() const;

private:
    void charge(std::uint64_t bytes);
    void checkPlace(Bytes sample, std::uint64_t fileOffset);
    void addRecord(RecordKind kind, Bytes record, std::uint64_t fileOffset);
    void addDelimited(Bytes bytes, std::uint64_t fileOffset);
    void addPrefixed(Bytes sample, std::uint64_t fileOffset, std::size_t lengthSize);
    void addUnit(Bytes bytes, std::uint64_t fileOffset);

    const InputFile& file_;
    IndexBuilder& index_;
    std::uint64_t bytesRead_ = 0;
    bool placeChecked_ = false;
    bool startCodes_ = false;
    std::optional<std::size_t> lengthSize_; ///< Empty where no record tells it.
};

} // namespace codeclens
