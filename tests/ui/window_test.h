#pragma once

#include "tests/support/scratch_folder.h"
#include "ui/api/session.h"
#include "ui/api/text.h"
#include "ui/picture/picture_view.h"
#include "ui/window/built_ins.h"
#include "ui/window/main_window.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QLabel>
#include <QSettings>
#include <QTest>
#include <gmock/gmock.h>

#include <ostream>

inline void PrintTo(const QString& text, std::ostream* out) {
    *out << '"' << text.toStdString() << '"';
}

namespace codeclens::ui {

inline const std::filesystem::path kDemoPath = CODECLENS_SOURCE_DIR "/resources/samples/demo.266";

/// The real window, with nothing open. It never touches the user's settings.
class WindowTest : public testing::Test {
protected:
    void SetUp() override {
        // Qt's file dialog keeps its own.
        QSettings::setPath(QSettings::NativeFormat, QSettings::UserScope, pathText(scratch.path()));
        applyTheme(ThemeKind::Dark);
        window = std::make_unique<MainWindow>(session, registry, Preferences{});
        window->show();
        ASSERT_TRUE(QTest::qWaitForWindowActive(window.get()));
    }

    static bool waitFor(const std::function<bool()>& condition) { return QTest::qWaitFor(condition, 120'000); }

    void settle() {
        for (int round = 0; round < 3; ++round) {
            ASSERT_TRUE(waitFor([&] { return !session.activity().busy(); }));
            QApplication::processEvents();
        }
    }

    void open(const std::filesystem::path& path) {
        session.open(path);
        settle();
    }

    template <typename Widget>
    Widget& find(const QString& name) {
        auto* found = dynamic_cast<Widget*>(window->findChild<QWidget*>(name));
        if (!found)
            throw std::runtime_error("the window has no " + name.toStdString());
        return *found;
    }

    std::string labelText(const QString& name) { return find<QLabel>(name).text().toStdString(); }

    /// Keys go where they would from a keyboard: to the shortcuts, and then to the widget with the focus.
    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
        QTest::keyClick(window->windowHandle(), key, modifiers);
        settle();
    }

    void type(const QString& text) {
        QTest::keyClicks(QApplication::focusWidget(), text);
        settle();
    }

    void click(QWidget& widget, QPoint at, Qt::KeyboardModifiers modifiers = {}) {
        ASSERT_TRUE(widget.isVisible());
        QTest::mouseClick(&widget, Qt::LeftButton, modifiers, at);
        settle();
    }

    void clickRow(QAbstractItemView& list, const QModelIndex& row) {
        list.scrollTo(row);
        click(*list.viewport(), list.visualRect(row).center());
    }

    static void turnWheel(QWidget& widget, QPointF at, int notches) {
        QWheelEvent event(at, widget.mapToGlobal(at), {}, {0, 120 * notches}, {}, {}, Qt::NoScrollPhase, false);
        QApplication::sendEvent(&widget, &event);
    }

    PictureView& view() { return window->pictureView(); }
    QPoint pixelOf(Point sample) { return view().viewport().map(sample.x + 0.5, sample.y + 0.5).toPoint(); }
    const PictureEvents& events() { return session.picture()->events(); }
    const Selection& selection() { return session.selection(); }

    test::ScratchFolder scratch;
    Session session;
    Registry registry = builtInRegistry(); ///< A fixture may add to it before SetUp.
    std::unique_ptr<MainWindow> window;
};

/// The window with the bundled sample open.
class DemoTest : public WindowTest {
protected:
    void SetUp() override {
        WindowTest::SetUp();
        open(kDemoPath);
        ASSERT_TRUE(session.picture()) << session.failure().toStdString();
    }
};

} // namespace codeclens::ui
