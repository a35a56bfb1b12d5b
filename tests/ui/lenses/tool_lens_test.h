#pragma once

#include "tests/ui/lenses/lens_test.h"
#include "ui/api/lens_widgets.h"

#include <QTabBar>
#include <QTabWidget>

namespace codeclens::ui {

/// For lenses whose panel is a row of tabs called NAMETabs, with fact tables on them.
class ToolLensTest : public LensTest {
protected:
    void clickTab(const QString& lens, int tab) {
        QTabBar& bar = *find<QTabWidget>(lens + "Tabs").tabBar();
        click(bar, bar.tabRect(tab).center());
    }

    /// Empty where the table is out of sight or has no such row.
    std::string fact(const QString& table, const QString& name) {
        settle(); // A page that has just come into sight fills in after its first painting.
        const auto& facts = find<FactTable>(table);
        for (const Fact& row : facts.facts())
            if (row.name.trimmed() == name && facts.isVisible())
                return row.value.toStdString();
        return {};
    }

    void selectAt(Point position) {
        session.selectSample(position);
        settle();
    }

    template <typename Test>
    void selectFirstBlock(const Test& passes) {
        RecordIndex block = 0;
        while (block < events().blocks.size() && !passes(block))
            ++block;
        ASSERT_LT(block, events().blocks.size());
        session.selectBlock(block);
        settle();
    }

    /// Paints every tab of the lens.
    void visitTabs(const QString& lens) {
        for (int tab = find<QTabWidget>(lens + "Tabs").count(); tab-- > 0;) {
            clickTab(lens, tab);
            window->grab();
        }
    }
};

} // namespace codeclens::ui
