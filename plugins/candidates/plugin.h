#pragma once

#include "ui/api/lens.h"

#include <QObject>

namespace codeclens::ui {

class CandidatesPlugin : public QObject, public LensPlugin {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID CODECLENS_LENS_INTERFACE)
    Q_INTERFACES(codeclens::ui::LensPlugin)
public:
    [[nodiscard]] Lens lens() const override;
};

} // namespace codeclens::ui
