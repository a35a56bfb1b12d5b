#include "decoder/registry.h"

#include "decoder/avs3/avs3_codec.h"
#include "decoder/hevc/hevc_codec.h"
#include "decoder/vvc/vvc_codec.h"

#include <array>

namespace codeclens {

std::span<const Codec* const> codecs() {
    static const std::array all{&vvc::codec(), &hevc::codec(), &avs3::codec()};
    return all;
}

} // namespace codeclens
