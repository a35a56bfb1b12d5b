#pragma once

#include "analyzer/picture_store.h"
#include "tests/support/scratch_folder.h"
#include "tests/unit/decoder/headers/bit_string.h"

// The bundled VVC sample, altered to have what no encoder would write.

namespace codeclens::test {

inline const std::filesystem::path kSamplePath = CODECLENS_SOURCE_DIR "/resources/samples/demo.266";

/// Its 432x240 pictures, of which picture 1 is the first, get a scaling window with these offsets in luma samples:
/// left, right, top and bottom.
inline std::string sampleWithScalingWindow(const std::array<int, 4>& offsets) {
    constexpr UnitIndex kSecondPps = 6;
    const std::shared_ptr<const Stream> stream = Stream::open(kSamplePath);
    const std::vector<std::uint8_t> bytes = stream->readUnit(kSecondPps);
    const std::vector<SyntaxRecord> syntax = stream->unitSyntax(kSecondPps);
    const auto flag = std::ranges::find(syntax, "pps_scaling_window_explicit_signalling_flag",
                                        [](const SyntaxRecord& record) { return record.element->name; });
    const std::size_t stopBit = 8 * bytes.size() - 1 - std::size_t(std::countr_zero(bytes.back()));
    BitString pps;
    for (std::size_t bit = 0; bit < stopBit; ++bit) {
        pps.flag(bit == flag->bitOffset || (bytes[bit / 8] >> (7 - bit % 8) & 1) != 0);
        for (std::size_t i = 0; bit == flag->bitOffset && i < offsets.size(); ++i)
            pps.se(offsets[i] / 2);
    }
    const ByteVector stored = pps.trailingBits().stored();
    const UnitEntry& unit = stream->index().units[kSecondPps];
    return readFile(kSamplePath).replace(unit.offset, unit.size, std::string(stored.begin(), stored.end()));
}

/// One byte of its first picture is changed, so that a block vector there is illegal.
inline std::filesystem::path writeSampleWithIllegalVector(const ScratchFolder& folder) {
    for (std::size_t offset = 600; offset < 700; ++offset) {
        std::string bytes = readFile(kSamplePath);
        bytes[offset] ^= 0x10;
        std::filesystem::path path = folder.write("illegal.266", bytes);
        const InspectedPicture picture = PictureStore(Stream::open(path)).decode(0, Detail::Blocks);
        if (std::ranges::any_of(picture.events->blockCopies, [](const BlockCopyRecord& c) { return c.violation; }))
            return path;
    }
    throw std::runtime_error("no change gave an illegal vector");
}

} // namespace codeclens::test
