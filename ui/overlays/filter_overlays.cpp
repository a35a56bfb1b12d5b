#include "analyzer/naming.h"
#include "decoder/registry.h"
#include "ui/api/text.h"
#include "ui/api/theme.h"
#include "ui/overlays/overlays.h"
#include "ui/picture/picture_text.h"

namespace codeclens::ui {

namespace {

constexpr std::array kStrengthColours{colours::kSky, colours::kVermilion};

void paintDeblocking(Canvas& canvas) {
    int grid = 1;
    while (grid * canvas.viewport.zoom < 3)
        grid *= 2;
    std::array<QList<QLine>, 2> byStrength;
    for (const EdgeRecord& edge : canvas.picture.events().edges) {
        const Rect run{edge.start.x, edge.start.y, edge.vertical ? 1 : edge.length, edge.vertical ? edge.length : 1};
        if (edge.component != canvas.component || ((edge.vertical ? run.x : run.y) & (grid - 1)) != 0 ||
            !canvas.shows(run))
            continue;
        const QRect r = canvas.pixels(run);
        byStrength[edge.strength > 1 ? 1 : 0].append(
            {r.topLeft(), r.topLeft() + (edge.vertical ? QPoint(0, r.height()) : QPoint(r.width(), 0))});
    }
    for (std::size_t i = 0; i < byStrength.size(); ++i)
        canvas.stroke(byStrength[i], kStrengthColours[i], canvas.viewport.zoom >= 2 ? 2 : 1);
}

Legend deblockingLegend(const ShownPicture& /*picture*/) {
    return {{LegendEntry::Mark::Line, kStrengthColours[0], "strength 1"},
            {LegendEntry::Mark::Line, kStrengthColours[1], "strength 2"}};
}

QString filterText(const FilterRecord& record) {
    return toQString(nameOf(record.component)) + ' ' + toQString(describe(record));
}

std::vector<const FilterRecord*> filterRecordsOf(const PictureEvents& events, const CtuRecord& ctu,
                                                 std::string_view filter) {
    std::vector<const FilterRecord*> records;
    for (const FilterRecord& record : ctu.filters.of(events.filters)) {
        if (record.filter->name == filter)
            records.push_back(&record);
    }
    return records;
}

void labelInLines(Canvas& canvas, const Rect& area, const QString& text) {
    const QFontMetrics metrics = canvas.painter.fontMetrics();
    const QSize room = canvas.pixels(area).size() - QSize(10, 5);
    QStringList lines;
    for (const QString& word : text.split(' ')) {
        const bool last = (lines.size() + 1) * metrics.height() > room.height();
        if (lines.isEmpty() || (!last && metrics.horizontalAdvance(lines.back() + ' ' + word) > room.width()))
            lines.append(word);
        else
            lines.back() += ' ' + word;
    }
    for (const QString& line : lines)
        canvas.label(area, metrics.elidedText(line, Qt::ElideRight, room.width()));
}

/// A CTU shows its components as three bands, or the plane on display alone.
void paintFilter(Canvas& canvas, std::string_view filter) {
    const bool bands = canvas.component == Luma && canvas.picture.summary().format.componentCount() > 1;
    canvas.forEachCtu([&](const CtuRecord& ctu) {
        for (const FilterRecord* record : filterRecordsOf(canvas.picture.events(), ctu, filter)) {
            if (record->choice == 0 || (!bands && record->component != canvas.component))
                continue;
            Rect band = ctu.area;
            if (bands) {
                band.y += ctu.area.h * record->component / 3;
                band.h = ctu.area.y + ctu.area.h * (record->component + 1) / 3 - band.y;
            }
            canvas.painter.fillRect(canvas.pixels(band).adjusted(1, 1, 0, 0),
                                    withAlpha(categoryColour(record->choice - 1), 140));
            if (canvas.hasRoomForLabel(band))
                labelInLines(canvas, band, filterText(*record));
        }
    });
}

Legend filterLegend(const ShownPicture& picture, std::string_view filter) {
    std::map<int, QStringList> namesByChoice;
    for (const FilterRecord& record : picture.events().filters) {
        if (record.filter->name != filter || record.choice == 0)
            continue;
        const auto names = record.type->valueNames;
        const QString name =
            record.choice < names.size() ? toQString(names[record.choice]) : QString::number(record.choice);
        if (!namesByChoice[record.choice].contains(name))
            namesByChoice[record.choice].append(name);
    }
    if (namesByChoice.empty())
        return {{LegendEntry::Mark::None, {}, "off in this picture"}};
    Legend legend;
    for (const auto& [choice, names] : namesByChoice)
        legend.push_back({LegendEntry::Mark::Patch, categoryColour(choice - 1), names.join(" / ")});
    if (picture.summary().format.componentCount() > 1)
        legend.push_back({LegendEntry::Mark::None, {}, "(bands: Y, Cb, Cr)"});
    return legend;
}

QString filterReadout(const ShownPicture& picture, Point position, std::string_view filter) {
    const RecordIndex ctu = picture.ctuAt(position);
    if (ctu == kNoRecord)
        return {};
    const QStringList lines = filterLines(picture.events().ctus[ctu].filters.of(picture.events().filters), filter);
    return titleText(filter) + ' ' + (lines.isEmpty() ? "off" : lines.join("; "));
}

Overlay filterOverlay(const Term& term) {
    const std::string_view filter = term.name;
    return {.name = toQString(filter).toLower().replace(' ', '-').replace('_', '-'),
            .title = titleText(filter),
            .meaning = toQString(term.meaning),
            .layer = Overlay::Layer::Fills,
            .paint = [filter](Canvas& canvas) { paintFilter(canvas, filter); },
            .legend = [filter](const ShownPicture& picture) { return filterLegend(picture, filter); },
            .readout = [filter](const ShownPicture& picture, Point p) { return filterReadout(picture, p, filter); },
            .appliesTo =
                [filter](const CodecDescription& codec) {
                    return std::any_of(codec.filters.begin(), codec.filters.end(),
                                       [&](const Term& known) { return known.name == filter; });
                }};
}

} // namespace

void addFilterOverlays(Registry& registry) {
    registry.add(Overlay{"edges", "Deblocked edges", "The edges that deblocking examined, by boundary strength", "D",
                         Overlay::Layer::Marks, paintDeblocking, deblockingLegend});
    int keyNumber = 1;
    for (const Codec* codec : codecs()) {
        for (const Term& filter : codec->description().filters) {
            Overlay overlay = filterOverlay(filter);
            overlay.key = keyNumber <= 9 ? QString("Alt+%1").arg(keyNumber) : QString();
            if (registry.add(std::move(overlay))) // Codecs share the overlay of a filter that they name alike.
                ++keyNumber;
        }
    }
}

} // namespace codeclens::ui
