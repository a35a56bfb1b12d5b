#include "ui/picture/damage.h"

#include "analyzer/naming.h"
#include "ui/api/selecting.h"
#include "ui/api/text.h"

namespace codeclens::ui {

namespace {

bool isFault(const Diagnostic& diagnostic) {
    return diagnostic.severity != Severity::Warning;
}

/// The element that had just been read when the fault showed.
std::string elementOf(const Stream& stream, const ShownPicture& picture, const Diagnostic& fault) {
    if (fault.bitOffset == 0 || fault.unit >= stream.index().units.size())
        return {};
    const std::vector<SyntaxRecord> headers = stream.unitSyntax(fault.unit);
    const RecordIndex header = selecting::elementAt(headers, {fault.bitOffset, 1});
    if (header != kNoRecord && headers[header].origin == SyntaxOrigin::Parsed)
        return nameOf(headers[header]);
    const RecordIndex ctu = fault.area ? picture.ctuAt(fault.area->origin()) : kNoRecord;
    if (ctu == kNoRecord || picture.events().ctus[ctu].unit != fault.unit)
        return {};
    const auto records = picture.events().ctus[ctu].syntax.of(picture.events().syntax);
    const auto last = std::find_if(records.rbegin(), records.rend(), [&](const SyntaxRecord& record) {
        return record.origin == SyntaxOrigin::Parsed && record.bitOffset <= fault.bitOffset;
    });
    return last == records.rend() ? std::string() : nameOf(*last);
}

} // namespace

const Diagnostic* firstFaultyBlock(const ShownPicture& picture) {
    const std::vector<Diagnostic>& all = picture.events().diagnostics;
    const auto found = std::ranges::find_if(all, [](const Diagnostic& each) { return isFault(each) && each.area; });
    return found == all.end() ? nullptr : &*found;
}

QString faultPlaceText(const Stream& stream, const ShownPicture& picture, const Diagnostic& fault) {
    QStringList parts;
    if (const std::string element = elementOf(stream, picture, fault); fault.message.find(element) == std::string::npos)
        parts.append("at " + toQString(element));
    if (fault.area)
        parts.append("in the block " + areaText(*fault.area));
    return parts.join(", ");
}

const Diagnostic* FaultTour::next(const DiagnosticLog& log, std::optional<PictureIndex> current) {
    const auto rank = [&](const Diagnostic& fault) {
        const std::pair place(fault.unit, fault.bitOffset);
        const bool passed = current == lastPicture_ ? place <= lastPlace_ : fault.picture < current;
        return std::pair(passed, place);
    };
    const Diagnostic* first = nullptr;
    for (const Diagnostic& each : log.all()) {
        if (isFault(each) && (!first || rank(each) < rank(*first)))
            first = &each;
    }
    if (first) {
        lastPlace_ = {first->unit, first->bitOffset};
        lastPicture_ = first->picture ? first->picture : current;
    }
    return first;
}

std::vector<std::optional<PictureIndex>> damagedAncestors(const StreamIndex& index, const DiagnosticLog& log) {
    if (std::ranges::none_of(log.all(), isFault))
        return {};
    std::vector<bool> damaged(index.pictures.size());
    for (const Diagnostic& each : log.all()) {
        if (isFault(each) && each.picture && *each.picture < damaged.size())
            damaged[*each.picture] = true;
    }
    std::vector<std::optional<PictureIndex>> ancestors(index.pictures.size());
    for (std::size_t i = 0; i < ancestors.size(); ++i) {
        for (const PictureIndex reference : index.pictures[i].summary.references)
            ancestors[i] = std::max(ancestors[i], damaged[reference] ? reference : ancestors[reference]);
    }
    return ancestors;
}

} // namespace codeclens::ui
