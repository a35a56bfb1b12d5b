#include "ui/workbench/teaching/facts.h"

#include "analyzer/lenses/arithmetic_step.h"
#include "analyzer/lenses/split_tree.h"
#include "analyzer/lenses/state_origin.h"
#include "analyzer/naming.h"
#include "ui/api/session.h"
#include "ui/api/text.h"
#include "ui/workbench/views/place.h"

namespace codeclens::ui {

namespace {

void addStreamFacts(Facts& facts, const Stream& stream) {
    std::uint64_t rawBits = 0;
    for (const PictureEntry& picture : stream.index().pictures) {
        const FrameFormat& format = picture.summary.format;
        for (int c = 0; c < format.componentCount(); ++c)
            rawBits +=
                std::uint64_t(format.scaled(picture.summary.outputWindow, Component(c)).area()) * format.bitDepth;
    }
    facts["stream.codec"] = toQString(stream.codec().description().name);
    facts["stream.bytes"] = numberText(stream.fileSize());
    facts["stream.raw_bytes"] = numberText(rawBits / 8);
    facts["stream.compression"] = numberText(rawBits / 8 / stream.fileSize());
    facts["stream.units"] = numberText(stream.index().units.size());
    facts["stream.pictures"] = numberText(stream.index().pictures.size());
}

void addElementFacts(Facts& facts, const QString& group, const SyntaxRecord& record) {
    facts[group + ".name"] = toQString(nameOf(record));
    if (record.origin == SyntaxOrigin::Structure)
        return;
    facts[group + ".value"] = QString::number(record.value);
    facts[group + ".bits"] = bitsText(record.bits);
    facts[group + ".inferred"] = record.origin == SyntaxOrigin::Inferred ? "yes" : "no";
}

void addUnitFacts(Facts& facts, const Session& session, UnitIndex index) {
    const UnitEntry& unit = session.stream()->index().units[index];
    facts["unit.index"] = QString::number(index);
    facts["unit.type"] = unit.summary.type ? toQString(unit.summary.type->name) : "unknown";
    facts["unit.bytes"] = numberText(unit.size);
    facts["unit.offset"] = numberText(unit.offset);
    if (session.selection().header == kNoRecord)
        return;
    const SyntaxRecord& header = session.headers()[session.selection().header];
    addElementFacts(facts, "header", header);
    constexpr std::uint32_t kLongestCode = 64;
    for (std::uint32_t i = 0; header.bitSpan <= kLongestCode && i < header.bitSpan; ++i) {
        const std::uint64_t bit = session.stream()->fileBit(index, header.bitOffset + i);
        for (const std::uint8_t byte : session.stream()->read(bit / 8, 1))
            facts["header.code"] += QString::number(byte >> (7 - bit % 8) & 1);
    }
}

void addPictureFacts(Facts& facts, const StreamIndex& index, const ShownPicture& picture) {
    const PictureSummary& summary = picture.summary();
    const PictureEvents& events = picture.events();
    facts["picture.index"] = QString::number(picture.index());
    facts["picture.poc"] = QString::number(summary.poc);
    facts["picture.type"] = toQString(nameOf(summary.type));
    facts["picture.bytes"] = numberText(picture.entry().bytes);
    facts["picture.size"] = sizeText(summary.format.size);
    facts["picture.height"] = QString::number(summary.format.size.h);
    facts["picture.shown_size"] = sizeText(summary.outputWindow.size());
    facts["picture.ctus"] = numberText(events.ctus.size());
    facts["picture.nodes"] = numberText(events.splits.size());
    facts["picture.rule_hits"] = numberText(events.prunedSplits.size());
    facts["picture.blocks"] = numberText(events.blocks.size());
    facts["picture.skipped"] = numberText(std::ranges::count_if(events.blocks, &BlockRecord::skip));
    facts["picture.copies"] = numberText(events.blockCopies.size());
    facts["picture.blends"] = numberText(events.blends.size());
    facts["picture.bins"] = numberText(events.bins.size());
    facts["picture.substreams"] = numberText(events.substreams.size());
    QStringList pocs;
    for (const PictureIndex reference : summary.references)
        pocs.append(QString::number(index.pictures[reference].summary.poc));
    if (!pocs.isEmpty())
        facts["picture.references"] = pocs.join(" and ");
    if (picture.decoded())
        facts["picture.hash"] = toQString(nameOf(picture.decoded()->hash));
}

void addCtuFacts(Facts& facts, const PictureEvents& events, RecordIndex index) {
    const CtuRecord& ctu = events.ctus[index];
    facts["ctu.index"] = QString::number(index);
    facts["ctu.size"] = sizeText(ctu.area.size());
    facts["ctu.bits"] = numberText(std::llround(ctu.bits));
    facts["ctu.blocks"] = numberText(ctu.blocks.size());
    facts["ctu.chroma_blocks"] =
        numberText(std::ranges::count(ctu.blocks.of(events.blocks), Channels::ChromaOnly, &BlockRecord::channels));
    constexpr std::array kKinds{"carried", "kept", "loaded", "reset"};
    const StateOrigin origin = stateOrigin(events, index);
    facts["ctu.states"] = kKinds.at(std::size_t(origin.kind));
    if (origin.source != kNoRecord)
        facts["ctu.states_from"] = QString::number(origin.source);
    for (const SubstreamRecord& substream : events.substreams) {
        if (substream.ctus.contains(index))
            facts["ctu.substream_bytes"] = numberText(substream.bytes);
    }
}

void addNodeFacts(Facts& facts, const PictureEvents& events, const SplitRecord& node) {
    facts["node.area"] = areaText(node.area);
    facts["node.size"] = sizeText(node.area.size());
    facts["node.tree"] = node.chroma ? "chroma" : "luma";
    facts["node.chosen"] = toQString(nameOf(node.chosen));
    facts["node.candidates"] = QString::number(candidateCount(node.allowed));
    QStringList allowed;
    for (const SplitMode mode : modesIn(node.allowed))
        allowed.append(toQString(nameOf(mode)));
    facts["node.allowed"] = allowed.join(", ");
    for (const PrunedSplit& pruned : node.pruned.of(events.prunedSplits)) {
        const QString mode = toQString(nameOf(pruned.mode));
        if (facts.contains("node.rule." + mode))
            continue;
        facts["node.rule." + mode] = toQString(pruned.reason.rule->id);
        facts["node.why." + mode] = toQString(describe(pruned.reason));
    }
}

void addBlockFacts(Facts& facts, const ShownPicture& picture, const BlockRecord& block) {
    const PictureEvents& events = picture.events();
    facts["block.area"] = areaText(block.area);
    facts["block.size"] = sizeText(block.area.size());
    facts["block.samples"] = numberText(block.area.area());
    facts["block.mode"] = toQString(nameOf(block.mode));
    facts["block.skip"] = block.skip ? "yes" : "no";
    facts["block.qp"] = QString::number(block.qp);
    facts["block.bits"] = bitsText(block.bits);
    if (block.lumaIntra.kind != IntraPrediction::Kind::None)
        facts["block.intra"] = toQString(describe(block.lumaIntra));
    std::uint64_t levels = 0;
    for (const TransformRecord& transform : block.transforms.of(events.transforms))
        levels += transform.component == Luma ? transform.nonZeroLevels : 0;
    facts["block.luma_levels"] = numberText(levels);
    for (std::size_t list = 0; block.motion.size() == 1 && list < 2; ++list) {
        const MotionRecord& record = events.motion[block.motion.begin];
        if (record.motion.reference[list] < 0)
            continue;
        facts[QString("block.vector%1").arg(list)] =
            vectorText(record.motion.vector[list], picture.codec().motionUnitsPerSample);
        facts[QString("block.poc%1").arg(list)] = QString::number(record.referencePoc[list]);
    }
    for (const SyntaxRecord& record : subtreeOf(events.syntax, block.syntax).of(events.syntax)) {
        if (const QString name = toQString(nameOf(record)); !facts.contains("bits." + name))
            facts["bits." + name] = bitsText(record.bits);
    }
}

void addBinFacts(Facts& facts, const PictureEvents& events, RecordIndex index) {
    const BinRecord& bin = events.bins[index];
    const ArithmeticStep step = arithmeticStep(events, index);
    facts["bin.value"] = QString::number(bin.value);
    facts["bin.bits"] = bitsText(bin.bits());
    facts["bin.range"] = QString::number(step.range);
    facts["bin.offset"] = QString::number(step.offset);
    facts["bin.boundary"] = QString::number(step.boundary);
    facts["bin.part"] = step.tookUpperPart() ? "upper" : "lower";
    facts["bin.kept_range"] = QString::number(step.keptRange);
    facts["bin.doublings"] = QString::number(step.shift);
    if (bin.coding == BinCoding::Context)
        facts["bin.chance"] = QString::number((bin.value == 1 ? bin.p1 : 32768 - bin.p1) / 327.68, 'f', 1) + '%';
}

} // namespace

Facts factsOf(const Session& session) {
    Facts facts;
    if (!session.stream())
        return facts;
    const Selection& selection = session.selection();
    addStreamFacts(facts, *session.stream());
    if (selection.unit)
        addUnitFacts(facts, session, *selection.unit);
    if (!session.picture())
        return facts;
    const ShownPicture& picture = *session.picture();
    const PictureEvents& events = picture.events();
    addPictureFacts(facts, session.stream()->index(), picture);
    if (selection.ctu != kNoRecord)
        addCtuFacts(facts, events, selection.ctu);
    if (selection.split != kNoRecord)
        addNodeFacts(facts, events, events.splits[selection.split]);
    if (selection.block != kNoRecord) {
        addBlockFacts(facts, picture, events.blocks[selection.block]);
        facts.insert(toolFactsOf(session));
    }
    if (selection.syntax != kNoRecord)
        addElementFacts(facts, "element", events.syntax[selection.syntax]);
    if (selection.bin != kNoRecord)
        addBinFacts(facts, events, selection.bin);
    if (selection.context && picture.hasBins()) {
        facts["context.name"] = toQString(nameOf(picture.codec().contexts[*selection.context]));
        facts["context.bins"] = numberText(picture.contextUse()[*selection.context].bins);
        facts["context.bits"] = bitsText(picture.contextUse()[*selection.context].bits);
    }
    return facts;
}

} // namespace codeclens::ui
