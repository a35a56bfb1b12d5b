#pragma once

#include <QColor>
#include <QFont>
#include <QObject>

#include <cstdint>

namespace codeclens::ui {

enum class ThemeKind : std::uint8_t { Dark, Light };

/// The colours of the window. Read them when painting, or follow ThemeNotifier::changed.
struct Theme {
    ThemeKind kind = ThemeKind::Dark;
    QColor window;
    QColor base;     ///< Behind lists and plots.
    QColor backdrop; ///< Around the picture.
    QColor line;
    QColor text;
    QColor mutedText;
    QColor accent;
    QColor highlight; ///< Behind selected text.
    QColor selection; ///< Marks the selection in drawings.
    QColor warning;
    QColor error;
};

class ThemeNotifier : public QObject {
    Q_OBJECT
signals:
    void changed();
};

const Theme& theme();
ThemeNotifier& themeNotifier();
/// Restyles the whole application.
void applyTheme(ThemeKind kind);

/// Okabe and Ito's colours, which stay apart in the common kinds of colour blindness. They suit both themes.
namespace colours {
inline constexpr QColor kOrange{230, 159, 0};
inline constexpr QColor kSky{86, 180, 233};
inline constexpr QColor kGreen{0, 158, 115};
inline constexpr QColor kYellow{240, 228, 66};
inline constexpr QColor kBlue{0, 114, 178};
inline constexpr QColor kVermilion{213, 94, 0};
inline constexpr QColor kPurple{204, 121, 167};
inline constexpr QColor kWhite{255, 255, 255};
} // namespace colours

/// One of the colours above; they repeat after seven.
QColor categoryColour(int category);
/// The viridis ramp, from 0 to 1.
QColor rampColour(double position);
QColor withAlpha(QColor colour, int alpha);

QFont smallFont();
QFont fixedFont();

} // namespace codeclens::ui
