#include "ui/window/application.h"

#include "analyzer/export/atomic_file.h"
#include "analyzer/naming.h"
#include "ui/api/session.h"
#include "ui/api/text.h"
#include "ui/window/command_line.h"
#include "ui/window/main_window.h"
#include "ui/workbench/exports/view_images.h"

#include <QApplication>
#include <QLoggingCategory>
#include <QScreen>
#include <QSessionManager>
#include <QSettings>

#include <iostream>

namespace codeclens::ui {

namespace {

enum ExitStatus : std::uint8_t { ExitClean, ExitStreamErrors, ExitRefused };

void complain(const QString& message) {
    std::cerr << "codeclens: " << message.toStdString() << '\n';
}

void waitUntilIdle(Session& session) {
    // Views start work and queue repaints in answer to each other, so one quiet round is not yet the end.
    constexpr int kQuietRounds = 4;
    for (int quiet = 0; quiet < kQuietRounds; ++quiet) {
        while (session.activity().busy()) {
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
            quiet = 0;
        }
        QCoreApplication::processEvents();
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }
}

/// What is wrong with the options that only the open stream can tell, or nothing.
QString misfitOf(const Options& options, const StreamIndex& index) {
    const PictureIndex picture = options.picture.value_or(0);
    if ((options.picture || options.select) && picture >= index.pictures.size())
        return QString("There is no picture %1: ").arg(picture) +
               (index.pictures.empty() ? "the stream has none."
                                       : QString("the pictures are 0 to %1.").arg(index.pictures.size() - 1));
    if (options.select && !index.pictures[picture].summary.format.bounds().contains(*options.select))
        return QString("%1,%2 lies outside the picture, which is %3.")
            .arg(options.select->x)
            .arg(options.select->y)
            .arg(sizeText(index.pictures[picture].summary.format.size));
    return {};
}

/// Opens the file that the options name. `onMisfit` hears if they do not fit it.
void openAsAsked(Desk& desk, const Options& options, const std::function<void(const QString&)>& onMisfit) {
    Session& session = desk.session();
    if (!options.file) {
        desk.applyToolOptions(options.tools);
        return;
    }
    const std::filesystem::path path = toPath(*options.file);
    const auto onOpened = [&desk, &session, options, path, onMisfit] {
        if (session.stream()->path() != path)
            return; // It did not open, and the user chose another.
        if (const QString misfit = misfitOf(options, session.stream()->index()); !misfit.isEmpty()) {
            onMisfit(misfit);
            return;
        }
        desk.applyToolOptions(options.tools);
        for (const QString& panel : options.panels)
            desk.showPanel(panel);
        if (options.select)
            session.selectPicture(options.picture.value_or(0),
                                  [&session, position = *options.select] { session.selectSample(position); });
    };
    QObject::connect(&session, &Session::streamChanged, &session, onOpened, Qt::SingleShotConnection);
    if (options.screenshot || options.picture || options.select || !options.tools.isEmpty())
        session.openAs(path, options.opening, options.picture.value_or(0));
    else
        session.openInSteps(path, options.opening);
}

void arrangeAsAsked(MainWindow& window, const Options& options) {
    if (options.cache)
        options.cache->apply();
    if (options.overlays)
        window.setOverlays(*options.overlays);
    window.show();
    for (const QString& panel : options.panels)
        window.showPanel(panel);
}

int reportDiagnostics(const DiagnosticLog& log) {
    int status = ExitClean;
    for (const Diagnostic& diagnostic : log.all()) {
        complain(toQString(nameOf(diagnostic.severity)) + QString(" in unit %1: ").arg(diagnostic.unit) +
                 toQString(diagnostic.message));
        if (diagnostic.severity != Severity::Warning)
            status = std::max<int>(status, diagnostic.severity == Severity::Error ? ExitStreamErrors : ExitRefused);
    }
    return status;
}

int takeScreenshot(const Options& options, const QString& path, const Registry& registry) {
    applyTheme(options.theme.value_or(Preferences{}.theme));
    Session session;
    MainWindow window(session, registry, {});
    arrangeAsAsked(window, options);
    QString failure;
    QObject::connect(&session.activity(), &Activity::failed, [&](const QString& message) { failure = message; });
    openAsAsked(window, options, [&](const QString& misfit) {
        failure = misfit;
        QMetaObject::invokeMethod(&session.activity(), &Activity::cancelAll, Qt::QueuedConnection);
    });
    waitUntilIdle(session);
    if (!failure.isEmpty()) {
        complain(failure);
        return ExitRefused;
    }
    try {
        AtomicFile file(toPath(path));
        file.write(imageFileOf(windowView(window), ViewFormat::Png, session).toStdString());
        file.commit();
    } catch (const OutputError& error) {
        complain(toQString(error.what()));
        return ExitRefused;
    }
    return reportDiagnostics(session.diagnostics());
}

/// The size of the window's frame is not known before it is shown, so a window that hardly fits is maximised.
void fitToScreen(QWidget& window) {
    constexpr QMargins kFrame(10, 50, 10, 10);
    const QSize room = window.screen()->availableSize().shrunkBy(kFrame);
    if (window.size().boundedTo(room) == window.size())
        return;
    window.resize(window.size().boundedTo(room));
    window.setWindowState(Qt::WindowMaximized);
}

int runWindow(const Options& options, const Registry& registry) {
    QSettings settings(QSettings::IniFormat, QSettings::UserScope, "codeclens", "codeclens");
    const Preferences preferences = loadPreferences(settings);
    applyTheme(options.theme.value_or(preferences.theme));
    Session session;
    MainWindow window(session, registry, preferences);
    if (preferences.geometry.isEmpty())
        fitToScreen(window);
    arrangeAsAsked(window, options);
    openAsAsked(window, options, [](const QString& misfit) {
        complain(misfit);
        QCoreApplication::exit(ExitRefused);
    });
    // The desktop would start us again with an option of Qt's, which we do not take.
    QObject::connect(qApp, &QGuiApplication::saveStateRequest,
                     [](QSessionManager& desktop) { desktop.setRestartHint(QSessionManager::RestartNever); });
    const int status = QApplication::exec();
    if (!savePreferences(window.preferences(), settings))
        complain("The settings were not saved: '" + settings.fileName() + "' cannot be written.");
    return status;
}

bool hasDisplay() {
    return !qEnvironmentVariableIsEmpty("DISPLAY") || !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") ||
           !qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM");
}

} // namespace

int runApplication(int& argc, char** argv, const Registry& registry) {
    for (const QString& problem : registry.problems())
        complain(problem);
    QStringList arguments;
    for (const char* argument : std::span(argv, std::size_t(argc)))
        arguments.append(pathText(argument));
    Options options;
    try {
        options = parseCommandLine(arguments, registry);
    } catch (const UsageError& error) {
        complain(error.what());
        return ExitRefused;
    }
    if (options.help || options.version) {
        std::cout << (options.help ? helpText(registry).toStdString() : "CodecLens " CODECLENS_VERSION "\n");
        return ExitClean;
    }
    if (options.screenshot) {
        // The desktop's own theme would need a display, and would make the picture differ from user to user.
        qputenv("QT_QPA_PLATFORM", "offscreen");
        qunsetenv("QT_QPA_PLATFORMTHEME");
        QApplication::setDesktopSettingsAware(false);
        QLoggingCategory::setFilterRules("default.warning=false"); // What the offscreen platform lacks is no news.
    } else if (!hasDisplay()) {
        complain("There is no display. --screenshot OUT.png works without one.");
        return ExitRefused;
    }
    argc = 1; // The rest is ours, not Qt's.
    const QApplication application(argc, argv);
    return options.screenshot ? takeScreenshot(options, *options.screenshot, registry) : runWindow(options, registry);
}

} // namespace codeclens::ui
