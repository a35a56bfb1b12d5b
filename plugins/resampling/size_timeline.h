#pragma once

#include "plugins/resampling/parts.h"

namespace codeclens::ui::resampling {

/// The coded size of every picture in decode order, one line a layer. A click selects a picture.
class SizeTimeline : public Drawing {
public:
    explicit SizeTimeline(Session& session);

    void setCurrent(PictureIndex picture, std::optional<PictureIndex> reference);
    [[nodiscard]] bool layered() const { return layers_.size() > 1; }
    [[nodiscard]] Legend legend() const;

protected:
    void draw(QPainter& painter) override;
    [[nodiscard]] QString toolTipAt(QPointF pixel) const override;
    void clicked(QPointF pixel) override;

private:
    void survey();
    [[nodiscard]] QRectF plot() const;
    [[nodiscard]] double heightOf(Size size) const;
    [[nodiscard]] QPointF placeOf(PictureIndex picture) const;
    [[nodiscard]] PictureIndex pictureAt(double x) const;
    void drawSizes(QPainter& painter) const;
    void drawLayer(QPainter& painter, int layer) const;

    Session& session_;
    std::shared_ptr<const Stream> stream_;
    std::vector<int> layers_;
    std::vector<Size> sizes_;     ///< Each once, the smallest first.
    std::vector<bool> resamples_; ///< By picture.
    PictureIndex current_ = 0;
    std::optional<PictureIndex> reference_;
};

} // namespace codeclens::ui::resampling
