#include "analyzer/allocator.h"
#include "analyzer/export/atomic_file.h"
#include "ui/lenses/lens_loader.h"
#include "ui/window/application.h"
#include "ui/window/built_ins.h"

int main(int argc, char** argv) {
    codeclens::tuneAllocatorForFrames();
    codeclens::surviveFileSizeLimit();
    codeclens::ui::Registry registry = codeclens::ui::builtInRegistry();
    codeclens::ui::loadLenses(codeclens::ui::pluginFolders(), registry);
    return codeclens::ui::runApplication(argc, argv, registry);
}
