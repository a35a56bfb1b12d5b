#pragma once

#include "analyzer/coded_buffer.h"

#include <QWidget>

class QCustomPlot;
class QCPItemStraightLine;

namespace codeclens::ui {

/// How full a buffer is through the stream. A click chooses a picture, the wheel zooms, dragging pans, and a double
/// click shows all.
class FullnessPlot : public QWidget {
public:
    explicit FullnessPlot(std::function<void(PictureIndex)> onChosen);

    /// In bits, over time.
    void showCoded(const CodedBuffer& coded);
    /// In pictures, over decode order.
    void showDecoded(const BufferHistory& history);
    void mark(PictureIndex picture);

    /// Where a plotted picture is drawn.
    [[nodiscard]] QPoint pointOf(PictureIndex picture) const;

private:
    /// Where a picture stands along the horizontal axis.
    struct Stop {
        PictureIndex picture = 0;
        double x = 0;
    };

    void begin(const QString& horizontal, const QString& vertical, bool wholeNumbers);
    void finish();
    void showAll();
    void applyColours();
    void chooseAt(QPoint pixel);
    [[nodiscard]] const Stop* stopOf(PictureIndex picture) const;

    std::function<void(PictureIndex)> onChosen_;
    QCustomPlot* plot_;
    QCPItemStraightLine* cursor_;
    std::vector<Stop> stops_; ///< Ascending in both.
    QPoint pressedAt_;
};

} // namespace codeclens::ui
