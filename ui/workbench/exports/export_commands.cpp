#include "analyzer/export/atomic_file.h"
#include "analyzer/export/block_export.h"
#include "ui/api/session.h"
#include "ui/api/text.h"
#include "ui/workbench/exports/view_images.h"
#include "ui/workbench/exports/view_tables.h"
#include "ui/workbench/save_dialog.h"
#include "ui/workbench/tools.h"

#include <QApplication>
#include <QContextMenuEvent>
#include <QDockWidget>
#include <QMainWindow>
#include <QMenu>
#include <QMessageBox>
#include <QRegularExpression>
#include <QStatusBar>

namespace codeclens::ui {

namespace {

struct FileType {
    const char* suffix;
    const char* name;
};

/// By ViewFormat, and last the one that only block statistics have.
constexpr auto kFileTypes = std::to_array<FileType>({{"png", "PNG image"},
                                                     {"svg", "SVG drawing"},
                                                     {"pdf", "PDF drawing"},
                                                     {"csv", "CSV table"},
                                                     {"json", "JSON table"},
                                                     {"vtmbmsstats", "Statistics for YUView"}});

const FileType& fileTypeOf(ViewFormat format) {
    return kFileTypes[std::size_t(format)];
}

void writeView(const View& view, ViewFormat format, const Session& session, const std::filesystem::path& path) {
    if (!view.widget)
        throw OutputError("The view has been closed.");
    AtomicFile file(path);
    if (format == ViewFormat::Csv || format == ViewFormat::Json) {
        writeTable(*view.widget, format == ViewFormat::Csv ? TableFormat::Csv : TableFormat::Json,
                   [&file](std::string_view text) { file.write(text); });
    } else {
        const QByteArray bytes = imageFileOf(view, format, session);
        file.write(std::string_view(bytes.data(), std::size_t(bytes.size())));
    }
    file.commit();
}

class Exporter : public QObject {
public:
    explicit Exporter(Desk& desk)
        : QObject(&desk.mainWindow()), desk_(desk), window_(desk.mainWindow()), session_(desk.session()),
          job_(session_.activity()) {
        const auto add = [&desk](const QString& text, const QStringList& keys, const std::function<void()>& run) {
            return desk.addCommand(Desk::Menu::Export, text, keys, run);
        };
        add("View under the &Focus...", {"Ctrl+E"}, [this] {
            const std::vector<View> views = viewsAround(desk_, QApplication::focusWidget());
            exportView(views.empty() ? windowView(desk_) : views.front());
        });
        QAction* picture = add("&Picture with Overlays...", {}, [this] { exportView(pictureView(desk_)); });
        add("&Window...", {}, [this] { exportView(windowView(desk_)); });
        auto* others = new QMenu(&window_);
        others->setObjectName("exportViews");
        add("&Other Views", {}, [] {})->setMenu(others);
        connect(others, &QMenu::aboutToShow, this, [this, others] { listViews(*others); });
        QAction* ofStream = add("Block Statistics of the &Stream...", {}, [this] {
            exportStatistics({0, PictureIndex(session_.stream()->index().pictures.size())}, "blocks");
        });
        QAction* ofPicture = add("Block Statistics of &This Picture...", {}, [this] {
            const PictureIndex index = session_.picture()->index();
            exportStatistics({index, index + 1}, QString("blocks %1").arg(index));
        });
        const auto enable = [=, this] {
            for (QAction* action : {picture, ofStream, ofPicture})
                action->setEnabled(session_.picture() != nullptr);
        };
        connect(&session_, &Session::pictureChanged, this, enable);
        enable();
        connect(&session_.activity(), &Activity::cancelled, this, [this] {
            if (std::exchange(exporting_, false))
                say("The export was cancelled, and nothing was written.");
        });
        qApp->installEventFilter(this);
    }

protected:
    /// Takes the requests for a context menu that no widget wanted. A panel can float, and a plot passes none on.
    bool eventFilter(QObject* watched, QEvent* event) override {
        auto* last = event->type() == QEvent::ContextMenu ? qobject_cast<QWidget*>(watched) : nullptr;
        if (!last || last->contextMenuPolicy() == Qt::CustomContextMenu ||
            !(last == &window_ || qobject_cast<QDockWidget*>(last) || last->inherits("QCustomPlot")))
            return false;
        const auto& request = static_cast<const QContextMenuEvent&>(*event);
        QWidget* target = request.reason() == QContextMenuEvent::Keyboard ? QApplication::focusWidget()
                                                                          : last->childAt(request.pos());
        const std::vector<View> views = viewsAround(desk_, target ? target : last);
        if (views.empty())
            return false;
        auto* menu = new QMenu(&window_);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        for (const View& view : views) {
            menu->addSeparator();
            for (const ViewFormat format : view.formats())
                menu->addAction(
                    plainMenuText(
                        QString("Export %1 as %2...").arg(view.title, QString(fileTypeOf(format).suffix).toUpper())),
                    this, [this, view, format] { exportView(view, format); });
        }
        menu->popup(request.globalPos());
        event->accept();
        return true;
    }

private:
    /// Gets the place of the chosen type among those on offer.
    using Write = std::function<void(const std::filesystem::path&, std::size_t type)>;

