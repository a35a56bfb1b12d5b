#include "ui/api/theme.h"

#include <QApplication>
#include <QFontInfo>
#include <QPalette>
#include <QToolTip>

#include <algorithm>
#include <array>

namespace codeclens::ui {

namespace {

constexpr Theme kDarkTheme{.kind = ThemeKind::Dark,
                           .window{35, 38, 45},
                           .base{26, 28, 34},
                           .backdrop{16, 17, 21},
                           .line{58, 62, 72},
                           .text{226, 229, 235},
                           .mutedText{150, 157, 170},
                           .accent{86, 180, 233},
                           .highlight{38, 79, 120},
                           .selection{240, 228, 66},
                           .warning{230, 170, 40},
                           .error{255, 125, 85}};

constexpr Theme kLightTheme{.kind = ThemeKind::Light,
                            .window{241, 243, 246},
                            .base{255, 255, 255},
                            .backdrop{214, 218, 225},
                            .line{203, 208, 216},
                            .text{28, 32, 40},
                            .mutedText{96, 104, 118},
                            .accent{0, 114, 178},
                            .highlight{196, 224, 246},
                            .selection{170, 60, 130},
                            .warning{150, 98, 0},
                            .error{190, 60, 0}};

const Theme* currentTheme = &kDarkTheme;

constexpr const char* kStyleSheet = R"(
QMainWindow::separator, QSplitter::handle { background: @window; width: 5px; height: 5px; }
QMainWindow::separator:hover { background: @line; }
QMenuBar { background: @window; }
QMenuBar::item { padding: 4px 9px; background: transparent; }
QMenuBar::item:selected { background: @highlight; }
QToolBar { background: @window; border: 0; padding: 2px 4px; spacing: 2px; }
QToolBar::separator { background: @line; width: 1px; margin: 5px 7px; }
QToolButton { border: 1px solid transparent; border-radius: 4px; padding: 3px 4px; }
QToolButton:hover, QToolButton:focus { border-color: @line; background: @base; }
QToolButton:checked { background: @highlight; }
QToolButton#qt_toolbar_ext_button { background: @muted; padding: 0; }
QToolButton::menu-indicator { image: none; }
QCheckBox::indicator:unchecked { width: 12px; height: 12px; background: @base; border: 1px solid @muted; }
QCheckBox::indicator:unchecked:disabled { border-color: @line; }
QDockWidget { border: 1px solid @muted; }
QTabBar { qproperty-drawBase: 0; }
QTabBar::tab { color: @muted; padding: 4px 8px; border: 0; border-bottom: 2px solid transparent; }
QTabBar::tab:hover { color: @text; }
QTabBar::tab:selected { color: @text; border-bottom-color: @accent; }
QAbstractScrollArea { border: 0; }
QListView { border: 1px solid @line; }
QHeaderView { background: @base; }
QHeaderView::section { background: @base; color: @muted; border: 0; border-bottom: 1px solid @line; padding: 3px; }
QLineEdit[clearButtonEnabled="true"] { background: @base; border: 1px solid @line; border-radius: 4px; padding: 2px; }
QLineEdit[clearButtonEnabled="true"]:focus { border-color: @accent; }
QScrollBar { background: @base; border: 0; }
QScrollBar:vertical { width: 10px; }
QScrollBar:horizontal { height: 10px; }
QScrollBar::handle { background: @line; border-radius: 3px; margin: 2px; }
QScrollBar::handle:vertical { min-height: 24px; }
QScrollBar::handle:horizontal { min-width: 24px; }
QScrollBar::handle:hover { background: @muted; }
QScrollBar::add-line, QScrollBar::sub-line { width: 0; height: 0; }
QScrollBar::add-page, QScrollBar::sub-page { background: none; }
QProgressBar { background: @line; border: 0; border-radius: 3px; max-height: 6px; }
QProgressBar::chunk { background: @accent; border-radius: 3px; }
QStatusBar::item { border: 0; }
QLabel[role="muted"] { color: @muted; }
QLabel[role="heading"] { font-weight: bold; padding: 3px 2px; }
QLabel[role="problem"] { background: @base; border-left: 3px solid @error; padding: 5px 8px; }
)";

QPalette paletteOf(const Theme& t) {
    QPalette palette(t.window, t.window);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::HighlightedText,
                            QPalette::ToolTipText}) {
        palette.setColor(role, t.text);
        palette.setColor(QPalette::Disabled, role, withAlpha(t.mutedText, 150));
    }
    palette.setColor(QPalette::Base, t.base);
    palette.setColor(QPalette::AlternateBase, t.window);
    palette.setColor(QPalette::ToolTipBase, t.base);
    palette.setColor(QPalette::PlaceholderText, t.mutedText);
    palette.setColor(QPalette::Highlight, t.highlight);
    palette.setColor(QPalette::Link, t.accent);
    return palette;
}

/// A desktop may give its font's size in pixels.
double pointsOf(const QFont& font) {
    return font.pointSizeF() > 0 ? font.pointSizeF() : QFontInfo(font).pointSizeF();
}

} // namespace

const Theme& theme() {
    return *currentTheme;
}

ThemeNotifier& themeNotifier() {
    static ThemeNotifier notifier;
    return notifier;
}

void applyTheme(ThemeKind kind) {
    currentTheme = kind == ThemeKind::Dark ? &kDarkTheme : &kLightTheme;
    const Theme& t = theme();
    QString sheet = kStyleSheet;
    for (const auto& [name, colour] :
         {std::pair{"@window", t.window}, std::pair{"@base", t.base}, std::pair{"@line", t.line},
          std::pair{"@text", t.text}, std::pair{"@muted", t.mutedText}, std::pair{"@accent", t.accent},
          std::pair{"@highlight", t.highlight}, std::pair{"@error", t.error}})
        sheet.replace(name, colour.name());
    // A style sheet pins the palette that it found, so the old one goes first.
    qApp->setStyleSheet({});
    QApplication::setStyle("Fusion");
    QApplication::setPalette(paletteOf(t));
    QToolTip::setPalette(paletteOf(t));
    qApp->setStyleSheet(sheet);
    emit themeNotifier().changed();
}

QColor categoryColour(int category) {
    using namespace colours;
    constexpr std::array kCategories{kOrange, kSky, kGreen, kPurple, kYellow, kBlue, kVermilion};
    return kCategories[std::size_t(category) % kCategories.size()];
}

QColor rampColour(double position) {
    constexpr std::array<QColor, 6> kStops{
        {{68, 1, 84}, {65, 68, 135}, {42, 120, 142}, {34, 168, 132}, {122, 209, 81}, {253, 231, 37}}};
    const double scaled = (position > 0 ? std::min(position, 1.0) : 0.0) * (kStops.size() - 1);
    const std::size_t stop = std::min(std::size_t(scaled), kStops.size() - 2);
    const auto mix = [&](int from, int to) { return qRound(from + (to - from) * (scaled - double(stop))); };
    const QColor& low = kStops[stop];
    const QColor& high = kStops[stop + 1];
    return {mix(low.red(), high.red()), mix(low.green(), high.green()), mix(low.blue(), high.blue())};
}

QColor withAlpha(QColor colour, int alpha) {
    colour.setAlpha(alpha);
    return colour;
}

QFont smallFont() {
    QFont font = QApplication::font();
    font.setPointSizeF(pointsOf(font) * 0.88);
    return font;
}

QFont fixedFont() {
    QFont font("monospace");
    font.setStyleHint(QFont::Monospace);
    font.setPointSizeF(pointsOf(QApplication::font()));
    return font;
}

} // namespace codeclens::ui
