#pragma once

#include "ui/api/registry.h"

#include <QAbstractScrollArea>

namespace codeclens::ui {

enum class TimelineOrder : std::uint8_t { Decode, Output };
enum class TimelineColour : std::uint8_t { Type, TemporalLayer, Layer };

class DiagnosticLog;

/// The pictures as bars, with arrows from the current one to those that it refers to. Each layer has a lane.
class Timeline : public QAbstractScrollArea {
public:
    explicit Timeline(std::function<void(PictureIndex)> onChosen);

    /// Both must outlive their use here. It keeps its zoom and its place.
    void setPictures(const StreamIndex& index, const DiagnosticLog& diagnostics);
    /// For another stream.
    void rewind();
    void followDiagnostics();
    void setCurrent(std::optional<PictureIndex> picture);
    void setOrder(TimelineOrder order);
    void setColouring(TimelineColour colouring);

    /// The picture so many places after the current one in this order, or the one at that end.
    [[nodiscard]] std::optional<PictureIndex> pictureAfter(std::int64_t places) const;
    /// A picture's column in the viewport.
    [[nodiscard]] QRectF columnOf(PictureIndex picture) const;
    /// Where a layer's bars stand in the viewport. The highest layer is at the top.
    [[nodiscard]] QRect laneOf(int layer) const;
    [[nodiscard]] Legend legend() const;

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    bool event(QEvent* event) override;
    bool viewportEvent(QEvent* event) override;

private:
    [[nodiscard]] std::optional<PictureIndex> pictureAt(double x) const;
    [[nodiscard]] std::optional<PictureIndex> damagedAncestorOf(PictureIndex picture) const;
    [[nodiscard]] int categoryOf(const PictureSummary& picture) const;
    [[nodiscard]] QRect barsArea() const;
    [[nodiscard]] std::pair<std::size_t, std::size_t> visiblePlaces() const;
    void arrange();
    void setPitch(double pitch);
    void revealCurrent();
    void paintBars(QPainter& painter, int layer) const;
    void paintLaneNames();
    void paintLabels(QPainter& painter) const;
    void paintArrow(QPainter& painter, PictureIndex from, PictureIndex to, const QColor& colour) const;
    void paintArrows(QPainter& painter) const;

    std::function<void(PictureIndex)> onChosen_;
    const StreamIndex* index_ = nullptr;
    const DiagnosticLog* diagnostics_ = nullptr;
    std::optional<PictureIndex> current_;
    TimelineOrder order_ = TimelineOrder::Decode;
    TimelineColour colouring_ = TimelineColour::Type;
    std::vector<PictureIndex> pictureAtPlace_;
    std::vector<std::uint32_t> placeOfPicture_;
    std::vector<std::optional<PictureIndex>> damagedAncestors_;
    std::vector<int> layers_; ///< Descending.
    std::uint64_t mostBytes_ = 1;
    double wantedPitch_ = 0;
    double pitch_ = 1;      ///< Pixels a picture.
    double unscrolled_ = 0; ///< A touchpad scrolls by fractions of a picture.
};

} // namespace codeclens::ui