    void listViews(QMenu& menu) {
        menu.clear();
        for (const std::vector<View>& group : viewsInSight(desk_)) {
            menu.addSeparator();
            for (const View& view : group)
                menu.addAction((&view == &group.front() ? "" : "    ") + plainMenuText(view.title) + "...", this,
                               [this, view] { exportView(view); });
        }
    }

    void exportView(const View& view, std::optional<ViewFormat> preferred = {}) {
        std::vector<ViewFormat> formats = view.formats();
        std::stable_partition(formats.begin(), formats.end(), [=](ViewFormat format) { return format == preferred; });
        std::vector<FileType> types(formats.size());
        std::ranges::transform(formats, types.begin(), fileTypeOf);
        askForFile(view.title, view.title, types,
                   [this, view, formats](const std::filesystem::path& path, std::size_t type) {
                       writeView(view, formats[type], session_, path);
                       sayExported(path);
                   });
    }

    void exportStatistics(RecordRange pictures, const QString& name) {
        if (exporting_) {
            complain("Block statistics are being exported already. Wait for them, or cancel with Esc.");
            return;
        }
        const std::vector types{kFileTypes.back(), fileTypeOf(ViewFormat::Csv), fileTypeOf(ViewFormat::Json)};
        askForFile(
            "Block statistics", name, types, [=, this, stream = session_.stream()](const auto& path, std::size_t type) {
                exporting_ = true;
                job_.start("Exporting block statistics", [=, this](const Task& task) {
                    return writeStatistics(stream, pictures, blockFormatNamed(types[type].suffix).value(), path, task);
                });
            });
    }

    /// On the job's thread.
    Job::Result writeStatistics(const std::shared_ptr<const Stream>& stream, RecordRange pictures, BlockFormat format,
                                const std::filesystem::path& path, const Task& task) {
        try {
            AtomicFile file(path);
            const ExportReport report = exportBlocks(
                *stream, pictures, format, [&file](std::string_view text) { file.write(text); }, task);
            file.commit();
            return [this, stream, path, report] {
                exporting_ = false;
                if (stream == session_.stream())
                    session_.addDiagnostics(report.diagnostics);
                sayExported(path, report.notes);
            };
        } catch (const std::exception& error) { // If it was cancelled, the result is dropped.
            return [this, message = toQString(error.what())] {
                exporting_ = false;
                complain(message);
            };
        }
    }

    void askForFile(const QString& title, const QString& name, const std::vector<FileType>& types, const Write& write) {
        const QFileInfo stream(session_.stream() ? pathText(session_.stream()->path()) : "codeclens");
        const QString words = name.toLower().split(QRegularExpression("[^a-z0-9]+"), Qt::SkipEmptyParts).join('-');
        QStringList filters;
        for (const FileType& type : types)
            filters.append(QString("%1 (*.%2)").arg(type.name, type.suffix));
        auto* dialog = new SaveDialog(&window_, "Export: " + title, folder_,
                                      stream.completeBaseName() + '-' + words + '.' + types.front().suffix, filters);
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        const auto filtered = [dialog, filters] {
            return std::size_t(std::max<qsizetype>(filters.indexOf(dialog->selectedNameFilter()), 0));
        };
        connect(dialog, &QFileDialog::filterSelected, dialog,
                [=] { dialog->setDefaultSuffix(types[filtered()].suffix); });
        connect(dialog, &QFileDialog::fileSelected, this,
                [=, this](const QString& file) { save(file, types, filtered(), write); });
        dialog->open();
    }

    /// The file's suffix decides the type, or else the dialog's filter.
    void save(const QString& file, const std::vector<FileType>& types, std::size_t filtered, const Write& write) {
        folder_ = QFileInfo(file).path();
        const QString suffix = QFileInfo(file).suffix().toLower();
        const auto hasSuffix = [&suffix](const FileType& type) { return suffix == type.suffix; };
        const auto named = std::ranges::find_if(types, hasSuffix);
        try {
            if (named == types.end() && std::ranges::any_of(kFileTypes, hasSuffix))
                throw OutputError("This cannot be exported as " + suffix.toUpper().toStdString() + '.');
            if (session_.stream())
                refuseToOverwrite(*session_.stream(), toPath(file));
            window_.statusBar()->clearMessage();
            write(toPath(file), named == types.end() ? filtered : std::size_t(named - types.begin()));
        } catch (const OutputError& error) {
            complain(toQString(error.what()));
        }
    }

    void say(const QString& message) {
        constexpr int kShownMs = 8000;
        window_.statusBar()->showMessage(message, kShownMs);
    }

    void sayExported(const std::filesystem::path& path, const std::vector<std::string>& notes = {}) {
        QString message = "Exported " + pathText(path.filename()) + '.';
        for (const std::string& note : notes)
            message += ' ' + toQString(note);
        say(message);
    }

    void complain(const QString& message) {
        auto* box = new QMessageBox(QMessageBox::Warning, "Nothing Was Exported", {}, QMessageBox::Ok, &window_);
        box->setAttribute(Qt::WA_DeleteOnClose);
        box->setTextFormat(Qt::PlainText);
        box->setText(message);
        box->open();
    }

    Desk& desk_;
    QMainWindow& window_;
    Session& session_;
    QString folder_; ///< Of the last export.
    bool exporting_ = false;
    Job job_;
};

} // namespace

void addExportCommands(Desk& desk) {
    new Exporter(desk);
}

} // namespace codeclens::ui
