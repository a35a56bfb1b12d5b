#pragma once

#include "plugins/blend/parts.h"

namespace codeclens::ui::blend {

/// For each part, the refinements that it could add to its base vector, and the one that it did.
class RefinementDrawing : public Drawing {
public:
    RefinementDrawing();
    void setRefinements(const std::array<Point, 2>& refinements, int unitsPerSample);

protected:
    void draw(QPainter& painter) override;

private:
    void drawPart(QPainter& painter, std::size_t part, const QRectF& room) const;

    std::array<Point, 2> refinements_{};
    int unitsPerSample_ = 1;
};

} // namespace codeclens::ui::blend
