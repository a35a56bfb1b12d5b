#include "ui/workbench/views/place.h"

#include "analyzer/naming.h"
#include "ui/api/session.h"
#include "ui/api/text.h"

namespace codeclens::ui {

namespace {

ElementName nameAmong(const std::vector<SyntaxRecord>& records, RecordIndex first, RecordIndex row) {
    const std::string name = nameOf(records[row]);
    const auto earlier = std::ranges::count(RecordRange{first, row}.of(records), name,
                                            [](const SyntaxRecord& record) { return nameOf(record); });
    return {toQString(name), int(earlier) + 1};
}

RecordIndex rowAmong(const std::vector<SyntaxRecord>& records, RecordRange rows, const ElementName& element) {
    const std::string name = element.name.toStdString();
    int seen = 0;
    for (RecordIndex i = rows.begin; i < rows.end; ++i) {
        if (nameOf(records[i]) == name && ++seen == element.occurrence)
            return i;
    }
    return kNoRecord;
}

void describeElement(const ShownPicture& picture, const Selection& selection, ViewPlace& place) {
    const PictureEvents& events = picture.events();
    RecordIndex root = selection.block == kNoRecord ? kNoRecord : events.blocks[selection.block].syntax;
    if (!subtreeOf(events.syntax, root).contains(selection.syntax)) {
        place.wholeCtu = selection.split == kNoRecord;
        root = place.wholeCtu ? events.ctus[selection.ctu].syntax.begin : events.splits[selection.split].syntax;
        if (!place.wholeCtu) {
            place.node = events.splits[selection.split].area.size();
            place.tree = events.splits[selection.split].chroma ? Tree::Chroma : Tree::Luma;
        }
    }
    if (selection.syntax > root)
        place.element = nameAmong(events.syntax, root, selection.syntax);
    if (selection.bin != kNoRecord)
        place.bin = int(selection.bin - picture.binsOf(selection.syntax).begin);
}

/// The syntax of the place's CTU, node or block, once its position is selected.
RecordRange rowsOfPlace(const PictureEvents& events, const Selection& selection, const ViewPlace& place) {
    if (selection.ctu == kNoRecord)
        return {};
    const CtuRecord& ctu = events.ctus[selection.ctu];
    if (place.wholeCtu)
        return ctu.syntax;
    if (!place.node)
        return subtreeOf(events.syntax, selection.syntax);
    for (const SplitRecord& split : ctu.splits.of(events.splits)) {
        if (split.area.size() == place.node && split.area.contains(*place.position) &&
            split.chroma == (place.tree == Tree::Chroma))
            return subtreeOf(events.syntax, split.syntax);
    }
    return {};
}

QString selectInPicture(Session& session, const ViewPlace& place) {
    const std::shared_ptr<const ShownPicture> picture = session.picture();
    if (!picture || !picture->summary().format.bounds().contains(*place.position))
        return QString("position %1, %2").arg(place.position->x).arg(place.position->y);
    session.selectSample(*place.position, place.tree);
    if (!place.wholeCtu && !place.node && !place.element)
        return {};
    const RecordRange rows = rowsOfPlace(picture->events(), session.selection(), place);
    if (rows.size() == 0)
        return place.node ? sizeText(*place.node) + " node there" : "syntax there";
    const RecordIndex row = place.element ? rowAmong(picture->events().syntax, rows, *place.element) : rows.begin;
    if (row == kNoRecord)
        return "such " + place.element->name + " there";
    session.selectSyntax(row);
    if (!place.bin)
        return {};
    const RecordRange bins = picture->binsOf(row);
    if (RecordIndex(*place.bin) >= bins.size())
        return QString("bin %1 there").arg(*place.bin);
    session.selectBin(bins.begin + *place.bin);
    return {};
}

QString selectInUnit(Session& session, const ViewPlace& place) {
    if (*place.unit >= session.stream()->index().units.size())
        return QString("unit %1").arg(*place.unit);
    session.selectUnit(*place.unit);
    if (!place.header)
        return {};
    const RecordIndex row = rowAmong(session.headers(), {0, RecordIndex(session.headers().size())}, *place.header);
    if (row == kNoRecord)
        return QString("such %1 in unit %2").arg(place.header->name, QString::number(*place.unit));
    session.selectUnit(*place.unit, row);
    return {};
}

QString selectNamedContext(Session& session, const QString& name) {
    const auto contexts = session.stream()->codec().description().contexts;
    const auto found = std::ranges::find(contexts, name.toStdString(),
                                         [](const ContextDescription& context) { return nameOf(context); });
    if (found == contexts.end())
        return "context " + name;
    session.selectContext(ContextIndex(found - contexts.begin()));
    return {};
}

} // namespace

RecordRange subtreeOf(const std::vector<SyntaxRecord>& records, RecordIndex root) {
    if (root >= records.size())
        return {};
    RecordRange rows{root, root + 1};
    while (rows.end < records.size() && rows.contains(records[rows.end].parent))
        ++rows.end;
    return rows;
}

ViewPlace selectedPlace(const Session& session) {
    const Selection& selection = session.selection();
    ViewPlace place{.position = selection.position};
    std::optional<UnitIndex> unitOfCtu;
    if (selection.ctu != kNoRecord) {
        const PictureEvents& events = session.picture()->events();
        unitOfCtu = events.ctus[selection.ctu].unit;
        if (selection.block != kNoRecord && !inTree(events.blocks[selection.block], Tree::Luma))
            place.tree = Tree::Chroma;
        if (selection.syntax != kNoRecord)
            describeElement(*session.picture(), selection, place);
    }
    if (selection.header != kNoRecord)
        place.header = nameAmong(session.headers(), 0, selection.header);
    if (place.header || selection.unit != unitOfCtu)
        place.unit = selection.unit;
    if (selection.context)
        place.context = toQString(nameOf(session.stream()->codec().description().contexts[*selection.context]));
    return place;
}

QString selectPlace(Session& session, const ViewPlace& place) {
    QStringList lacking;
    if (place.position)
        lacking.append(selectInPicture(session, place));
    if (place.unit)
        lacking.append(selectInUnit(session, place));
    if (!place.context.isEmpty())
        lacking.append(selectNamedContext(session, place.context));
    lacking.removeAll(QString());
    return lacking.value(0);
}

} // namespace codeclens::ui
