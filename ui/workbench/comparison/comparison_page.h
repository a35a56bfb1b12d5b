#pragma once

#include "analyzer/comparison/mismatch.h"
#include "ui/api/session.h"
#include "ui/workbench/tool.h"

#include <QBoxLayout>

class QComboBox;
class QPushButton;

namespace codeclens::ui {

/// A scrolling column that holds a stream against another file. It acts on the picture for as long as its tool is open,
/// behind another tab too, so that the syntax can be read beside it.
class ComparisonPage : public ToolPanel {
public:
    explicit ComparisonPage(Desk& desk);

    [[nodiscard]] QSize sizeHint() const override { return {fontMetrics().horizontalAdvance('0') * 66, 0}; }

protected:
    /// Starts what work is missing, and brings the widgets and the picture up to date.
    virtual void sync() = 0;
    /// Drops unfinished work.
    virtual void suspend() = 0;
    /// Takes back all that the page put on the picture.
    virtual void withdraw() = 0;

    /// Has sync() run soon, or suspend() and withdraw() if the page is closed.
    void requestSync();
    [[nodiscard]] std::function<void()> syncRequester() {
        return [this] { requestSync(); };
    }

    [[nodiscard]] Session& session() const { return session_; }
    [[nodiscard]] PicturePane& pane() const { return pane_; }
    [[nodiscard]] QBoxLayout& column() const { return *column_; }
    /// The picture to work on, once its samples are there. During playback, work under way is left to finish.
    [[nodiscard]] std::shared_ptr<const ShownPicture> pictureToWorkOn(bool busy) const;
    /// Starts the cancelled work again. It is hidden at first.
    [[nodiscard]] QPushButton& resumeButton() const { return *resume_; }
    /// Selects the mismatch's block, and zooms in on it.
    void goTo(const comparison::Mismatch& mismatch);

    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    Session& session_;
    PicturePane& pane_;
    QBoxLayout* column_ = nullptr;
    QPushButton* resume_;
    bool syncRequested_ = false;
    bool open_ = false;
};

/// A widget with a column of its own.
QWidget* makeColumnWidget(std::initializer_list<QWidget*> parts);
/// `stretching` takes the room that is left; without it, the parts keep to the left.
QWidget* makeRowWidget(std::initializer_list<QWidget*> parts, QWidget* stretching = nullptr);
QWidget* makeSectionHeading(const QString& text);
/// A button that Enter presses too.
QPushButton* makeActionButton(const QString& name, const QString& text, const std::function<void()>& run);
QComboBox* makeChoiceBox(const QString& name, const QString& meaning, const QStringList& items,
                         const std::function<void()>& chosen);

/// Shares in the ownership of the picture.
InspectedPicture inspectedOf(const std::shared_ptr<const ShownPicture>& picture);
QStringList sentencesOf(std::span<const std::string> sentences);
QString mismatchBlockText(const comparison::Mismatch& mismatch);     ///< "inter 16×8 at 64, 32"
QString samplePlaceText(const comparison::SampleDifference& sample); ///< "Cb at 32, 17"

} // namespace codeclens::ui
