#include "analyzer/naming.h"
#include "decoder/core/element_roles.h"
#include "plugins/ibc/buffer_drawings.h"
#include "ui/api/legend_bar.h"

#include <QBoxLayout>

namespace codeclens::ui::ibc {

namespace {

QString areasText(std::span<const Rect> areas) {
    QStringList parts;
    for (const Rect& area : areas)
        parts.append(areaText(area));
    return parts.join(" and ");
}

QString sourceText(const Moment& now) {
    const QString text = areaText(now.source);
    if (now.copy->violation) {
        const int legal = coveredArea(now.source, now.legal);
        const int lost = coveredArea(now.source, now.invalidated);
        return text + QString(". Illegal: %1.\nOf its samples, %2 are legal, %3 invalidated and %4 not in the ring")
                          .arg(toQString(now.copy->violation->sentence))
                          .arg(legal)
                          .arg(lost)
                          .arg(now.source.area() - legal - lost);
    }
    if (coveredArea(now.source, now.legal) == now.source.area())
        return text + ", in the legal region";
    return text + ". The vector reaches round the ring, and so reads " +
           areasText(now.buffer.samplesReadBy(now.source));
}

QString chromaText(const Moment& now, const BlockRecord& block) {
    const FrameFormat& format = now.picture->summary().format;
    if (format.chroma == ChromaFormat::Monochrome)
        return "none in 4:0:0";
    if (block.channels == Channels::LumaOnly)
        return "has its own tree here, where it never uses IBC";
    const Point vector = now.copy->vector;
    const Point inHalves{vector.x * (2 >> format.shiftX(Cb)), vector.y * (2 >> format.shiftY(Cb))};
    if (!now.copy->chromaVector)
        return vectorText(inHalves, 2) + " in chroma samples, interpolated";
    const Point chroma = *now.copy->chromaVector;
    const QString text = vectorText(chroma, 1) + " in chroma samples, ";
    return text + (chroma + chroma == inHalves ? "exact" : "rounded down from " + vectorText(inHalves, 2));
}

QString ringText(const Moment& now) {
    const CopyBuffer& buffer = now.buffer;
    QStringList parts;
    if (buffer.resetBlock() < now.picture->events().blocks.size()) {
        const Rect& first = now.picture->events().blocks[buffer.resetBlock()].area;
        parts.append(QString("reset at %1, %2").arg(first.x).arg(first.y));
    }
    parts.append(countText(std::uint64_t(buffer.wraps()), "wrap") + " since");
    if (const CopyBufferRecord* lost = buffer.lastInvalidation(); lost && !now.invalidated.empty())
        parts.append("last invalidated " + areaText(lost->area));
    return dotted(parts);
}

QString accessText(const Moment& now) {
    const auto placesOf = [&](const Rect& area) {
        std::vector<Rect> places;
        for (const CopyBuffer::Piece& piece : now.buffer.piecesOf(area))
            places.push_back(piece.place);
        return areasText(places) + (places.size() > 1 ? " (wraps)" : "");
    };
    return dotted({now.copy ? "reads " + placesOf(now.source) : QString(), "writes " + placesOf(now.area)});
}

std::vector<Fact> copyFacts(const Moment& now, RecordIndex index) {
    const PictureEvents& events = now.picture->events();
    const BlockRecord& block = events.blocks[index];
    std::uint64_t legalArea = 0;
    for (const Rect& part : now.legal)
        legalArea += part.area();
    std::vector<Fact> facts;
    if (now.copy) {
        const CodingStyle& style = styleOf(events, *now.copy);
        const Rule* small = smallBlockRule(events, index);
        facts = {{"Block", QString("%1 · %2: %3").arg(areaText(block.area), style.name, style.meaning)},
                 {"Vector", vectorText(now.copy->vector, 1)},
                 {"Source", sourceText(now)},
                 {"Chroma", chromaText(now, block)},
                 {"Small block", small ? toQString(small->sentence) : QString()}};
    } else if (!now.strings.empty()) {
        QStringList vectors;
        for (const auto& [piece, source] : now.strings)
            vectors.append(vectorText(source.origin() - piece.origin(), 1));
        facts = {{"Block", areaText(block.area) + " · strings: runs of samples, each with its own vector"},
                 {"Vectors", vectors.join(' ')}};
    } else {
        facts = {
            {"Block", areaText(block.area) + " · " + toQString(nameOf(block.mode)) +
                          (block.mode == PredictionMode::String ? ", with no vectors" : ", so it copies nothing")}};
    }
    facts.push_back({"Legal", countText(legalArea, "sample")});
    facts.push_back({"Ring", sizeText(now.buffer.size()) + " · " + ringText(now) + '\n' + accessText(now)});
    return facts;
}

/// What the block's records show of why its luma flag could have been 0.
QString whyLumaFlagIsOpen(const PictureEvents& events, const BlockRecord& block) {
    const std::span<const TransformRecord> transforms = block.transforms.of(events.transforms);
    const auto tiles = std::count_if(transforms.begin(), transforms.end(),
                                     [](const TransformRecord& t) { return t.component == Luma; });
    if (tiles > 1)
        return QString(": the block exceeds its transform, and any of its %1 parts may be empty").arg(tiles);
    const bool chroma = std::any_of(transforms.begin(), transforms.end(),
                                    [](const TransformRecord& t) { return t.component != Luma && t.coded; });
    return chroma ? ": chroma has a residual, so luma may have none" : "";
}

std::vector<Fact> flagFacts(const ShownPicture& picture, RecordIndex block) {
    if (!picture.hasBins())
        return {{"Playing", "pause to see the flags"}};
    const PictureEvents& events = picture.events();
    std::vector<Fact> facts;
    std::uint64_t saved = 0;
    for (const RecordIndex index : codedFlagsOf(events, block)) {
        const SyntaxRecord& flag = events.syntax[index];
        QString text = QString::number(flag.value);
        if (flag.origin == SyntaxOrigin::Inferred) {
            text += ", inferred: " + (flag.inference ? toQString(flag.inference->sentence) : "it is absent");
            ++saved;
        } else {
            text += QString(", parsed for %1 bits").arg(bitsText(flag.bits));
            if (codedFlagRoleOf(*flag.element) == CodedFlagRole::Luma)
                text += whyLumaFlagIsOpen(events, events.blocks[block]);
        }
        facts.push_back({toQString(nameOf(flag)), text});
    }
    facts.push_back({"Saved", countText(saved, "bin")});
    return facts;
}

class BlockPage : public LensPage {
public:
    explicit BlockPage(Session& session) : LensPage("ibcBlock", session), region_(new RegionDrawing(session)) {
        auto* legend = new LegendBar;
        legend->setGroups({{{},
                            {{LegendEntry::Mark::Patch, kLegalColour, "valid"},
                             {LegendEntry::Mark::Patch, kLostColour, "invalidated"},
                             {LegendEntry::Mark::Line, kSourceColour, "read: the source"},
                             {LegendEntry::Mark::Line, colours::kYellow, "written: the block"}}}});
        addSection("Legal region", region_);
        addSection("Reference ring buffer", ring_);
        column().addWidget(legend);
        addSection({}, facts_);
        flagSection_ = addSection("Coded-block flags", flags_);
    }

protected:
    QString refresh(const std::shared_ptr<const ShownPicture>& picture) override {
        const RecordIndex block = session().selection().block;
        if (QString why = whyNoCopies(*picture); !why.isEmpty())
            return why;
        if (block == kNoRecord)
            return "Select a block to see where it may copy from.";
        if (!couldCopy(picture->events(), block))
            return "This block is in chroma's own tree, where it never uses IBC. \"What if\" shows how much of its "
                   "luma does.";
        const auto now = std::make_shared<const Moment>(picture, block);
        region_->setMoment(now);
        ring_->setMoment(now);
        facts_->setFacts(copyFacts(*now, block));
        flags_->setFacts(now->copy ? flagFacts(*picture, block) : std::vector<Fact>());
        flagSection_->setVisible(now->copy != nullptr);
        return {};
    }

private:
    RegionDrawing* region_;
    RingDrawing* ring_ = new RingDrawing;
    FactTable* facts_ = new FactTable("ibcFacts");
    FactTable* flags_ = new FactTable("ibcBlockFlags");
    QWidget* flagSection_ = nullptr;
};

} // namespace

QWidget* makeBlockPage(Session& session) {
    return new BlockPage(session);
}

} // namespace codeclens::ui::ibc
