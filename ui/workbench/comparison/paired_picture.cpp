#include "ui/workbench/comparison/paired_picture.h"

#include "analyzer/naming.h"
#include "ui/api/text.h"
#include "ui/api/theme.h"
#include "ui/picture/picture_view.h"
#include "ui/workbench/comparison/comparison_page.h"

namespace codeclens::ui {

namespace {

using comparison::BlockDifference;

std::span<const BlockDifference> differingBlocksOf(const PairedPicture* paired, const ShownPicture& side) {
    if (!paired || !paired->blocksOfA)
        return {};
    return paired->b.get() == &side ? *paired->blocksOfB : *paired->blocksOfA;
}

void paintDecisions(const Canvas& canvas, std::span<const BlockDifference> differences) {
    for (const BlockDifference& difference : differences) {
        const BlockRecord& block = canvas.picture.events().blocks[difference.block];
        if (inTree(block, canvas.tree()) && canvas.shows(block.area))
            canvas.fill(block.area, withAlpha(categoryColour(int(difference.decision)), 110));
    }
}

Legend decisionLegend(std::span<const BlockDifference> differences) {
    Legend legend;
    for (int i = 0; i < comparison::kDecisionCount; ++i) {
        const auto decision = comparison::Decision(i);
        if (std::ranges::find(differences, decision, &BlockDifference::decision) != differences.end())
            legend.push_back({LegendEntry::Mark::Patch, categoryColour(i), toQString(nameOf(decision))});
    }
    return legend.empty() ? Legend{{LegendEntry::Mark::None, {}, "nothing"}} : legend;
}

QString blockPredictionText(const ShownPicture& picture, const BlockRecord& block) {
    QStringList parts{toQString(describe(block.lumaIntra))};
    if (block.chromaIntra.kind != IntraPrediction::Kind::None)
        parts.append("chroma " + toQString(describe(block.chromaIntra)));
    const std::span<const MotionRecord> motion = block.motion.of(picture.events().motion);
    for (int list = 0; list < 2 && !motion.empty(); ++list) {
        if (motion.front().motion.reference[list] >= 0)
            parts.append(vectorText(motion.front().motion.vector[list], picture.codec().motionUnitsPerSample) +
                         QString(" POC %1").arg(motion.front().referencePoc[list]));
    }
    parts.append(motion.size() > 1 ? QString("first of %1 parts").arg(motion.size()) : QString());
    return dotted(parts);
}

} // namespace

PairedPicture pairPicture(const comparison::StreamPair& pair, const std::shared_ptr<const ShownPicture>& ofA,
                          const Task& task) {
    const std::optional<PictureIndex> partner = pair.partnerOf(ofA->index());
    if (!partner)
        return {};
    const InspectedPicture a = inspectedOf(ofA);
    const InspectedPicture b = pair.b.store->decode(*partner, a.events->detail, task);
    return {std::make_shared<ShownPicture>(pair.b.stream, b), pair.samplesOf(a, b), pair.blocksOf(a, b),
            comparison::StreamPair{pair.b, pair.a}.blocksOf(b, a)};
}

PairOverlays::PairOverlays(PictureView& view, const std::function<const PairedPicture*(const ShownPicture&)>& paired)
    : view_(view), decisions_{.name = "decisions", .title = "Differs in", .layer = Overlay::Layer::Fills},
      difference_{.name = "difference", .title = "Difference", .layer = Overlay::Layer::Fills} {
    decisions_.paint = [paired](Canvas& canvas) {
        paintDecisions(canvas, differingBlocksOf(paired(canvas.picture), canvas.picture));
    };
    decisions_.legend = [paired](const ShownPicture& a) { return decisionLegend(differingBlocksOf(paired(a), a)); };
    const auto samplesAt = [paired](const ShownPicture& a) {
        const PairedPicture* found = paired(a);
        return found && found->samples ? &*found->samples : nullptr;
    };
    difference_.paint = [this, samplesAt](Canvas& canvas) {
        if (const comparison::SamplePair* samples = samplesAt(canvas.picture))
            image_.paint(canvas, *samples, displayedPlane(view_.display(), samples->format()));
    };
    difference_.legend = [samplesAt](const ShownPicture& a) {
        const comparison::SamplePair* samples = samplesAt(a);
        return samples ? signedDifferenceLegend("A", samples->format().bitDepth)
                       : Legend{{LegendEntry::Mark::None, {}, "not available; this is A"}};
    };
    difference_.readout = [samplesAt](const ShownPicture& a, Point position) {
        const comparison::SamplePair* samples = samplesAt(a);
        return samples ? theirSamplesText("B:", *samples, position) : QString();
    };
}

void PairOverlays::show(bool decisions, bool difference) {
    view_.showToolOverlay(difference_, difference);
    view_.showToolOverlay(decisions_, decisions);
}

QStringList blockDecisionNames() {
    return {"Block", "Mode", "Prediction", "Tools", "Residual", "Bits"};
}

QStringList blockDecisionTexts(const ShownPicture* picture, RecordIndex index) {
    if (!picture || index == kNoRecord)
        return {};
    const BlockRecord& block = picture->events().blocks[index];
    QStringList tools;
    for (const std::string_view tool : toolsOf(block, picture->codec()))
        tools.append(toQString(tool));
    std::uint64_t levels = 0;
    for (const TransformRecord& transform : block.transforms.of(picture->events().transforms))
        levels += transform.nonZeroLevels;
    return {areaText(block.area) + (inTree(block, Tree::Luma) ? "" : ", chroma"),
            toQString(nameOf(block.mode)) + (block.skip ? ", skipped" : ""),
            blockPredictionText(*picture, block),
            tools.join(' '),
            dotted({QString("QP %1").arg(block.qp), countText(levels, "level")}),
            bitsText(block.bits)};
}

} // namespace codeclens::ui
