#pragma once

#include "ui/api/lens.h"

#include <QObject>

class SkipsPlugin : public QObject, public codeclens::ui::LensPlugin {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID CODECLENS_LENS_INTERFACE)
    Q_INTERFACES(codeclens::ui::LensPlugin)
public:
    [[nodiscard]] codeclens::ui::Lens lens() const override;
};
