#pragma once

#include <QFileDialog>

namespace codeclens::ui {

/// Asks for a file to write, and before any file is replaced.
class SaveDialog : public QFileDialog {
public:
    /// `name` is proposed, and its suffix is given to a name without one.
    SaveDialog(QWidget* parent, const QString& title, const QString& folder, QString name, const QStringList& filters);

protected:
    void accept() override;
};

} // namespace codeclens::ui
