#include "ui/workbench/views/view.h"

#include "ui/api/text.h"
#include "ui/picture/picture_pane.h"
#include "ui/workbench/file_names.h"
#include "ui/workbench/tools.h"
#include "ui/workbench/views/place.h"

#include <QCryptographicHash>
#include <QTabBar>

namespace codeclens::ui {

namespace {

std::optional<double> zoomOf(const PictureView& shown, const ShownPicture& picture) {
    const QRectF whole = shown.viewport().map(displayedArea(shown.display(), picture.summary()));
    return QRectF(shown.rect()).contains(whole) ? std::nullopt : std::optional(shown.viewport().zoom);
}

ToolOptions optionsOfOpenTools(const Host& host) {
    const ToolOptions all = host.toolOptions();
    ToolOptions options;
    for (const Tool& tool : workbenchTools()) {
        if (isGuide(tool.name) || !host.openTools().contains(tool.name))
            continue;
        for (const Tool::Option& option : tool.options) {
            if (const QString value = all.value(option.name); !value.isEmpty())
                options.insert(option.name, namesFile(option.name) ? absolutePathText(value) : value);
        }
    }
    return options;
}

} // namespace

Fingerprint fingerprintOf(const Stream& stream) {
    constexpr std::uint64_t kEnd = 1 << 20;
    const std::uint64_t size = stream.fileSize();
    const std::uint64_t head = std::min(size, kEnd);
    const std::uint64_t tail = std::min(size - head, kEnd);
    QCryptographicHash hash(QCryptographicHash::Sha256);
    hash.addData(QByteArrayView(stream.read(0, head)));
    hash.addData(QByteArrayView(stream.read(size - tail, tail)));
    return {size, QString::fromLatin1(hash.result().toHex())};
}

bool namesFile(const QString& option) {
    return std::ranges::any_of(workbenchTools(), [&](const Tool& tool) {
        const auto found = std::ranges::find(tool.options, option, &Tool::Option::name);
        return found != tool.options.end() && found->valueName.contains("FILE");
    });
}

WindowView captureView(const Host& host) {
    const Session& session = host.session();
    const PictureView& shown = host.picturePane().view();
    WindowView view{.stream = absolutePathText(pathText(session.stream()->path())),
                    .fingerprint = fingerprintOf(*session.stream()),
                    .opening = session.stream()->options(),
                    .picture = session.picture() ? session.picture()->index() : session.requestedPicture().value_or(0),
                    .place = selectedPlace(session),
                    .overlays = host.overlays(),
                    .tools = optionsOfOpenTools(host),
                    .plane = shown.display().plane,
                    .cropped = shown.display().cropped,
                    .zoom = session.picture() ? zoomOf(shown, *session.picture()) : std::nullopt};
    for (const QString& panel : host.frontPanels()) {
        if (isGuide(panel))
            continue;
        view.panels.append(panel);
        if (const auto* tabs = host.panel(panel)->findChild<QTabBar*>(); tabs && tabs->count() > 1)
            view.pages.insert(panel, tabs->tabText(tabs->currentIndex()));
    }
    return view;
}

} // namespace codeclens::ui
