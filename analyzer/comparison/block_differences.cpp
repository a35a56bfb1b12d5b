#include "analyzer/comparison/block_differences.h"

#include "analyzer/comparison/syntax_difference.h"

#include <unordered_map>

namespace codeclens::comparison {

namespace {

std::uint64_t cornerKey(const BlockRecord& block) {
    return std::uint64_t(block.area.y) << 32 | std::uint64_t(block.area.x) << 2 | std::uint64_t(block.channels);
}

/// A structure's record and all that lies below it.
std::span<const SyntaxRecord> subtreeOf(const std::vector<SyntaxRecord>& syntax, RecordIndex root) {
    if (root >= syntax.size())
        return {};
    RecordIndex end = root + 1;
    while (end < syntax.size() && syntax[end].parent != kNoRecord && syntax[end].parent >= root)
        ++end;
    return RecordRange{root, end}.of(syntax);
}

class BlockComparer {
public:
    BlockComparer(const DecidedPicture& a, const DecidedPicture& b) : a_(a), b_(b), sameCodec_(&a.codec == &b.codec) {}

    [[nodiscard]] std::optional<Decision> compare(const BlockRecord& x, const BlockRecord& y) const {
        if (x.area != y.area)
            return Decision::Partition;
        if (x.mode != y.mode || x.skip != y.skip)
            return Decision::Mode;
        if (!sameIntra(x.lumaIntra, y.lumaIntra) || !sameIntra(x.chromaIntra, y.chromaIntra) ||
            !std::ranges::equal(x.motion.of(a_.events.motion), y.motion.of(b_.events.motion),
                                [this](const MotionRecord& p, const MotionRecord& q) { return sameMotion(p, q); }))
            return Decision::Prediction;
        if (!sameCodec_)
            return std::nullopt;
        if (x.tools != y.tools)
            return Decision::Tools;
        if (x.qp != y.qp)
            return Decision::Qp;
        if (!std::ranges::equal(x.transforms.of(a_.events.transforms), y.transforms.of(b_.events.transforms),
                                sameTransform))
            return Decision::Residual;
        if (a_.events.detail == Detail::Bins && b_.events.detail == Detail::Bins &&
            !readAlike(subtreeOf(a_.events.syntax, x.syntax), subtreeOf(b_.events.syntax, y.syntax)))
            return Decision::Syntax;
        return std::nullopt;
    }

private:
    [[nodiscard]] bool sameIntra(const IntraPrediction& x, const IntraPrediction& y) const {
        return x.kind == y.kind && (sameCodec_ ? x.mode == y.mode : std::abs(x.degrees - y.degrees) < 1);
    }

    /// By what it points at, since the two streams' lists and units can differ.
    [[nodiscard]] bool sameMotion(const MotionRecord& x, const MotionRecord& y) const {
        const auto targetOf = [](const MotionRecord& record, int list, const DecidedPicture& picture) {
            if (record.motion.reference[list] < 0)
                return std::optional<std::array<double, 3>>();
            const double units = picture.codec.motionUnitsPerSample;
            const Point vector = record.motion.vector[list];
            return std::optional(std::array{vector.x / units, vector.y / units,
                                            double(record.referencePoc[list]) - picture.summary.poc});
        };
        return x.area == y.area && targetOf(x, 0, a_) == targetOf(y, 0, b_) && targetOf(x, 1, a_) == targetOf(y, 1, b_);
    }

    static bool sameTransform(const TransformRecord& x, const TransformRecord& y) {
        return x.area == y.area && x.component == y.component && x.coded == y.coded && x.qp == y.qp &&
               x.nonZeroLevels == y.nonZeroLevels && x.transform == y.transform;
    }

    const DecidedPicture& a_;
    const DecidedPicture& b_;
    bool sameCodec_;
};

} // namespace

std::string_view nameOf(Decision decision) {
    constexpr std::array kNames{"partition", "mode", "prediction", "tools", "qp", "residual", "syntax"};
    return kNames.at(std::size_t(decision));
}

std::optional<std::vector<BlockDifference>> blockDifferences(const DecidedPicture& a, const DecidedPicture& b) {
    if (a.summary.outputWindow != b.summary.outputWindow)
        return std::nullopt;
    std::unordered_map<std::uint64_t, const BlockRecord*> byCorner;
    byCorner.reserve(b.events.blocks.size());
    for (const BlockRecord& block : b.events.blocks)
        byCorner.emplace(cornerKey(block), &block);

    const BlockComparer comparer(a, b);
    std::vector<BlockDifference> differences;
    for (RecordIndex i = 0; i < a.events.blocks.size(); ++i) {
        const BlockRecord& block = a.events.blocks[i];
        const auto other = byCorner.find(cornerKey(block));
        const std::optional<Decision> decision =
            other == byCorner.end() ? Decision::Partition : comparer.compare(block, *other->second);
        if (decision)
            differences.push_back({i, block.area, block.channels, *decision});
    }
    return differences;
}

} // namespace codeclens::comparison
