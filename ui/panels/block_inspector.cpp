#include "ui/panels/block_inspector.h"

#include "analyzer/lenses/intra_parts.h"
#include "analyzer/naming.h"
#include "ui/api/text.h"
#include "ui/api/theme.h"
#include "ui/picture/picture_text.h"

namespace codeclens::ui {

namespace {

/// Nothing where there is no content.
QString inspectorRow(const QString& title, const QString& html) {
    if (html.isEmpty())
        return {};
    return QString("<tr><td style='color:%1; white-space:pre; padding-right:10px'>%2</td><td>%3</td></tr>")
        .arg(theme().mutedText.name(), title.toHtmlEscaped(), html);
}

QString linesHtml(const QStringList& lines) {
    return lines.join('\n').toHtmlEscaped().replace('\n', "<br>");
}

QString modeText(const ShownPicture& picture, const BlockRecord& block) {
    QStringList parts{toQString(nameOf(block.mode)) + (block.skip ? ", skipped" : "")};
    QStringList modes;
    for (const IntraPart& part : intraPartsOf(picture.events(), picture.codec(), block))
        modes.append(toQString(describe(part.intra)));
    if (!modes.isEmpty())
        parts.append(QString("%1 parts: ").arg(modes.size()) + modes.join(", "));
    else if (block.lumaIntra.kind != IntraPrediction::Kind::None)
        parts.append(toQString(describe(block.lumaIntra)));
    if (block.chromaIntra.kind != IntraPrediction::Kind::None)
        parts.append("chroma " + toQString(describe(block.chromaIntra)));
    return dotted(parts);
}

QString toolsHtml(const BlockRecord& block, const CodecDescription& codec) {
    QStringList tools;
    for (std::size_t i = 0; i < codec.tools.size(); ++i) {
        if ((block.tools >> i & 1) != 0)
            tools.append(QString("<span title=\"%1\">%2</span>")
                             .arg(toQString(codec.tools[i].meaning).toHtmlEscaped(),
                                  toQString(codec.tools[i].name).toHtmlEscaped()));
    }
    return tools.join(", ");
}

/// Of the sub-block at `position`, where the block has several.
QStringList motionLines(const ShownPicture& picture, const BlockRecord& block, Point position) {
    const auto records = block.motion.of(picture.events().motion);
    if (records.empty()) {
        const bool moves = block.mode == PredictionMode::Inter || block.mode == PredictionMode::Ibc;
        return moves && !picture.decoded() ? QStringList{"known once the samples are decoded"} : QStringList{};
    }
    const auto at = std::find_if(records.begin(), records.end(), [&](auto& r) { return r.area.contains(position); });
    if (at == records.end() && block.mode == PredictionMode::String && block.area.contains(position))
        return {"this sample is coded as it is"};
    const MotionRecord& record = at == records.end() ? records.front() : *at;
    QStringList lines;
    if (records.size() > 1)
        lines.append(QString("%1 parts; the %2:").arg(records.size()).arg(areaText(record.area)));
    for (std::size_t list = 0; list < 2; ++list) {
        const int reference = record.motion.reference[list];
        const QString vector = vectorText(record.motion.vector[list], picture.codec().motionUnitsPerSample);
        if (reference >= 0 && block.mode != PredictionMode::Inter)
            lines.append(vector + " in this picture");
        else if (reference >= 0)
            lines.append(
                QString("L%1[%2] %3 from POC %4").arg(list).arg(reference).arg(vector).arg(record.referencePoc[list]));
    }
    return lines;
}

QStringList transformLines(const ShownPicture& picture, const BlockRecord& block) {
    QStringList lines;
    for (const TransformRecord& record : block.transforms.of(picture.events().transforms)) {
        if (!record.coded)
            continue;
        const Rect own = picture.summary().format.scaled(record.area, record.component);
        lines.append(dotted({toQString(nameOf(record.component)) + ' ' + sizeText(own.size()) +
                                 (record.transform ? ' ' + toQString(record.transform->name) : ""),
                             countText(record.nonZeroLevels, "level"), QString("QP %1").arg(record.qp)}));
    }
    return lines.isEmpty() ? QStringList{"no residual"} : lines;
}

QString blockRows(const ShownPicture& picture, const BlockRecord& block, Point position) {
    const QString cost = dotted({bitsText(block.bits) + " bits",
                                 QString::number(double(block.bits) / block.area.area(), 'g', 2) + " a sample",
                                 QString("QP %1").arg(block.qp)});
    return inspectorRow("Mode", modeText(picture, block).toHtmlEscaped()) +
           inspectorRow("Tools", toolsHtml(block, picture.codec())) + inspectorRow("Cost", cost) +
           inspectorRow("Motion", linesHtml(motionLines(picture, block, position))) +
           inspectorRow("Transforms", linesHtml(transformLines(picture, block)));
}

QString ctuRows(const ShownPicture& picture, RecordIndex index) {
    const CtuRecord& ctu = picture.events().ctus[index];
    QString rows = inspectorRow(
        QString("CTU %1").arg(index),
        dotted({bitsText(ctu.bits) + " bits", QString("slice %1").arg(ctu.slice), QString("tile %1").arg(ctu.tile),
                ctu.subpicture > 0 ? QString("subpicture %1").arg(ctu.subpicture) : QString()}));
    const auto records = ctu.filters.of(picture.events().filters);
    for (const Term& filter : picture.codec().filters)
        rows += inspectorRow(titleText(filter.name), linesHtml(filterLines(records, filter.name)));
    return rows;
}

QString blockHeading(const ShownPicture& picture, const BlockRecord& block, Point position) {
    constexpr std::array kKinds{"Block", "Luma block", "Chroma block"};
    QString heading = QString("<b>%1 %2</b>").arg(kKinds[std::size_t(block.channels)], areaText(block.area));
    const Tree other = block.channels == Channels::LumaOnly ? Tree::Chroma : Tree::Luma;
    if (const RecordIndex twin = picture.blockAt(position, other); block.channels != Channels::All && twin != kNoRecord)
        heading += QString(" &nbsp; <a href='block:%1' style='color:%2'>its %3</a>")
                       .arg(QString::number(twin), theme().accent.name(), other == Tree::Luma ? "luma" : "chroma");
    return heading;
}

QString inspectorHtml(const ShownPicture* picture, const Selection& selection) {
    if (!picture || selection.ctu == kNoRecord || !selection.position)
        return QString("<span style='color:%1'>%2</span>")
            .arg(theme().mutedText.name(), picture ? "No block was decoded here." : "No block is selected.");
    QString heading = "<b>No block was decoded here</b>";
    QString rows;
    if (selection.block != kNoRecord) {
        const BlockRecord& block = picture->events().blocks[selection.block];
        heading = blockHeading(*picture, block, *selection.position);
        rows = blockRows(*picture, block, *selection.position);
    }
    return heading +
           QString("<table cellspacing=0 cellpadding=1 style='margin-top:4px; font-size:%1pt'>")
               .arg(smallFont().pointSizeF()) +
           rows + ctuRows(*picture, selection.ctu) + "</table>";
}

} // namespace

BlockInspector::BlockInspector(Session& session) : session_(session) {
    setObjectName("blockInspector");
    setAccessibleName("Selected block");
    setOpenLinks(false);
    document()->setDocumentMargin(7);
    connect(this, &QTextBrowser::anchorClicked, this,
            [this](const QUrl& url) { session_.selectBlock(url.path().toUInt()); });
    connect(&session, &Session::selectionChanged, this, &BlockInspector::refresh);
    connect(&themeNotifier(), &ThemeNotifier::changed, this, &BlockInspector::refresh);
    refresh();
}

void BlockInspector::refresh() {
    const QString html = inspectorHtml(session_.picture().get(), session_.selection());
    if (std::exchange(html_, html) != html)
        setHtml(html);
}

} // namespace codeclens::ui
