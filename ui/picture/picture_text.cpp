#include "ui/picture/picture_text.h"

#include "analyzer/naming.h"
#include "ui/api/session.h"
#include "ui/api/text.h"
#include "ui/picture/colour_conversion.h"
#include "ui/picture/damage.h"

namespace codeclens::ui {

namespace {

QString asSentence(const std::string& message) {
    const QString text = toQString(message);
    return text.endsWith('.') ? text : text + '.';
}

const Diagnostic* firstFault(const DiagnosticLog& log, Severity severity) {
    const auto& all = log.all();
    const auto found =
        std::find_if(all.begin(), all.end(), [&](const Diagnostic& d) { return d.severity >= severity; });
    return found == all.end() ? nullptr : &*found;
}

} // namespace

QString captionText(const PictureEntry& picture, const QString& times) {
    const PictureSummary& summary = picture.summary;
    return dotted({QString("Picture %1").arg(summary.index), QString("POC %1").arg(summary.poc),
                   toQString(nameOf(summary.type)), summary.unitType ? toQString(summary.unitType->name) : QString(),
                   summary.layer > 0 ? QString("layer %1").arg(summary.layer) : QString(),
                   summary.temporalId > 0 ? QString("temporal %1").arg(summary.temporalId) : QString(),
                   QString("QP %1").arg(summary.qp), bytesText(picture.bytes), picture.outputIndex ? "" : "not output",
                   times});
}

QString formatText(const CodecDescription& codec, const PictureSummary& picture) {
    if (!picture.sequence)
        return toQString(codec.name);
    const SequenceSummary& sequence = *picture.sequence;
    return dotted({toQString(codec.name) + ' ' + toQString(sequence.profile),
                   QString("%1 %2 %3-bit")
                       .arg(sizeText(picture.outputWindow.size()), toQString(nameOf(picture.format.chroma)))
                       .arg(picture.format.bitDepth),
                   colourSpaceText(colourSpaceOf(sequence.colour, picture.format.size))});
}

QString problemText(Session& session) {
    if (!session.failure().isEmpty())
        return session.failure();
    const ShownPicture* picture = session.picture().get();
    if (!picture) {
        const Diagnostic* fault = firstFault(session.diagnostics(), Severity::Error);
        return fault && !session.requestedPicture() ? asSentence(fault->message) : QString();
    }
    const Diagnostic* worst = session.diagnostics().worstOf(picture->index());
    if (worst && worst->severity == Severity::Warning)
        worst = nullptr;
    if (!picture->summary().decodable) {
        const Diagnostic* cause = worst ? worst : firstFault(session.diagnostics(), Severity::Error);
        return "This picture cannot be decoded" + (cause ? ": " + asSentence(cause->message) : ".");
    }
    if (worst) {
        const bool concealed = !picture->events().concealed.empty();
        const QString place = faultPlaceText(*session.stream(), *picture, *worst);
        return "This picture is damaged: " + asSentence(worst->message) +
               (place.isEmpty() ? "" : " It first shows " + place + " (F8).") +
               (concealed ? " Hatched areas could not be decoded." : "");
    }
    if (!picture->decoded())
        return session.decoding() ? "" : "Decoding was cancelled. Click the picture's bar to resume.";
    if (!picture->summary().exact)
        return "The standard does not promise exact samples for this picture: decoding is still recovering.";
    if (picture->decoded()->damaged)
        return "This picture is predicted from one that is damaged or missing, so its samples may be wrong.";
    if (!session.stream()->complete() && !session.activity().busy())
        return "Only the start of the file has been read. F5 reads all of it.";
    return {};
}

QStringList filterLines(std::span<const FilterRecord> records, std::string_view filter) {
    QStringList lines;
    QString previous;
    for (const FilterRecord& record : records) {
        if (record.filter->name != filter || record.choice == 0)
            continue;
        const QString component = toQString(nameOf(record.component));
        const QString parameters = ' ' + toQString(describe(record));
        if (std::exchange(previous, parameters) == parameters)
            lines.back().insert(lines.back().size() - parameters.size(), ", " + component);
        else
            lines.append(component + parameters);
    }
    return lines;
}

QString readoutText(const ShownPicture& picture, Point position, Tree tree, const Display& display) {
    QStringList parts{QString("%1, %2").arg(position.x).arg(position.y)};
    if (const DecodedPicture* decoded = picture.decoded()) {
        const FrameFormat& format = decoded->frame.format();
        const std::shared_ptr<const StandIn> standIn = standInFor(display, picture);
        QStringList values;
        for (int i = 0; i < format.componentCount(); ++i) {
            const auto c = Component(i);
            const Point at{position.x >> format.shiftX(c), position.y >> format.shiftY(c)};
            values.append(toQString(nameOf(c)) + ' ' +
                          (standIn ? valueText(standIn->valueAt(c, at), standIn->isSigned)
                                   : QString::number(decoded->frame.plane(c).at(at.x, at.y))));
        }
        parts.append((standIn ? standIn->title + ": " : "") + values.join("  "));
    }
    const auto& concealed = picture.events().concealed;
    if (std::any_of(concealed.begin(), concealed.end(), [&](const Rect& area) { return area.contains(position); }))
        parts.append("concealed");
    if (const RecordIndex index = picture.blockAt(position, tree); index != kNoRecord) {
        const BlockRecord& block = picture.events().blocks[index];
        parts << sizeText(block.area.size()) + ' ' + toQString(nameOf(block.mode)) + (block.skip ? " skip" : "")
              << QString("QP %1").arg(block.qp) << bitsText(block.bits) + " bits";
    }
    for (const Overlay* overlay : display.overlays) {
        if (overlay->readout)
            parts.append(overlay->readout(picture, position));
    }
    return dotted(parts);
}

} // namespace codeclens::ui
