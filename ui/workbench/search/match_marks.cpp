#include "ui/workbench/search/match_marks.h"

#include "ui/api/text.h"
#include "ui/api/theme.h"

namespace codeclens::ui {

namespace {

constexpr QColor kMatchColour = colours::kVermilion;
constexpr QColor kChromaMatchColour = colours::kSky;

void paintMatches(const Canvas& canvas, const Query& query) {
    const std::vector<RecordIndex> matches = matchesIn(canvas.picture, query);
    for (const bool chroma : {true, false}) {
        const QColor colour = chroma ? kChromaMatchColour : kMatchColour;
        QList<QLine> edges;
        for (const RecordIndex index : matches) {
            const BlockRecord& block = canvas.picture.events().blocks[index];
            if (inTree(block, Tree::Luma) == chroma || !canvas.shows(block.area))
                continue;
            canvas.fill(block.area, withAlpha(colour, chroma ? 50 : 90));
            const QRect r = canvas.pixels(block.area).adjusted(0, 0, 1, 1);
            edges << QLine(r.topLeft(), r.topRight()) << QLine(r.bottomLeft(), r.bottomRight())
                  << QLine(r.topLeft(), r.bottomLeft()) << QLine(r.topRight(), r.bottomRight());
        }
        canvas.stroke(edges, colour.lighter(125));
    }
}

Legend matchLegend(const ShownPicture& picture, const Query& query) {
    if (!canAnswer(picture, query))
        return {{LegendEntry::Mark::None, {}, "known once the samples are decoded"}};
    const std::vector<RecordIndex> matches = matchesIn(picture, query);
    const std::size_t chroma =
        std::ranges::count_if(matches, [&](RecordIndex i) { return !inTree(picture.events().blocks[i], Tree::Luma); });
    Legend legend{{LegendEntry::Mark::Patch, kMatchColour, countText(matches.size() - chroma, "block")}};
    if (chroma > 0)
        legend.push_back({LegendEntry::Mark::Patch, kChromaMatchColour, countText(chroma, "chroma block")});
    return legend;
}

} // namespace

bool canAnswer(const ShownPicture& picture, const Query& query) {
    return query.stage() != Stage::Reconstructed || picture.decoded() != nullptr || picture.events().blocks.empty();
}

std::vector<RecordIndex> matchesIn(const ShownPicture& picture, const Query& query) {
    if (!canAnswer(picture, query))
        return {};
    return matchingBlocks(query, picture.codec(), picture.entry(), picture.events());
}

Overlay matchOverlay(const std::shared_ptr<const Query>& query) {
    return {.name = "find",
            .title = "Found here",
            .paint = [query](Canvas& canvas) { paintMatches(canvas, *query); },
            .legend = [query](const ShownPicture& picture) { return matchLegend(picture, *query); }};
}

MatchStrip::MatchStrip(std::function<void(BlockPlace)> onChosen)
    : Drawing("matchStrip"), onChosen_(std::move(onChosen)) {
    setAccessibleName("Matches in each picture");
    setFixedHeight(QFontMetrics(smallFont()).height() + 40);
    setCursor(Qt::PointingHandCursor);
}

void MatchStrip::showList(std::shared_ptr<const MatchList> list) {
    list_ = std::move(list);
    update();
}

void MatchStrip::showPicture(std::optional<PictureIndex> picture) {
    current_ = picture;
    update();
}

std::size_t MatchStrip::barCount() const {
    return list_ ? std::min<std::size_t>(list_->pictures.size(), width() / 2) : 0;
}

QRectF MatchStrip::slotOf(std::size_t bar) const {
    const double step = double(width()) / double(barCount());
    const double top = QFontMetrics(smallFont()).height() + 4;
    return {double(bar) * step, top, step, height() - top};
}

PictureIndex MatchStrip::pictureOf(std::size_t bar) const {
    const std::vector<PictureMatches>& pictures = list_->pictures;
    const auto firstOf = [&](std::size_t i) {
        return pictures.begin() + std::ptrdiff_t(i * pictures.size() / barCount());
    };
    return PictureIndex(std::ranges::max_element(firstOf(bar), firstOf(bar + 1), {}, &PictureMatches::count) -
                        pictures.begin());
}

std::optional<PictureIndex> MatchStrip::pictureAt(QPointF pixel) const {
    const double bar = pixel.x() * double(barCount()) / width();
    return bar >= 0 && bar < double(barCount()) ? std::optional(pictureOf(std::size_t(bar))) : std::nullopt;
}

void MatchStrip::draw(QPainter& painter) {
    if (barCount() == 0)
        return;
    const std::uint32_t most = std::ranges::max(list_->pictures, {}, &PictureMatches::count).count;
    painter.setPen(theme().mutedText);
    painter.drawText(rect().adjusted(4, 2, -4, 0), Qt::AlignTop, "Matches in each picture");
    painter.drawText(rect().adjusted(4, 2, -4, 0), Qt::AlignTop | Qt::AlignRight, "up to " + numberText(most));
    if (current_)
        painter.fillRect(slotOf(*current_ * barCount() / list_->pictures.size()), theme().highlight);
    for (std::size_t bar = 0; bar < barCount(); ++bar) {
        const std::uint32_t count = list_->pictures[pictureOf(bar)].count;
        if (count == 0)
            continue;
        QRectF box = slotOf(bar);
        box.setTop(box.bottom() - std::max(2.0, box.height() * count / most));
        painter.fillRect(box.width() > 4 ? box.adjusted(1, 0, -1, 0) : box, kMatchColour);
    }
}

QString MatchStrip::toolTipAt(QPointF pixel) const {
    const std::optional<PictureIndex> picture = pictureAt(pixel);
    return picture ? QString("Picture %1: ").arg(*picture) + countText(list_->pictures[*picture].count, "block")
                   : QString();
}

void MatchStrip::clicked(QPointF pixel) {
    if (const std::optional<PictureIndex> picture = pictureAt(pixel))
        onChosen_({*picture, list_->pictures[*picture].first});
}

} // namespace codeclens::ui
