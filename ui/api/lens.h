#pragma once

#include "ui/api/registry.h"

#include <QtPlugin>

namespace codeclens::ui {

/// A view of one coding tool. Its overlay and its panel both go by its name.
struct Lens {
    QString name;
    QString title;   ///< One short word, for the panel's tab.
    Overlay overlay; ///< Its name is set for it.
    /// Called once, when the panel is first shown; a stream may be open by then.
    std::function<QWidget*(Session&)> createPanel;
    QString lesson; ///< Markdown.

    /// Whether a block uses the tool, judged from reconstructed events at Detail::Blocks, on any thread. Leave it empty
    /// for a lens that has something to show on every block.
    std::function<bool(const PictureEvents&, RecordIndex block)> usesTool;
    QString tool; ///< Completes "No block of this picture uses ...".
};

/// What a plugin implements. Its class is a QObject that declares `Q_INTERFACES(codeclens::ui::LensPlugin)` and
/// `Q_PLUGIN_METADATA(IID CODECLENS_LENS_INTERFACE)`.
class LensPlugin {
public:
    virtual ~LensPlugin() = default;
    /// Called before there is a QApplication.
    [[nodiscard]] virtual Lens lens() const = 0;
};

} // namespace codeclens::ui

/// The number rises whenever a built plugin would misread the model; its source then needs only to be built again.
#define CODECLENS_LENS_INTERFACE "org.codeclens.Lens/1"

Q_DECLARE_INTERFACE(codeclens::ui::LensPlugin, CODECLENS_LENS_INTERFACE)
