#include "tests/ui/lenses/lens_test.h"

#include <QFile>
#include <QTabBar>
#include <QTextBrowser>

namespace codeclens::ui {
namespace {

std::string builtPlugin(const QString& name) {
    QFile file(pluginFolders().back() + '/' + name + ".so");
    return file.open(QIODevice::ReadOnly) ? file.readAll().toStdString() : "";
}

TEST(LensLoading, EveryLensHasAnOverlayAndAPanel) {
    Registry registry;
    loadLenses(pluginFolders(), registry);
    EXPECT_THAT(registry.problems(), testing::IsEmpty());
    const QStringList expected{"splits", "candidates", "ibc", "blend", "resampling", "entropy"};
    EXPECT_EQ(registry.overlayNames(), expected);
    EXPECT_EQ(registry.panelNames(), expected);
}

TEST(LensLoading, APluginThatFailsIsNamedAndSkipped) {
    const test::ScratchFolder folder;
    std::string older = builtPlugin("ibc");
    const std::string interface = CODECLENS_LENS_INTERFACE;
    for (std::size_t at = 0; (at = older.find(interface, at)) != std::string::npos;)
        older.replace(at, interface.size(), "org.codeclens.Lens/0");
    for (const auto& [name, content] : std::map<std::string, std::string>{
             {"a.so", "no library"}, {"b.so", older}, {"c.so", builtPlugin("blend")}, {"d.so", builtPlugin("blend")}})
        std::ignore = folder.write(name, content);

    Registry registry;
    loadLenses({pathText(folder.path())}, registry);
    EXPECT_EQ(registry.panelNames(), QStringList{"blend"});
    ASSERT_EQ(registry.problems().size(), 3);
    EXPECT_THAT(registry.problems()[0].toStdString(), testing::EndsWith("a.so was skipped: it is no Qt plugin."));
    EXPECT_THAT(registry.problems()[1].toStdString(),
                testing::HasSubstr("b.so was skipped: it was built for org.codeclens.Lens/0"));
    EXPECT_THAT(registry.problems()[2].toStdString(),
                testing::EndsWith("d.so was skipped: the name 'blend' is taken."));
}

TEST_F(LensTest, APictureWithoutTheToolSaysSoAndLeadsToTheNextBlockWithIt) {
    showLens("blend");
    EXPECT_THAT(labelText("blendNotice"), testing::StartsWith("No block of this picture uses"));
    clickButton("blendNext");
    ASSERT_EQ(session.picture()->index(), 1U);
    EXPECT_EQ(selection().block, events().blends.at(0).block);
    press(Qt::Key_F3);
    EXPECT_EQ(selection().block, events().blends.at(1).block);
}

TEST_F(LensTest, EveryLensShowsItsLessonOnRequest) {
    for (const std::string_view lens : kLensNames) {
        const QString name = toQString(lens);
        showLens(name);
        auto& lesson = find<QTextBrowser>(name + "LessonText");
        EXPECT_FALSE(lesson.isVisible()) << lens;
        clickButton(name + "Lesson");
        EXPECT_TRUE(lesson.isVisible()) << lens;
        EXPECT_GT(lesson.toPlainText().size(), 300) << lens;
    }
}

TEST_F(LensTest, EveryPanelsTabHasRoomForItsName) {
    settle();
    int tabs = 0;
    for (const QTabBar* bar : window->findChildren<QTabBar*>(Qt::FindDirectChildrenOnly)) {
        if (!bar->isVisible())
            continue;
        tabs += bar->count();
        EXPECT_GE(bar->width(), bar->sizeHint().width());
    }
    EXPECT_GE(tabs, 7);
}

} // namespace
} // namespace codeclens::ui
