#pragma once

#include "analyzer/lenses/resampling.h"
#include "ui/api/lens_widgets.h"
#include "ui/api/registry.h"
#include "ui/api/text.h"
#include "ui/api/theme.h"

namespace codeclens::ui::resampling {

/// By WindowKind.
inline constexpr std::array kWindowColours{colours::kOrange, colours::kSky, colours::kPurple};

inline const PictureSummary& summaryOf(const Session& session, PictureIndex picture) {
    return session.stream()->index().pictures[picture].summary;
}

inline QString decimalText(int ratio) {
    return QString::number(double(ratio) / kUnitRatio, 'f', 4);
}

/// "24273 = 1.4815"
inline QString ratioText(int ratio) {
    return QString("%1 = %2").arg(ratio).arg(decimalText(ratio));
}

/// "Picture 3 · POC 4 · layer 1"; the layer only where `withLayer`.
inline QString pictureText(const PictureSummary& picture, bool withLayer) {
    return dotted({QString("picture %1").arg(picture.index), QString("POC %1").arg(picture.poc),
                   withLayer ? QString("layer %1").arg(picture.layer) : QString()});
}

/// The reference that the user picked in a picture. The pages that show one reference share it.
struct ReferenceChoice {
    std::optional<PictureIndex> picture;
    RecordIndex block = kNoRecord; ///< Selecting another block ends the choice.
    std::size_t reference = 0;
    std::vector<std::function<void()>> listeners;
};

/// A page with a list of the picture's references, of which it shows one.
class ReferencePage : public LensPage {
protected:
    ReferencePage(const QString& name, Session& session, std::shared_ptr<ReferenceChoice> choice);

    [[nodiscard]] BarList& referenceList() const { return *list_; }
    /// Fills the list. Empty for a picture without references.
    std::optional<UsedReference> listReferences(const ShownPicture& picture);

private:
    std::shared_ptr<ReferenceChoice> choice_;
    BarList* list_;
};

Overlay makeOverlay();
QWidget* makePicturePage(Session& session, std::shared_ptr<ReferenceChoice> choice);
QWidget* makeBlockPage(Session& session);
QWidget* makeWhatIfPage(Session& session, std::shared_ptr<ReferenceChoice> choice);

} // namespace codeclens::ui::resampling
