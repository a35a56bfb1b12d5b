#include "ui/window/cache_size.h"

#include "analyzer/picture_cache.h"
#include "ui/api/text.h"

#include <QInputDialog>
#include <QRegularExpression>

namespace codeclens::ui {

std::optional<CacheSize> CacheSize::parse(const QString& text) {
    static const QRegularExpression kForm(R"(^(\d+(?:\.\d+)?) *(?:([MG])(?:I?B)?)?$)");
    const QRegularExpressionMatch match = kForm.match(text.trimmed().toUpper());
    const double size = match.captured(1).toDouble() * (match.captured(2) == "G" ? 1024 : 1);
    return size >= kLeastMebibytes && size <= kMostMebibytes ? std::optional(CacheSize{int(size)}) : std::nullopt;
}

void CacheSize::apply() const {
    PictureCache::setSharedBudget(std::size_t(std::min<std::uint64_t>(std::uint64_t(mebibytes) << 20, SIZE_MAX)));
}

void askForCacheSize(QWidget& window, const std::function<void(CacheSize)>& onChosen) {
    auto* dialog = new QInputDialog(&window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle("Cache Size");
    dialog->setLabelText(
        QString("The decoded pictures of all open streams now take %1 MiB.\nMemory to stay within, in MiB:")
            .arg(numberText(PictureCache::sharedBytes() >> 20)));
    dialog->setIntRange(CacheSize::kLeastMebibytes, CacheSize::kMostMebibytes);
    dialog->setIntStep(256);
    dialog->setIntValue(int(PictureCache::sharedBudget() >> 20));
    QObject::connect(dialog, &QInputDialog::intValueSelected, &window, [onChosen](int size) { onChosen({size}); });
    dialog->open();
}

} // namespace codeclens::ui
