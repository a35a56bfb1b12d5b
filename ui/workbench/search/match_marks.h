#pragma once

#include "analyzer/query/matches.h"
#include "ui/api/lens_widgets.h"
#include "ui/api/registry.h"

// Where the matches lie: on the picture, and along the stream.

namespace codeclens::ui {

/// Whether the picture has been taken as far as the query needs.
bool canAnswer(const ShownPicture& picture, const Query& query);
/// None unless it can answer.
std::vector<RecordIndex> matchesIn(const ShownPicture& picture, const Query& query);
Overlay matchOverlay(const std::shared_ptr<const Query>& query);

/// A bar for each picture in decode order, as high as it has matches. A click chooses a picture's first.
class MatchStrip : public Drawing {
public:
    explicit MatchStrip(std::function<void(BlockPlace)> onChosen);

    void showList(std::shared_ptr<const MatchList> list);
    void showPicture(std::optional<PictureIndex> picture);

protected:
    void draw(QPainter& painter) override;
    [[nodiscard]] QString toolTipAt(QPointF pixel) const override;
    void clicked(QPointF pixel) override;

private:
    /// Pictures share a bar where there are more of them than pixels.
    [[nodiscard]] std::size_t barCount() const;
    [[nodiscard]] QRectF slotOf(std::size_t bar) const;
    /// Of a bar's pictures, the one with the most matches.
    [[nodiscard]] PictureIndex pictureOf(std::size_t bar) const;
    [[nodiscard]] std::optional<PictureIndex> pictureAt(QPointF pixel) const;

    std::function<void(BlockPlace)> onChosen_;
    std::shared_ptr<const MatchList> list_;
    std::optional<PictureIndex> current_;
};

} // namespace codeclens::ui
