#pragma once

#include "ui/api/theme.h"

#include <qcustomplot.h>

namespace codeclens::ui {

/// In the present theme.
inline void styleAxis(QCPAxis& axis) {
    const Theme& t = theme();
    axis.setSubTicks(false);
    axis.setBasePen(t.line);
    axis.setTickPen(t.line);
    axis.setTickLabelFont(smallFont());
    axis.setTickLabelColor(t.mutedText);
    axis.setLabelFont(smallFont());
    axis.setLabelColor(t.mutedText);
    axis.grid()->setPen(QPen(withAlpha(t.line, 110)));
    axis.grid()->setZeroLinePen(Qt::NoPen);
}

} // namespace codeclens::ui
