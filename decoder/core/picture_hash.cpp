#include "decoder/core/picture_hash.h"

#include <bit>
#include <new>
#include <span>

extern "C" {
#include <libavutil/crc.h>
#include <libavutil/md5.h>
#include <libavutil/mem.h>
}

namespace codeclens {
namespace {

/// Hands over each row as bytes: one a sample, or if `wide` two, the low one first.
template <typename Consumer>
void forEachRow(const Frame& frame, Component component, bool wide, Consumer consume) {
    const Size size = frame.size(component);
    std::vector<std::uint8_t> bytes(std::size_t(size.w) * (wide ? 2 : 1));
    for (int y = 0; y < size.h; ++y) {
        const std::span row(frame.plane(component).row(y), std::size_t(size.w));
        if (!wide) {
            std::transform(row.begin(), row.end(), bytes.begin(), [](Sample s) { return std::uint8_t(s); });
        } else if constexpr (std::endian::native == std::endian::little) {
            consume(reinterpret_cast<const std::uint8_t*>(row.data()), bytes.size());
            continue;
        } else {
            for (std::size_t i = 0; i < bytes.size(); ++i)
                bytes[i] = std::uint8_t(row[i / 2] >> (i % 2 * 8));
        }
        consume(bytes.data(), bytes.size());
    }
}

Digest md5Of(const Frame& frame, std::initializer_list<Component> components, bool wide) {
    const std::unique_ptr<AVMD5, decltype(&av_free)> state(av_md5_alloc(), &av_free);
    if (!state)
        throw std::bad_alloc();
    av_md5_init(state.get());
    for (const Component component : components)
        forEachRow(frame, component, wide,
                   [&](const std::uint8_t* row, std::size_t size) { av_md5_update(state.get(), row, size); });
    Digest digest{};
    av_md5_final(state.get(), digest.data());
    return digest;
}

Digest md5(const Frame& frame, Component component, bool wide) {
    return md5Of(frame, {component}, wide);
}

Digest crc(const Frame& frame, Component component, bool wide) {
    // The standard starts at 0xFFFF and appends 16 zero bits, which equals starting at 0x1D0F and appending none.
    // libavutil keeps the register with its bytes swapped.
    std::uint32_t swapped = 0x0F1D;
    const AVCRC* table = av_crc_get_table(AV_CRC_16_CCITT);
    forEachRow(frame, component, wide,
               [&](const std::uint8_t* row, std::size_t size) { swapped = av_crc(table, swapped, row, size); });
    return {std::uint8_t(swapped), std::uint8_t(swapped >> 8)};
}

Digest checksum(const Frame& frame, Component component, bool wide) {
    const Size size = frame.size(component);
    const std::uint32_t highByteWeight = wide ? 1 : 0;
    std::uint32_t sum = 0;
    for (int y = 0; y < size.h; ++y) {
        const Sample* row = frame.plane(component).row(y);
        for (int x = 0; x < size.w; ++x) {
            const auto mask = std::uint32_t((x & 0xFF) ^ (y & 0xFF) ^ (x >> 8) ^ (y >> 8));
            const std::uint32_t sample = row[x];
            sum += ((sample & 0xFF) ^ mask) + highByteWeight * ((sample >> 8) ^ mask);
        }
    }
    return {std::uint8_t(sum >> 24), std::uint8_t(sum >> 16), std::uint8_t(sum >> 8), std::uint8_t(sum)};
}

} // namespace

std::string_view hashName(HashKind kind) {
    constexpr std::array<std::string_view, 3> kNames{"MD5", "CRC", "checksum"};
    return kNames[std::size_t(kind)];
}

Digest hashComponent(const Frame& frame, Component component, HashKind kind, std::optional<ComponentDepths> depths) {
    constexpr std::array kFunctions{&md5, &crc, &checksum};
    return kFunctions[std::size_t(kind)](frame, component,
                                         (depths ? (*depths)[component] : frame.format().bitDepth) > 8);
}

Digest hashFrame(const Frame& frame) {
    return frame.format().componentCount() == 1 ? md5Of(frame, {Luma}, true) : md5Of(frame, {Luma, Cb, Cr}, true);
}

std::vector<Component> differingComponents(const Frame& frame, const PictureHash& expected) {
    std::vector<Component> differing;
    for (int c = 0; c < std::min(expected.componentCount, frame.format().componentCount()); ++c) {
        if (hashComponent(frame, Component(c), expected.kind, expected.depths) != expected.digests[c])
            differing.push_back(Component(c));
    }
    return differing;
}

} // namespace codeclens
