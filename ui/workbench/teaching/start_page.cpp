#include "ui/api/text.h"
#include "ui/picture/picture_pane.h"
#include "ui/workbench/teaching/choice_button.h"
#include "ui/workbench/teaching/lesson.h"
#include "ui/workbench/tools.h"

#include <QAction>
#include <QBoxLayout>
#include <QFileInfo>
#include <QKeyEvent>
#include <QLabel>
#include <QMainWindow>
#include <QScrollArea>
#include <QToolButton>

namespace codeclens::ui {

namespace {

/// Lies over the picture, so that what is wrong with a file still shows above it.
class StartPage : public QScrollArea {
public:
    explicit StartPage(Host& host) : host_(host) {
        setObjectName("startPage");
        setWidgetResizable(true);
        setAttribute(Qt::WA_NoMousePropagation);
        auto* cover = new QVBoxLayout(&host.picturePane().view());
        cover->setContentsMargins({});
        cover->addWidget(this);
        Session& session = host.session();
        connect(&session, &Session::selectionChanged, this, &StartPage::leave);
        // The picture tells that a file is being opened. If that fails, this page is needed again.
        connect(&session.activity(), &Activity::changed, this, [this, &session] {
            if (session.stream())
                return;
            if (session.activity().busy())
                withdraw();
            else
                show();
        });
        fill();
        setVisible(!session.stream());
    }

    void present() {
        fill();
        show();
        setFocus();
    }

protected:
    void showEvent(QShowEvent* event) override {
        if (!event->spontaneous() && window()->focusWidget() == parentWidget())
            setFocus();
    }

    void keyPressEvent(QKeyEvent* event) override {
        if (event->key() == Qt::Key_Escape)
            leave();
        QScrollArea::keyPressEvent(event);
    }

private:
    void leave() {
        if (host_.session().stream())
            withdraw();
    }

    void withdraw() {
        if (isHidden())
            return;
        host_.picturePane().view().setFocus();
        hide();
    }

    void showKeys() {
        for (QAction* action : host_.mainWindow().findChildren<QAction*>()) {
            if (action->shortcut() == Qt::Key_F1) {
                action->trigger();
                return;
            }
        }
    }

    static QBoxLayout* addColumn(QBoxLayout& columns) {
        auto* column = new QVBoxLayout;
        column->setSpacing(0);
        columns.addLayout(column, 1);
        return column;
    }

    static void addHeading(QBoxLayout& column, const QString& text) {
        QLabel* heading = makePlainLabel();
        heading->setProperty("role", "heading");
        heading->setText(text);
        column.addSpacing(6);
        column.addWidget(heading);
    }

    void addFile(QBoxLayout& column, const QString& name, const QString& path, const QString& summary) {
        column.addWidget(
            new ChoiceButton(name, QFileInfo(path).fileName(), summary, [this, path] { host_.openFile(path); }));
    }

    QBoxLayout* makeHeader() {
        auto* header = new QHBoxLayout;
        QLabel* title = makePlainLabel();
        title->setText("CodecLens");
        title->setStyleSheet("font-size: 20px; padding-left: 2px");
        header->addWidget(title, 1);
        const auto addButton = [&](const QString& name, const QString& text, const std::function<void()>& run) {
            auto* button = new QToolButton;
            button->setObjectName(name);
            button->setText(text);
            connect(button, &QToolButton::clicked, this, run);
            header->addWidget(button);
        };
        addButton("startKeys", "All keys (F1)", [this] { showKeys(); });
        if (host_.session().stream())
            addButton("startLeave", "Back (Esc)", [this] { leave(); });
        return header;
    }

    void fill() {
        constexpr int kRecentFiles = 3;
        const Catalogue& catalogue = bundledCatalogue();
        auto* columns = new QHBoxLayout;
        QBoxLayout* files = addColumn(*columns);
        addHeading(*files, "Your streams");
        auto* first = new ChoiceButton("startOpen", "Open a stream or bookmarks…",
                                       "Ctrl+O, or drop the file on this window", [this] { host_.openWithDialog(); });
        files->addWidget(first);
        for (const QString& path : host_.recentFiles().mid(0, kRecentFiles))
            addFile(*files, "startRecent", path, QFileInfo(path).path());
        addHeading(*files, "Samples");
        for (const SampleStream& sample : catalogue.samples)
            addFile(*files, "start-" + QFileInfo(sample.path).fileName(), sample.path, sample.summary);
        files->addStretch(1);

        QBoxLayout* lessons = addColumn(*columns);
        addHeading(*lessons, "Lessons");
        for (const Lesson& lesson : catalogue.lessons)
            lessons->addWidget(new ChoiceButton("start-" + lesson.name, lesson.title, lesson.summary, [this, &lesson] {
                host_.applyToolOptions({{"lesson", lesson.name}});
            }));
        lessons->addStretch(1);

        QLabel* footer = makePlainLabel("startFooter");
        footer->setProperty("role", "muted");
        footer->setWordWrap(true);
        footer->setIndent(6);
        footer->setText(catalogue.problem.isEmpty()
                            ? "Left and Right step through pictures, and Space plays. Click a block to inspect it, and "
                              "Z zooms to it. M shows modes, V motion and H bits. Ctrl+B adds a bookmark."
                            : catalogue.problem);
        auto* page = new QWidget;
        auto* column = new QVBoxLayout(page);
        column->setContentsMargins(12, 8, 12, 8);
        column->addLayout(makeHeader());
        column->addLayout(columns, 1);
        column->addWidget(footer);
        setWidget(page);
        page->show();
        setFocusProxy(first);
    }

    Host& host_;
};

} // namespace

void addStartPage(Desk& desk) {
    auto* page = new StartPage(hostOf(desk));
    desk.addCommand(Desk::Menu::Help, "&Start Page", {"Shift+F1"}, [page] { page->present(); });
}

} // namespace codeclens::ui
