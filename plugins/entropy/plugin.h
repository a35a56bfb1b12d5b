#pragma once

#include "ui/api/lens.h"

namespace codeclens::ui {

class EntropyPlugin : public QObject, public LensPlugin {
    Q_OBJECT
    Q_INTERFACES(codeclens::ui::LensPlugin)
    Q_PLUGIN_METADATA(IID CODECLENS_LENS_INTERFACE)
public:
    [[nodiscard]] Lens lens() const override;
};

} // namespace codeclens::ui
