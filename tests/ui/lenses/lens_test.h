#pragma once

#include "tests/ui/window_test.h"
#include "ui/lenses/lens_loader.h"

namespace codeclens::ui {

/// The window with the built plugins loaded and the bundled sample open.
class LensTest : public DemoTest {
protected:
    LensTest() { loadLenses(pluginFolders(), registry); }

    void showLens(const QString& name) {
        ASSERT_THAT(registry.problems(), testing::IsEmpty());
        window->setOverlays({name});
        window->showPanel(name);
        settle();
    }

    void showPicture(PictureIndex picture) {
        session.selectPicture(picture);
        settle();
    }

    void clickButton(const QString& name) {
        auto& button = find<QWidget>(name);
        click(button, button.rect().center());
    }
};

} // namespace codeclens::ui
