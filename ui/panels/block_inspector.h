#pragma once

#include "ui/api/session.h"

#include <QTextBrowser>

namespace codeclens::ui {

/// The selected block's mode, tools, QP, bits, motion and transforms.
class BlockInspector : public QTextBrowser {
public:
    explicit BlockInspector(Session& session);

private:
    void refresh();

    Session& session_;
    QString html_;
};

} // namespace codeclens::ui
