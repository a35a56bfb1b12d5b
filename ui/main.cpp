#include "analyzer/allocator.h"
#include "ui/window/application.h"
#include "ui/window/built_ins.h"

int main(int argc, char** argv) {
    codeclens::tuneAllocatorForFrames();
    return codeclens::ui::runApplication(argc, argv, codeclens::ui::builtInRegistry());
}
