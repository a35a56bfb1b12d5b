#pragma once

#include "analyzer/decoded_buffer.h"
#include "ui/api/lens_widgets.h"

namespace codeclens::ui {

QString kindText(BufferRow::Kind kind); ///< "short-term"
QColor kindColour(BufferRow::Kind kind);
QString indicesText(const std::vector<int>& indices); ///< "0, 2"

/// The decoded picture buffer as a row of boxes in output order, each above its places in the reference lists.
class BufferStrip : public Drawing {
public:
    explicit BufferStrip(std::function<void(const BufferRow&)> onChosen);

    void setRows(std::vector<BufferRow> rows, int capacity);
    [[nodiscard]] QRectF boxOf(std::size_t row) const;

protected:
    void draw(QPainter& painter) override;
    [[nodiscard]] QString toolTipAt(QPointF pixel) const override;
    void clicked(QPointF pixel) override;

private:
    [[nodiscard]] const BufferRow* rowAt(QPointF pixel) const;
    void drawRow(QPainter& painter, const BufferRow& row, const QRectF& box) const;

    std::function<void(const BufferRow&)> onChosen_;
    std::vector<BufferRow> rows_;
    std::size_t freeBoxes_ = 0;
};

} // namespace codeclens::ui
