#pragma once

#include <cstdint>

// What a stream may ask of the decoders. More is refused by name, so that no header can demand unbounded memory.

namespace codeclens::limits {

/// Level 6.3 of H.266 allows 80,216,064 luma samples, and sides of up to 25,332.
inline constexpr std::int64_t kMaxLumaSamples = 80'216'064;
inline constexpr int kMaxPictureSide = 25'332;
inline constexpr int kMaxSlicesPerPicture = 1000;
inline constexpr int kMaxTilesPerPicture = 990;
/// Bit offsets within a unit must fit 32 bits.
inline constexpr std::uint64_t kMaxUnitBytes = (std::uint64_t{1} << 29) - 1;
/// Of a picture whose syntax elements and bins are listed. Each byte makes about a dozen of both.
inline constexpr std::uint64_t kMaxTracedPictureBytes = std::uint64_t{32} << 20;
/// Rows in the syntax tree of one header unit.
inline constexpr std::uint32_t kMaxHeaderRecords = 1U << 20;

} // namespace codeclens::limits
