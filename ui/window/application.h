#pragma once

#include "ui/api/registry.h"

namespace codeclens::ui {

/// The whole program, from its arguments to its exit status. It makes the QApplication.
int runApplication(int& argc, char** argv, const Registry& registry);

} // namespace codeclens::ui
