#pragma once

#include <QPaintDevice>
#include <QPainter>

#include <memory>

namespace codeclens::ui {

/// Passes all that is painted on it to another painter, cut to the bounds of the clip region. Qt's SVG writer ignores
/// clipping, and its PDF writer the edges of child widgets, so a zoomed plot would run over its axes.
class ClippingDevice : public QPaintDevice {
public:
    /// It has the size and the resolution of the target's device.
    explicit ClippingDevice(QPainter& target);
    ~ClippingDevice() override;

    [[nodiscard]] QPaintEngine* paintEngine() const override;

protected:
    [[nodiscard]] int metric(PaintDeviceMetric metric) const override;

private:
    const QPaintDevice& target_;
    std::unique_ptr<QPaintEngine> engine_;
};

} // namespace codeclens::ui
