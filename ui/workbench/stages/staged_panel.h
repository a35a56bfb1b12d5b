#pragma once

#include "analyzer/stages.h"
#include "ui/picture/picture_view.h"
#include "ui/workbench/tool.h"

class QBoxLayout;
class QLabel;

namespace codeclens::ui {

using StagedPicturePtr = std::shared_ptr<const StagedPicture>;

/// A tool that needs the stages of the current picture, and can display other samples in that picture's place.
class StagedPanel : public ToolPanel {
public:
    [[nodiscard]] QSize sizeHint() const override { return {540, 600}; }

protected:
    /// A hint appears in the label NAMEHint.
    StagedPanel(const QString& name, Desk& desk);

    /// Brings the panel up to date. The stages are those of the session's picture. Returns nothing, or a hint to show
    /// in the column's place.
    virtual QString refresh(const StagedPicturePtr& picture) = 0;
    /// Drops all that refers to a picture.
    virtual void forget() = 0;
    /// Whether it has to follow the session even behind another tab.
    [[nodiscard]] virtual bool changesPicture() const = 0;

    /// Has refresh() run, now or once the stages are there and the panel is in sight.
    void invalidate();
    /// Displays a stand-in together with `overlay()`. Null takes both back.
    void display(const std::shared_ptr<const StandIn>& standIn);
    /// It gets the keys when the tool is called up.
    void setFirstControl(QWidget* control) { firstControl_ = control; }

    [[nodiscard]] Session& session() const { return session_; }
    [[nodiscard]] PictureView& view() const { return view_; }
    [[nodiscard]] QBoxLayout& column() const { return *column_; }
    [[nodiscard]] Overlay& overlay() { return overlay_; }

    void focusInEvent(QFocusEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void load(const PictureSummary& picture);
    void release();
    void showHint(const QString& hint);
    void showWaiting();
    void passFocusOn();

    Session& session_;
    PictureView& view_;
    QLabel* hint_;
    QWidget* body_;
    QBoxLayout* column_;
    QWidget* firstControl_ = nullptr;
    Overlay overlay_;
    std::shared_ptr<const StandIn> standIn_;
    StagedPicturePtr staged_;
    const PictureSummary* awaited_ = nullptr;
    bool stale_ = true;
    bool playing_ = false;
    QTimer patience_; ///< Stages that come soon replace the old ones without a hint in between.
    Job job_;
};

/// For a frame of the picture's format.
StandIn frameStandIn(const StagedPicturePtr& picture, const QString& title, const std::shared_ptr<const Frame>& frame);

} // namespace codeclens::ui
