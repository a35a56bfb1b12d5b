#pragma once

#include "ui/picture/picture_view.h"

namespace codeclens::ui {

/// A second picture beside the main view, whose zoom, pan, plane, overlays and selection it follows. The mouse acts on
/// the main view.
class CompanionView : public QWidget {
public:
    /// Of the overlays in no registry it shows only `own`: those of other tools hold for the main picture alone.
    CompanionView(Session& session, const Registry& registry, PictureView& main, const Overlay& own);

    /// `absence` stands in for a null picture.
    void setPicture(std::shared_ptr<const ShownPicture> picture, const QString& absence);
    /// What lies here where the main view has its selection.
    [[nodiscard]] Selection selection() const;
    [[nodiscard]] const ShownPicture* picture() const { return picture_.get(); }
    /// The two conformance windows take the same pixels, whatever their sizes.
    [[nodiscard]] Viewport viewport() const;

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    [[nodiscard]] Display display() const;

    Session& session_;
    const Registry& registry_;
    PictureView& main_;
    const Overlay& own_;
    std::shared_ptr<const ShownPicture> picture_;
    QString absence_;
    PicturePainter painter_;
};

} // namespace codeclens::ui
