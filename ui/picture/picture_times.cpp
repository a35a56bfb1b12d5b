#include "ui/picture/picture_times.h"

#include "analyzer/input/container_summary.h"
#include "ui/api/text.h"

namespace codeclens::ui {

QString timestampsText(const Stream& stream, PictureIndex picture) {
    const ContainerSummary* container = stream.index().container.get();
    if (!container)
        return {};
    const auto text = [container](const QString& name, std::optional<std::int64_t> ticks) {
        const std::optional<double> seconds = container->seconds(ticks);
        return seconds ? QString("%1 %2 s").arg(name).arg(*seconds, 0, 'f', 3) : QString();
    };
    const Timestamps& times = container->times.at(picture);
    return dotted({text("PTS", times.presentation), text("DTS", times.decode)});
}

} // namespace codeclens::ui
