#pragma once

#include "plugins/ibc/parts.h"

namespace codeclens::ui::ibc {

/// A block, and the copy buffer as it found it.
struct Moment {
    Moment(std::shared_ptr<const ShownPicture> shown, RecordIndex index)
        : picture(std::move(shown)), area(picture->events().blocks[index].area),
          copy(blockCopyOf(picture->events(), index)), source(copy ? sourceOf(picture->events(), *copy) : Rect{}),
          strings(stringArrowsOf(*picture, index)), buffer(picture->events(), index), legal(buffer.legalRegion()),
          invalidated(buffer.invalidatedRegion()) {}

    std::shared_ptr<const ShownPicture> picture;
    Rect area;
    const BlockCopyRecord* copy; ///< Null for a block of another mode.
    Rect source;
    std::vector<StringArrow> strings;
    CopyBuffer buffer;
    std::vector<Rect> legal;
    std::vector<Rect> invalidated;
};

class MomentDrawing : public Drawing {
public:
    using Drawing::Drawing;
    virtual void setMoment(std::shared_ptr<const Moment> moment) {
        moment_ = std::move(moment);
        update();
    }

protected:
    [[nodiscard]] const Moment* moment() const { return moment_.get(); }

private:
    std::shared_ptr<const Moment> moment_;
};

/// The legal region, the block and its source, on their part of the picture.
class RegionDrawing : public MomentDrawing {
public:
    explicit RegionDrawing(Session& session);

protected:
    void draw(QPainter& painter) override;
    void clicked(QPointF pixel) override;

private:
    [[nodiscard]] Viewport viewport() const;

    Session& session_;
};

/// The same in the ring's own coordinates.
class RingDrawing : public MomentDrawing {
public:
    RingDrawing();
    void setMoment(std::shared_ptr<const Moment> moment) override;

protected:
    void draw(QPainter& painter) override;
    [[nodiscard]] QString toolTipAt(QPointF pixel) const override;

private:
    [[nodiscard]] QRectF frame() const;
    [[nodiscard]] QRectF map(const Rect& place) const;
    void drawScales(QPainter& painter) const;
};

} // namespace codeclens::ui::ibc
