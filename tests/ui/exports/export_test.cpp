#include "tests/support/full_disk.h"
#include "tests/ui/window_test.h"
#include "ui/workbench/exports/clipping_device.h"
#include "ui/workbench/exports/view_tables.h"

#include <QFileDialog>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QLineEdit>
#include <QMenu>
#include <QMessageBox>
#include <QTableWidget>
#include <QTreeWidget>
#include <QXmlStreamReader>

namespace codeclens::ui {

namespace {

using testing::HasSubstr;
using testing::StartsWith;

class ExportTest : public DemoTest {
protected:
    /// Types a name into the open dialog. Returns what the file then holds.
    std::string saveAs(const std::string& name) {
        auto* dialog = window->findChild<QFileDialog*>();
        if (!dialog)
            throw std::runtime_error("no file dialog is open");
        dialog->setOption(QFileDialog::DontConfirmOverwrite);
        auto* field = dialog->findChild<QLineEdit*>("fileNameEdit");
        field->setText(pathText(scratch.path() / name));
        QTest::keyClick(field, Qt::Key_Return);
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        settle();
        return test::readFile(scratch.path() / name);
    }

    void choose(const QString& text, const QObject& root) {
        const QList<QAction*> actions = root.findChildren<QAction*>();
        const auto found =
            std::ranges::find_if(actions, [&](const QAction* a) { return a->iconText().endsWith(text); });
        ASSERT_NE(found, actions.end()) << text.toStdString();
        (*found)->trigger();
    }

    std::string exportByContextMenu(QWidget& widget, const QString& entry, const std::string& name) {
        const QPoint at = widget.visibleRegion().boundingRect().center();
        QContextMenuEvent request(QContextMenuEvent::Mouse, at, widget.mapToGlobal(at));
        QApplication::sendEvent(widget.childAt(at) ? widget.childAt(at) : &widget, &request);
        QWidget* menu = QApplication::activePopupWidget();
        if (!menu)
            throw std::runtime_error("no context menu is open");
        choose(entry, *menu);
        menu->close();
        return saveAs(name);
    }

    /// Closes the message box, and returns its text.
    std::string complaint() {
        const std::unique_ptr<QMessageBox> box(window->findChild<QMessageBox*>());
        return box ? box->text().toStdString() : "";
    }

    void showPanel(const QString& name) {
        window->showPanel(name);
        settle();
    }

    static QImage imageIn(const std::string& bytes) {
        return QImage::fromData(QByteArray::fromStdString(bytes), "PNG");
    }

