#include "ui/workbench/exports/views.h"

#include "ui/api/legend_bar.h"
#include "ui/api/lens_widgets.h"
#include "ui/picture/picture_pane.h"
#include "ui/workbench/exports/view_tables.h"
#include "ui/workbench/tool.h"

#include <QAbstractItemView>
#include <QChartView>
#include <QDockWidget>
#include <QHeaderView>
#include <QMainWindow>

namespace codeclens::ui {

namespace {

/// A subclass of one of the two blank widgets that has nothing in it, so it must paint something itself.
bool paintsItself(const QWidget& widget) {
    const QMetaObject* type = widget.metaObject();
    if (type == &QAbstractScrollArea::staticMetaObject)
        return true;
    return type == &QWidget::staticMetaObject && typeid(widget) != typeid(QWidget) && !widget.findChild<QWidget*>();
}

/// "splitHeatMap" gives "Split heat map".
QString titleOf(const QWidget& widget, const QString& otherwise) {
    if (!widget.accessibleName().isEmpty())
        return widget.accessibleName();
    QString words;
    for (const QChar c : widget.objectName())
        words += words.isEmpty() ? QString(c.toUpper()) : c.isUpper() ? ' ' + QString(c.toLower()) : QString(c);
    return words.isEmpty() ? otherwise : words;
}

std::optional<View> asView(Desk& desk, QWidget* widget) {
    if (widget == &desk.picturePane().view())
        return pictureView(desk);
    if ((qobject_cast<QAbstractItemView*>(widget) && !qobject_cast<QHeaderView*>(widget)) ||
        dynamic_cast<FactTable*>(widget))
        return View{widget, View::Kind::Pixels, titleOf(*widget, "Table")};
    if (widget->inherits("QCustomPlot") || qobject_cast<QChartView*>(widget))
        return View{widget, View::Kind::Graphic, titleOf(*widget, titleOf(*widget->parentWidget(), "Plot"))};
    if (dynamic_cast<Drawing*>(widget) || paintsItself(*widget))
        return View{widget, View::Kind::Graphic,
                    titleOf(*widget, dynamic_cast<LegendBar*>(widget) ? "Legend" : "Drawing")};
    if (qobject_cast<PictureView*>(widget))
        return View{widget, View::Kind::Pixels, titleOf(*widget, "Picture")};
    return std::nullopt;
}

std::optional<View> asPanel(Desk& desk, QWidget* widget) {
    if (widget == desk.mainWindow().centralWidget())
        return View{widget, View::Kind::Pixels, "Picture panel"};
    if (const auto* dock = qobject_cast<QDockWidget*>(widget); dock && dock->widget())
        return View{dock->widget(), View::Kind::Pixels, dock->windowTitle() + " panel"};
    return std::nullopt;
}

void collectViews(Desk& desk, QWidget* widget, std::vector<View>& views) {
    if (!widget->isVisible() || widget->isWindow() || widget->size().isEmpty())
        return;
    if (const std::optional<View> view = asView(desk, widget)) {
        views.push_back(*view);
        return;
    }
    for (QWidget* child : widget->findChildren<QWidget*>(Qt::FindDirectChildrenOnly))
        collectViews(desk, child, views);
}

} // namespace

std::vector<ViewFormat> View::formats() const {
    std::vector<ViewFormat> formats{ViewFormat::Png};
    if (kind != Kind::Pixels)
        formats.insert(formats.end(), {ViewFormat::Svg, ViewFormat::Pdf});
    if (widget && hasTable(*widget))
        formats.insert(kind == Kind::Pixels ? formats.begin() : formats.end(), {ViewFormat::Csv, ViewFormat::Json});
    return formats;
}

View windowView(Desk& desk) {
    return {&desk.mainWindow(), View::Kind::Pixels, "Window"};
}

View pictureView(Desk& desk) {
    return {&desk.picturePane().view(), View::Kind::Picture, "Picture with overlays"};
}

std::vector<View> viewsAround(Desk& desk, QWidget* widget) {
    // A plot's wrapper takes the keys for it.
    for (QWidget* child : widget ? widget->findChildren<QWidget*>(Qt::FindDirectChildrenOnly) : QWidgetList()) {
        if (child->focusProxy() == widget && child->inherits("QCustomPlot"))
            return viewsAround(desk, child);
    }
    std::vector<View> views;
    for (; widget; widget = widget->parentWidget()) {
        if (const std::optional<View> panel = asPanel(desk, widget)) {
            views.push_back(*panel);
            break;
        }
        if (const std::optional<View> view = views.empty() ? asView(desk, widget) : std::nullopt)
            views.push_back(*view);
    }
    return views;
}

std::vector<std::vector<View>> viewsInSight(Desk& desk) {
    std::vector<std::vector<View>> groups;
    for (QWidget* child : desk.mainWindow().findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
        // Tabs behind the front one count as visible, but lie outside the window.
        if (const std::optional<View> panel = asPanel(desk, child); panel && !child->visibleRegion().isEmpty())
            collectViews(desk, panel->widget, groups.emplace_back(1, *panel));
    }
    return groups;
}

} // namespace codeclens::ui
