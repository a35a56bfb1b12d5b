#include "ui/panels/block_inspector.h"
#include "ui/panels/panels.h"
#include "ui/panels/syntax_browser.h"

#include <QLineEdit>
#include <QSplitter>
#include <QTreeView>

namespace codeclens::ui {

QWidget* createSyntaxPanel(Session& session) {
    auto* browser = new SyntaxBrowser("ctu", 16, [&session](SyntaxRow row) {
        if (row.bin != kNoRecord)
            session.selectBin(row.bin);
        else
            session.selectSyntax(row.record);
    });
    browser->search().setPlaceholderText("Search this CTU's syntax");
    QObject::connect(&session, &Session::selectionChanged, browser, [&session, browser] {
        const Selection& selection = session.selection();
        browser->model().showCtu(session.picture(), selection.ctu);
        browser->showRow({selection.syntax, selection.bin}, session.playing() ? "Pause to see the syntax." : "");
    });

    auto* panel = new QSplitter(Qt::Vertical);
    panel->addWidget(new BlockInspector(session));
    panel->addWidget(browser);
    panel->setSizes({280, 720});
    panel->setChildrenCollapsible(false);
    panel->setFocusProxy(&browser->tree());
    return panel;
}

} // namespace codeclens::ui