    /// How often each element occurs.
    static std::map<QString, int> elementsOf(const std::string& svg) {
        std::map<QString, int> counts;
        QXmlStreamReader reader(QByteArray::fromStdString(svg));
        while (!reader.atEnd()) {
            if (reader.readNext() == QXmlStreamReader::StartElement)
                ++counts[reader.name().toString()];
        }
        EXPECT_FALSE(reader.hasError());
        return counts;
    }
};

TEST_F(ExportTest, ThePictureComesAtItsOwnSizeWithVectorOverlays) {
    window->setOverlays({});
    press(Qt::Key_2);
    press(Qt::Key_Plus);
    press(Qt::Key_E, Qt::ControlModifier);
    const QImage luma = imageIn(saveAs("luma.png"));
    ASSERT_EQ(luma.size(), QSize(640, 360));
    // No mark of the selection is on it, or it would have colour.
    EXPECT_TRUE(luma.allGray());

    window->setOverlays({"blocks"});
    choose("Picture with Overlays", *window);
    const std::string svg = saveAs("blocks.svg");
    EXPECT_THAT(svg, HasSubstr(R"(viewBox="0 0 640 360")"));
    EXPECT_EQ(elementsOf(svg)["image"], 1);
    EXPECT_GT(elementsOf(svg)["path"],
              std::ranges::count_if(events().blocks, [](const auto& b) { return inTree(b, Tree::Luma); }));
    choose("Window", *window);
    EXPECT_EQ(imageIn(saveAs("window.png")).size(), window->size());
}

TEST_F(ExportTest, PlotsChartsAndDrawingsAreVectorsWithText) {
    const std::vector<std::array<QString, 3>> views{{"probability", "probabilityPlot", "Probability of a 1"},
                                                    {"statistics", "statisticsChart", "sig_coeff_flag"},
                                                    {"find", "matchStrip", "Matches in each picture"}};
    window->applyToolOptions({{"find", "picture == 1"}});
    for (const auto& [panel, name, text] : views) {
        showPanel(panel);
        const std::string svg = exportByContextMenu(find<QWidget>(name), "as SVG", name.toStdString() + ".svg");
        EXPECT_EQ(elementsOf(svg)["image"], 0) << name.toStdString();
        EXPECT_GT(elementsOf(svg)["path"], 2);
        EXPECT_THAT(svg, HasSubstr('>' + text.toStdString() + '<'));
        const std::string pdf = exportByContextMenu(find<QWidget>(name), "as PDF", name.toStdString() + ".pdf");
        EXPECT_THAT(pdf, StartsWith("%PDF"));
        EXPECT_NE(pdf.find("/FontFile2"), std::string::npos);
        EXPECT_EQ(pdf.find("/Subtype /Image"), std::string::npos);
    }
}

TEST_F(ExportTest, ThePlotWithTheFocusComesWithItsUnits) {
    press(Qt::Key_R, Qt::ControlModifier | Qt::ShiftModifier);
    settle();
    press(Qt::Key_E, Qt::ControlModifier);
    EXPECT_EQ(window->findChild<QFileDialog*>()->windowTitle(), "Export: Bit rate over time");
    const std::string csv = saveAs("rate.csv");
    EXPECT_THAT(csv, StartsWith("series,x,y,x_axis,y_axis\nBit rate,0,"));
    EXPECT_THAT(csv, HasSubstr(",Decoding time (s),Mbit/s\n"));
}

TEST_F(ExportTest, ARightClickOnAPlotLeavesTheSelection) {
    window->applyToolOptions({{"compare", pathText(kDemoPath)}});
    for (int round = 0; round < 3; ++round)
        settle();
    auto& plot = find<QWidget>("pairBits");
    QTest::mouseClick(&plot, Qt::RightButton);
    EXPECT_EQ(session.requestedPicture(), 0U);
    click(plot, plot.rect().center());
    EXPECT_NE(session.requestedPicture(), 0U);
}

TEST_F(ExportTest, ATableComesWholeWithExactNumbers) {
    window->applyToolOptions({{"find", "picture == 0"}});
    settle();
    const std::string text = exportByContextMenu(find<QWidget>("matchTable"), "as JSON", "matches.json");
    const QJsonArray rows = QJsonDocument::fromJson(QByteArray::fromStdString(text))["rows"].toArray();
    ASSERT_EQ(rows.size(), events().blocks.size());
    for (int i = 0; i < rows.size(); ++i) {
        ASSERT_EQ(rows[i].toObject()["x"], QJsonValue(events().blocks[i].area.x));
        ASSERT_NEAR(rows[i].toObject()["bits"].toDouble(), events().blocks[i].bits, 0.0001);
    }
}

TEST_F(ExportTest, BlockStatisticsHaveARowForEachBlock) {
    choose("Block Statistics of This Picture", *window);
    const std::string csv = saveAs("blocks.csv");
    EXPECT_THAT(csv, StartsWith("picture,poc,"));
    EXPECT_EQ(std::ranges::count(csv, '\n'), events().blocks.size() + 1);
    choose("Block Statistics of the Stream", *window);
    EXPECT_NE(saveAs("blocks.vtmbmsstats").find("\nBlockStat: POC 32 "), std::string::npos);
}

TEST_F(ExportTest, AFailureIsReportedAndWritesNothing) {
    choose("Window", *window);
    saveAs("window.csv");
    EXPECT_THAT(complaint(), HasSubstr("cannot be exported as CSV"));
    EXPECT_FALSE(std::filesystem::exists(scratch.path() / "window.csv"));
    for (const char* command : {"Window", "Block Statistics of This Picture"}) {
        choose(command, *window);
        saveAs("absent/out");
        EXPECT_THAT(complaint(), HasSubstr("cannot be written"));
    }
}

TEST_F(ExportTest, AFullDiskIsReportedAndLeavesAnOlderFileWhole) {
    std::filesystem::create_directory(scratch.path() / "full");
    std::set<std::string> names;
    const auto tryTo = [&](const std::string& name, const std::function<void(const std::string&)>& exportAs) {
        const std::filesystem::path path = scratch.write("full/" + name, "older");
        names.insert(name);
        {
            const test::FullDisk disk(50);
            exportAs("full/" + name);
        }
        EXPECT_THAT(complaint(), HasSubstr(name + "\" cannot be written: File too large."));
        EXPECT_EQ(test::readFile(path), "older");
    };
    showPanel("probability");
    for (const std::string suffix : {"png", "svg", "pdf", "csv", "json"}) {
        tryTo("plot." + suffix,
              [&](const std::string& name) { exportByContextMenu(find<QWidget>("probabilityPlot"), "as PNG", name); });
    }
    for (const std::string suffix : {"vtmbmsstats", "csv", "json"}) {
        tryTo("blocks." + suffix, [&](const std::string& name) {
            choose("Block Statistics of This Picture", *window);
            saveAs(name);
        });
    }
    EXPECT_EQ(test::namesIn(scratch.path() / "full"), names);
}

TEST(ViewTable, ATreeKeepsItsDepthsNumbersAndText) {
    QTreeWidget tree;
    tree.setHeaderLabels({"Name", "Name", ""});
    auto* top = new QTreeWidgetItem(&tree, {"=SUM(A1)", "64,128", "1,480"});
    top->setTextAlignment(2, Qt::AlignRight);
    new QTreeWidgetItem(top, {"007", "-3", "+0.5"});
    (new QTreeWidgetItem(top, {"filtered"}))->setHidden(true);
    std::string csv;
    writeTable(tree, TableFormat::Csv, [&csv](std::string_view text) { csv += text; });
    EXPECT_EQ(csv, "depth,Name,Name 2,column 3\n0,\"'=SUM(A1)\",\"64,128\",1480\n1,007,-3,0.5\n");
}

TEST(ViewTable, AGridKeepsItsRowHeadings) {
    QTableWidget grid(1, 2);
    grid.setHorizontalHeaderLabels({"16", "17"});
    grid.setVerticalHeaderLabels({"32"});
    grid.setItem(0, 1, new QTableWidgetItem("-5"));
    std::string csv;
    writeTable(grid, TableFormat::Csv, [&csv](std::string_view text) { csv += text; });
    EXPECT_EQ(csv, "row,16,17\n32,,-5\n");
}

TEST(ClippingDevice, PaintsWhatAClippingPainterWould) {
    const auto paint = [](QPaintDevice& device) {
        QImage blue(10, 10, QImage::Format_RGB32);
        blue.fill(Qt::blue);
        QPainter painter(&device);
        painter.translate(5, 5);
        painter.setClipRect(10, 10, 40, 40);
        painter.fillRect(0, 0, 30, 30, Qt::red);
        painter.fillRect(52, 0, 5, 5, Qt::red);
        painter.drawImage(QRect(40, 40, 20, 20), blue);
        painter.setPen(QPen(Qt::green, 4));
        painter.drawLine(0, 36, 60, 36);
    };
    QImage direct(70, 70, QImage::Format_RGB32);
    direct.fill(Qt::white);
    QImage passed = direct.copy();
    paint(direct);
    {
        QPainter target(&passed);
        ClippingDevice device(target);
        paint(device);
    }
    EXPECT_TRUE(passed == direct);
}

} // namespace

} // namespace codeclens::ui
