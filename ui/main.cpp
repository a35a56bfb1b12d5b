#include "analyzer/allocator.h"
#include "ui/lenses/lens_loader.h"
#include "ui/window/application.h"
#include "ui/window/built_ins.h"

int main(int argc, char** argv) {
    codeclens::tuneAllocatorForFrames();
    codeclens::ui::Registry registry = codeclens::ui::builtInRegistry();
    codeclens::ui::loadLenses(codeclens::ui::pluginFolders(), registry);
    return codeclens::ui::runApplication(argc, argv, registry);
}
