#include "decoder/registry.h"

#include "decoder/vvc/vvc_codec.h"

#include <array>

namespace codeclens {

std::span<const Codec* const> codecs() {
    static const std::array all{&vvc::codec()};
    return all;
}

} // namespace codeclens
