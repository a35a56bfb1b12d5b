#pragma once

#include "analyzer/replay.h"
#include "ui/api/lens_widgets.h"

namespace codeclens::ui {

/// What there is to see of a CTU at one step, apart from its samples.
struct ReplayMarks {
    struct Node {
        Rect area;
        bool chroma = false;
    };

    Rect ctu;
    Rect current;
    std::vector<Node> nodes;

    void paint(QPainter& painter, const Viewport& viewport) const;
    [[nodiscard]] Legend legend() const;
};

/// The CTU at one step, and beside it the step's block as prediction plus residual.
class ReplayDrawing : public Drawing {
public:
    explicit ReplayDrawing(std::function<void(Point)> onClick);

    /// `frame` is the picture at that step.
    void setStep(const StagedPicture& picture, const ReplayStep& step, const Frame& frame, ReplayMarks marks);

protected:
    void draw(QPainter& painter) override;
    void clicked(QPointF pixel) override;

private:
    struct Inset {
        QString caption;
        QImage image;
    };

    [[nodiscard]] Viewport viewport() const;

    std::function<void(Point)> onClick_;
    ReplayMarks marks_;
    QImage samples_;
    std::vector<Inset> insets_;
};

} // namespace codeclens::ui
