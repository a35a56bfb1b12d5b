#pragma once

#include "ui/api/lens.h"
#include "ui/api/session.h"

#include <QWidget>

class QLabel;
class QStackedWidget;

namespace codeclens::ui {

/// What every lens's panel has around it: its lesson, and the way to the next block that uses its tool.
class LensFrame : public QWidget {
public:
    LensFrame(Lens lens, Session& session);

    [[nodiscard]] QSize sizeHint() const override { return {560, 600}; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void createPanel();
    void updateNotice();
    void jumpInFrameInSight();
    void jumpToNextBlock();

    Lens lens_;
    Session& session_;
    QLabel* notice_;
    QStackedWidget* pages_;
    QWidget* panel_ = nullptr;
    Job search_;
};

} // namespace codeclens::ui
