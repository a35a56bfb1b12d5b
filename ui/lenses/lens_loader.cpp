#include "ui/lenses/lens_loader.h"

#include "ui/lenses/lens_frame.h"

#include <QDir>
#include <QJsonObject>
#include <QPluginLoader>

#include <dlfcn.h>

namespace codeclens::ui {

namespace {

/// Throws the reason why there is none.
Lens lensFrom(const QString& path) {
    QPluginLoader loader(path);
    // Metadata is read without running any of the plugin's code.
    const QString interface = loader.metaData().value("IID").toString();
    if (interface.isEmpty())
        throw std::runtime_error("it is no Qt plugin");
    if (interface != CODECLENS_LENS_INTERFACE)
        throw std::runtime_error("it was built for " + interface.toStdString() + ", not " CODECLENS_LENS_INTERFACE);
    loader.setLoadHints(QLibrary::ResolveAllSymbolsHint | QLibrary::PreventUnloadHint);
    QObject* instance = loader.instance();
    const auto* plugin = qobject_cast<LensPlugin*>(instance);
    if (!plugin)
        throw std::runtime_error(instance ? "it does not implement its interface" : loader.errorString().toStdString());
    Lens lens = plugin->lens();
    if (lens.name.isEmpty() || !lens.overlay.paint || !lens.createPanel)
        throw std::runtime_error("its lens lacks a name, an overlay or a panel");
    return lens;
}

/// Our own lenses in their order, and then any others.
std::ptrdiff_t rankOf(const Lens& lens) {
    return std::find(kLensNames.begin(), kLensNames.end(), lens.name.toStdString()) - kLensNames.begin();
}

} // namespace

QStringList pluginFolders() {
    QStringList folders =
        qEnvironmentVariable("CODECLENS_PLUGIN_PATH").split(QDir::listSeparator(), Qt::SkipEmptyParts);
    if (Dl_info library{}; dladdr(reinterpret_cast<void*>(&pluginFolders), &library) != 0)
        folders.append(QFileInfo(QFile::decodeName(library.dli_fname)).absoluteDir().filePath("plugins"));
    return folders;
}

void loadLenses(const QStringList& folders, Registry& registry) {
    std::vector<Lens> lenses;
    QStringList taken = registry.overlayNames() + registry.panelNames();
    for (const QString& folder : folders) {
        for (const QFileInfo& file : QDir(folder).entryInfoList({"*.so"}, QDir::Files, QDir::Name)) {
            try {
                Lens lens = lensFrom(file.absoluteFilePath());
                if (taken.contains(lens.name))
                    throw std::runtime_error("the name '" + lens.name.toStdString() + "' is taken");
                taken.append(lens.name);
                lenses.push_back(std::move(lens));
            } catch (const std::exception& error) {
                registry.addProblem("The plugin " + file.filePath() + " was skipped: " + error.what() + '.');
            }
        }
    }
    std::stable_sort(lenses.begin(), lenses.end(), [](const Lens& a, const Lens& b) { return rankOf(a) < rankOf(b); });
    for (Lens& lens : lenses) {
        lens.overlay.name = lens.name;
        registry.add(lens.overlay);
        registry.add(Panel{lens.name, lens.title, Panel::Side::Right,
                           [lens](Session& session) { return new LensFrame(lens, session); }});
    }
}

} // namespace codeclens::ui
