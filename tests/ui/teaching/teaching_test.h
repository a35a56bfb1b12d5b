#pragma once

#include "tests/ui/window_test.h"
#include "ui/lenses/lens_loader.h"

#include <QTabBar>

namespace codeclens::ui {

/// The window with its lenses, and nothing open.
class TeachingTest : public WindowTest {
protected:
    TeachingTest() { loadLenses(pluginFolders(), registry); }

    void clickOn(const QString& name) {
        auto& widget = find<QWidget>(name);
        ASSERT_FALSE(widget.visibleRegion().isEmpty()) << name.toStdString();
        click(widget, widget.rect().center());
    }

    bool inSight(const QString& name) { return !find<QWidget>(name).visibleRegion().isEmpty(); }

    QTabBar& pagesOf(const QString& panel) { return *window->panel(panel)->findChild<QTabBar*>(); }
    QString pageOf(const QString& panel) { return pagesOf(panel).tabText(pagesOf(panel).currentIndex()); }
};

} // namespace codeclens::ui
