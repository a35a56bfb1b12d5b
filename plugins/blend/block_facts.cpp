#include "plugins/blend/block_facts.h"

#include "analyzer/lenses/blend_ray.h"
#include "analyzer/naming.h"

namespace codeclens::ui::blend {

namespace {

QString partMotionText(const BlendRecord& blend, std::size_t part, const CodecDescription& codec) {
    const Motion& motion = blend.parts[part];
    const std::size_t list = listOf(motion);
    const auto textOf = [&](Point vector) { return vectorText(vector, codec.motionUnitsPerSample); };
    QString vector = textOf(motion.vector[list]);
    if (blend.refinements[part] != Point{})
        vector = QString("base %1 + refinement %2 = %3")
                     .arg(textOf(blend.bases[part].vector[list]), textOf(blend.refinements[part]), vector);
    return QString("L%1[%2] %3 from POC %4")
               .arg(list)
               .arg(motion.reference[list])
               .arg(vector)
               .arg(blend.referencePoc[part]) +
           (hasBaseVectors(blend) && blend.refinements[part] == Point{} ? ", not refined" : "");
}

QString storedMotionText(const PictureEvents& events, const BlendRecord& blend, Point position) {
    // By StoredPart.
    constexpr std::array kNames{"motion 0", "motion 1", "both", "other motion"};
    for (const MotionRecord& record : events.blocks[blend.block].motion.of(events.motion))
        if (record.area.contains(position))
            return kNames[std::size_t(storedPart(blend, record.motion))] + (", for the " + areaText(record.area));
    return {};
}

void appendRayFacts(std::vector<Fact>& facts, const WeightLine& line, Point offset) {
    const WeightRay ray = rayOf(line, offset);
    const QString start =
        line.cellSize > 1 ? "the centre of its " + sizeText({line.cellSize, line.cellSize}) + ", " : "";
    facts.push_back({"Ray", QString("from %1x = %2, y = %3 in the block, to the line along the %4")
                                .arg(start)
                                .arg(ray.origin.x)
                                .arg(ray.origin.y)
                                .arg(line.side == WeightLine::Side::Left ? "left" : "top")});
    facts.push_back({"Position", toQString(describePosition(line, ray))});
    facts.push_back({"Weight", toQString(describeWeight(line, ray))});
}

QString predictorsText(const BlendArithmetic& sample, int extraBits) {
    const QString text = QString("%1 and %2").arg(sample.predictors[0]).arg(sample.predictors[1]);
    const double unit = 1 << extraBits;
    return extraBits == 0 ? text
                          : text + QString(", which are %1 and %2 times %3")
                                       .arg(sample.predictors[0] / unit, 0, 'f', 1)
                                       .arg(sample.predictors[1] / unit, 0, 'f', 1)
                                       .arg(unit);
}

} // namespace

std::vector<Fact> blendFacts(const ShownPicture& picture, const BlendRecord& blend) {
    const BlockRecord& block = picture.events().blocks[blend.block];
    std::vector<Fact> facts{
        {"Block", dotted({areaText(block.area), block.skip ? "skip" : "", bitsText(block.bits) + " bits"})},
        {"Mask", QString("%1%2 · line at %3° through %4, %5 in the block")
                     .arg(maskName(blend), blend.maskIndex ? QString(", coded as %1").arg(blend.index) : QString())
                     .arg(blend.line.degrees, 0, 'g', 4)
                     .arg(blend.line.x, 0, 'g', 4)
                     .arg(blend.line.y, 0, 'g', 4)},
        {"Weights", blend.weightLine ? toQString(describe(*blend.weightLine)) : QString()}};
    for (std::size_t part = 0; part < 2; ++part) {
        const IntraPrediction& intra = blend.intraParts[part];
        if (block.mode == PredictionMode::Inter)
            facts.push_back({QString("Motion %1").arg(part), partMotionText(blend, part, picture.codec())});
        else
            facts.push_back({QString("Intra %1").arg(part),
                             toQString(describe(intra)) + QString(", from %1°").arg(qRound(intra.degrees))});
    }
    return facts;
}

std::vector<Fact> sampleFacts(const ShownPicture& picture, const BlendRecord& blend, Point offset) {
    const PictureEvents& events = picture.events();
    const Rect& area = events.blocks[blend.block].area;
    const Point position = area.origin() + offset;
    const FrameFormat& format = picture.summary().format;
    QString weights = QString("%1, %2 · weight %3")
                          .arg(position.x)
                          .arg(position.y)
                          .arg(blend.lumaWeights.of(events.weights)[offset.y * area.w + offset.x]);
    if (blend.chromaWeights.size() > 0) {
        const Rect chroma = format.scaled({offset.x, offset.y, area.w, area.h}, Cb);
        weights +=
            QString(", in chroma %1").arg(blend.chromaWeights.of(events.weights)[chroma.y * chroma.w + chroma.x]);
    }
    std::vector<Fact> facts{{"Sample", weights}};
    if (blend.weightLine)
        appendRayFacts(facts, *blend.weightLine, offset);
    if (const std::optional<BlendArithmetic> sample = blendArithmetic(events, blend, offset)) {
        facts.push_back({"Predictors", predictorsText(*sample, blend.extraBits)});
        facts.push_back({"Blend", toQString(describe(*sample))});
        facts.push_back({"Residual", QString("%1 · decoded as %2, after any mapping and filters")
                                         .arg(sample->residual)
                                         .arg(picture.decoded()->frame.plane(Luma).at(position.x, position.y))});
    } else {
        facts.push_back({"Blend", "pause to see the predictors and the arithmetic"});
    }
    facts.push_back({"Stored", storedMotionText(events, blend, position)});
    return facts;
}

std::vector<Fact> eligibilityFacts(const ShownPicture& picture, RecordIndex index) {
    const BlockRecord& block = picture.events().blocks[index];
    QStringList choice{toQString(nameOf(block.mode)) + (block.skip ? " skip" : "")};
    for (const std::string_view tool : toolsOf(block, picture.codec()))
        choice.append(toQString(tool));
    std::vector<Fact> facts{{"Block", areaText(block.area) + " · " + choice.join(", ")}};
    for (const BlendTool& tool : picture.codec().blendTools)
        if (isEligible(picture.events(), index, tool))
            facts.push_back({toolName(tool.term), "eligible, but the encoder chose otherwise"});
    for (const ExclusionRecord& exclusion : recordsOfBlock(picture.events().blendExclusions, index))
        facts.push_back({toolName(*exclusion.tool), "not eligible: " + toQString(describe(exclusion.reason))});
    if (facts.size() == 1)
        facts.push_back({"Blend", "not eligible: the block is not inter predicted"});
    return facts;
}

std::vector<Bar> eligibilityBars(const ShownPicture& picture) {
    const PictureEvents& events = picture.events();
    const std::vector<ExclusionCount> counts = countExclusions(events.blendExclusions);
    std::vector<Bar> bars;
    for (const BlendTool& tool : picture.codec().blendTools) {
        std::uint64_t used = 0;
        std::uint64_t unused = 0;
        for (RecordIndex i = 0; i < events.blocks.size(); ++i) {
            if (const BlendRecord* blend = blendOf(events, i); blend && blend->tool == &tool)
                ++used;
            else if (isEligible(events, i, tool))
                ++unused;
        }
        bars.push_back({toolName(tool.term) + " used", double(used), countText(used, "block"), {}, colours::kGreen});
        bars.push_back({"eligible, not chosen", double(unused), countText(unused, "block")});
        for (const ExclusionCount& count : counts)
            if (count.first.tool->name == tool.term.name)
                bars.push_back({toQString(count.first.reason.rule->id), double(count.blocks),
                                countText(count.blocks, "block"),
                                "For example: " + toQString(describe(count.first.reason)), colours::kVermilion});
    }
    return bars;
}

} // namespace codeclens::ui::blend
