#include "ui/workbench/exports/view_images.h"

#include "analyzer/export/atomic_file.h"
#include "ui/picture/picture_view.h"
#include "ui/workbench/exports/clipping_device.h"

#include <QBuffer>
#include <QPdfWriter>
#include <QSvgGenerator>
#include <qcustomplot.h>

namespace codeclens::ui {

namespace {

/// Something that can be painted on any device.
struct Figure {
    QSize size;
    std::function<void(QPaintDevice&)> paint;
};

void paintPicture(QPaintDevice& device, const Session& session, Display display, const Rect& area) {
    // Overlays get the selection, since lenses draw its workings. Its yellow frame is left out.
    std::vector<Overlay> overlays;
    overlays.reserve(display.overlays.size());
    for (const Overlay*& overlay : display.overlays) {
        Overlay& copy = overlays.emplace_back(*overlay);
        copy.paint = [&session, original = overlay](Canvas& plain) {
            Canvas canvas{plain.painter, plain.picture,   session.selection(),       plain.viewport,
                          plain.visible, plain.component, std::move(plain.labelRows)};
            original->paint(canvas);
            plain.labelRows = std::move(canvas.labelRows);
        };
        overlay = &copy;
    }
    QPainter painter(&device);
    const ShownPicture& picture = *session.picture();
    const Selection nothing;
    const Component component = displayedPlane(display, picture.summary().format).value_or(Luma);
    Canvas canvas{painter, picture, nothing, {1, QPointF(-area.x, -area.y)}, area, component};
    PicturePainter().paint(canvas, display);
}

Figure figureOf(const View& view, const Session& session) {
    QWidget* widget = view.widget;
    if (view.kind == View::Kind::Picture) {
        if (!session.picture())
            throw OutputError("There is no picture to export.");
        if (!session.picture()->decoded() && session.decoding())
            throw OutputError("The picture is still being decoded.");
        const Display& display = qobject_cast<PictureView*>(widget)->display();
        const Rect area = displayedArea(display, session.picture()->summary());
        return {{area.w, area.h},
                [&session, display, area](QPaintDevice& device) { paintPicture(device, session, display, area); }};
    }
    // A plot's own paint event only copies a pixmap.
    if (auto* plot = qobject_cast<QCustomPlot*>(widget)) {
        return {plot->size(), [plot](QPaintDevice& device) {
                    QCPPainter painter(&device);
                    painter.setModes(QCPPainter::pmVectorized | QCPPainter::pmNoCaching | QCPPainter::pmNonCosmetic);
                    plot->toPainter(&painter);
                }};
    }
    return {widget->size(), [widget](QPaintDevice& device) {
                QPainter painter(&device);
                widget->render(&painter);
            }};
}

void paintAsVectors(const Figure& figure, QPaintDevice& file) {
    QPainter painter(&file);
    painter.setRenderHint(QPainter::LosslessImageRendering);
    ClippingDevice device(painter);
    figure.paint(device);
}

QImage imageOf(const View& view, const Figure& figure) {
    if (view.kind != View::Kind::Picture)
        return view.widget->grab().toImage();
    QImage image(figure.size, QImage::Format_RGB32);
    image.fill(Qt::black);
    figure.paint(image);
    return image;
}

} // namespace

QByteArray imageFileOf(const View& view, ViewFormat format, const Session& session) {
    const Figure figure = figureOf(view, session);
    if (figure.size.isEmpty())
        throw OutputError("The view is empty.");
    // At the screen's resolution, text keeps its size in relation to all else.
    const int dotsPerInch = view.widget->logicalDpiY();
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    if (format == ViewFormat::Svg) {
        QSvgGenerator svg;
        svg.setOutputDevice(&buffer);
        svg.setResolution(dotsPerInch);
        svg.setSize(figure.size);
        svg.setViewBox(QRect({}, figure.size));
        svg.setTitle("CodecLens");
        svg.setDescription({});
        paintAsVectors(figure, svg);
    } else if (format == ViewFormat::Pdf) {
        QPdfWriter pdf(&buffer);
        pdf.setCreator("CodecLens");
        pdf.setResolution(dotsPerInch);
        pdf.setPageSize(QPageSize(QSizeF(figure.size) / dotsPerInch, QPageSize::Inch, {}, QPageSize::ExactMatch));
        pdf.setPageMargins({});
        paintAsVectors(figure, pdf);
    } else if (!imageOf(view, figure).save(&buffer, "PNG")) {
        throw OutputError("There is not enough memory for the image.");
    }
    return buffer.data();
}

} // namespace codeclens::ui
