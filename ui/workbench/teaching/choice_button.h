#pragma once

#include <QAbstractButton>

#include <functional>

namespace codeclens::ui {

/// Something to open: a title over a line about it, both plain text.
class ChoiceButton : public QAbstractButton {
public:
    ChoiceButton(const QString& name, QString title, QString summary, const std::function<void()>& choose);

    [[nodiscard]] QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;
    bool event(QEvent* event) override;

private:
    QString title_;
    QString summary_;
};

} // namespace codeclens::ui
