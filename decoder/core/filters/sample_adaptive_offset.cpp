#include "decoder/core/filters/sample_adaptive_offset.h"

namespace codeclens {

FilterRecord describeSao(const Term& filter, Component c, const SaoParameters& sao) {
    static constexpr auto kNames = std::to_array<std::string_view>(
        {"off", "band", "edge, horizontal", "edge, vertical", "edge, 135 degrees", "edge, 45 degrees"});
    static constexpr Element kType{"sao", "How samples are classified for their offsets.", kNames};
    FilterRecord record{&filter, &kType, c};
    if (sao.type == SaoParameters::Type::Off)
        return record;
    const bool band = sao.type == SaoParameters::Type::Band;
    record.choice = band ? 1 : 2 + sao.bandOrDirection;
    record.pattern = band ? "from band {4}, offsets {0} {1} {2} {3}" : "offsets {0} {1} {2} {3}";
    record.parameters = {sao.offsets[0], sao.offsets[1], sao.offsets[2], sao.offsets[3], sao.bandOrDirection};
    return record;
}

void SaoBlock::restore(const Rect& part) const {
    if (const Rect inside = part.intersected({0, 0, target.size.w, target.size.h}); !inside.empty())
        copyBlock(source.from(inside.origin()), target.samples.from(inside.origin()), inside.size());
}

} // namespace codeclens
