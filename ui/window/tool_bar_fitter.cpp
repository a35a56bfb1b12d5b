#include "ui/window/tool_bar_fitter.h"

#include <QEvent>
#include <QToolBar>

namespace codeclens::ui {

namespace {

class ToolBarFitter : public QObject {
public:
    ToolBarFitter(QToolBar& bar, QList<QAction*> optional, QAction* anchor)
        : QObject(&bar), bar_(bar), optional_(std::move(optional)), anchor_(anchor) {
        bar.installEventFilter(this);
    }

    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() == QEvent::Resize)
            fit();
        return false;
    }

private:
    void fit() {
        while (shown_ < optional_.size() && fits())
            bar_.insertAction(anchor_, optional_[shown_++]);
        while (shown_ > 0 && !fits())
            bar_.removeAction(optional_[--shown_]);
    }

    [[nodiscard]] bool fits() const { return bar_.sizeHint().width() <= bar_.width(); }

    QToolBar& bar_;
    QList<QAction*> optional_;
    QAction* anchor_;
    qsizetype shown_ = 0;
};

} // namespace

void fitIntoToolBar(QToolBar& bar, const QList<QAction*>& optional, QAction* anchor) {
    new ToolBarFitter(bar, optional, anchor);
}

} // namespace codeclens::ui
