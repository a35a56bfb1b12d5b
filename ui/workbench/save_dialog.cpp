#include "ui/workbench/save_dialog.h"

#include "ui/workbench/file_names.h"

#include <QMessageBox>

namespace codeclens::ui {

SaveDialog::SaveDialog(QWidget* parent, const QString& title, const QString& folder, QString name,
                       const QStringList& filters)
    : QFileDialog(parent, title, folder) {
    // A desktop's own dialog asks about the name as typed, before the suffix is added.
    setOption(DontUseNativeDialog);
    setAcceptMode(AcceptSave);
    setNameFilters(filters);
    setDefaultSuffix(QFileInfo(name).suffix());
    selectFile(name.remove('"')); // Quotes would separate several names.
}

void SaveDialog::accept() {
    if (const QString file = selectedFiles().value(0); fileExists(file) && !QFileInfo::exists(file)) {
        QMessageBox box(QMessageBox::Warning, windowTitle(), {}, QMessageBox::Yes | QMessageBox::No, this);
        box.setTextFormat(Qt::PlainText);
        box.setText(QFileInfo(file).fileName() + " already exists.\nDo you want to replace it?");
        box.setDefaultButton(QMessageBox::No);
        if (box.exec() != QMessageBox::Yes)
            return;
    }
    QFileDialog::accept();
}

} // namespace codeclens::ui
