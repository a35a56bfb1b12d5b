#pragma once

#include "decoder/core/records.h"

namespace codeclens {

constexpr SplitSet setOf(std::initializer_list<SplitMode> modes) {
    SplitSet set;
    for (const SplitMode mode : modes)
        set.add(mode);
    return set;
}

constexpr SplitSet operator|(SplitSet a, SplitSet b) {
    return {std::uint8_t(a.mask | b.mask)};
}

inline constexpr SplitSet kUnsplit = setOf({SplitMode::None});
inline constexpr SplitSet kQt = setOf({SplitMode::Quad});
inline constexpr SplitSet kBtH = setOf({SplitMode::BinaryHorizontal});
inline constexpr SplitSet kBtV = setOf({SplitMode::BinaryVertical});
inline constexpr SplitSet kBt = kBtH | kBtV;

inline constexpr Rule kCrossesEdge{"picture-edge", "the node reaches beyond the picture"};

/// The splits that remain to a node as rules are applied. With `kRecorded`, it lists each rule that fires.
template <bool kRecorded>
class Verdict {
public:
    Verdict(SplitSet modesOfCodec, std::vector<PrunedSplit>* pruned) : allowed_(modesOfCodec), pruned_(pruned) {}

    [[nodiscard]] SplitSet allowed() const { return allowed_; }

    void forbid(SplitSet modes, bool applies, const Rule& rule, int first = 0, int second = 0, int third = 0) {
        allowed_.mask &= ~(applies ? modes.mask : 0);
        if (!kRecorded || !applies)
            return;
        const RuleHit hit{&rule, {std::int16_t(first), std::int16_t(second), std::int16_t(third)}};
        for (int mode = 0; mode <= int(SplitMode::ExtendedQuadVertical); ++mode)
            if (modes.has(SplitMode(mode)))
                pruned_->push_back({SplitMode(mode), hit});
    }

private:
    SplitSet allowed_;
    std::vector<PrunedSplit>* pruned_;
};

} // namespace codeclens
