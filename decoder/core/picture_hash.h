#pragma once

#include "decoder/core/component_depths.h"

#include <optional>
#include <string_view>
#include <vector>

namespace codeclens {

/// Numbered as in the decoded picture hash SEI message.
enum class HashKind : std::uint8_t { Md5, Crc, Checksum };

/// Most significant byte first. A CRC fills 2 bytes and a checksum 4; the rest is zero.
using Digest = std::array<std::uint8_t, 16>;

struct PictureHash {
    HashKind kind = HashKind::Md5;
    int componentCount = 3;
    std::array<Digest, 3> digests{};
    std::array<std::uint32_t, 3> bitOffsets{}; ///< Of each digest, in its unit.
    std::optional<ComponentDepths> depths;     ///< Of the hashed samples, where they may differ from the frame's.
};

/// "MD5", "CRC" or "checksum".
[[nodiscard]] std::string_view hashName(HashKind kind);

/// The hash of a whole, uncropped plane, as H.274 defines it.
[[nodiscard]] Digest hashComponent(const Frame& frame, Component component, HashKind kind,
                                   std::optional<ComponentDepths> depths = {});

/// One MD5 over all planes, uncropped, at two bytes a sample whatever the bit depth, the low one first.
[[nodiscard]] Digest hashFrame(const Frame& frame);

/// The components whose samples do not have the given hash. Empty for a match.
[[nodiscard]] std::vector<Component> differingComponents(const Frame& frame, const PictureHash& expected);

} // namespace codeclens
