#pragma once

#include "ui/api/canvas.h"

#include <QStringList>

#include <array>
#include <functional>

class QWidget;

namespace codeclens::ui {

class Session;

struct LegendEntry {
    enum class Mark : std::uint8_t {
        Patch,
        Line,
        Ramp, ///< rampColour from 0 to 1, between `text` and `endText`.
        None,
    };

    Mark mark = Mark::Patch;
    QColor colour;
    QString text;
    QString endText;
};

using Legend = std::vector<LegendEntry>;

/// Something drawn over the picture. Only `paint` is required.
struct Overlay {
    /// Overlays are painted layer by layer, and grouped so in the menu. The picture turns grey under fills.
    enum class Layer : std::uint8_t { Fills, Partitions, Bounds, Marks };

    QString name;  ///< For --overlay and the settings, so it never changes.
    QString title; ///< For the menu and the legend.
    QString meaning;
    QString key; ///< As QKeySequence reads it.
    Layer layer = Layer::Marks;
    /// Called again when the picture, the selection or the viewport changes.
    std::function<void(Canvas&)> paint;
    std::function<Legend(const ShownPicture&)> legend;
    /// What to add to the hover readout for a luma position.
    std::function<QString(const ShownPicture&, Point)> readout;
    std::function<bool(const CodecDescription&)> appliesTo;
};

/// A dockable view. Panels of one side share it as tabs.
struct Panel {
    enum class Side : std::uint8_t { Left, Right, Bottom };

    QString name; ///< For --panel and the settings, so it never changes.
    QString title;
    Side side = Side::Right;
    /// Called once, before a file is open. The side grows to the widget's size hint when the user calls the panel up.
    std::function<QWidget*(Session&)> create;
};

/// Names that built-in overlays and panels leave to the lenses.
inline constexpr std::array<std::string_view, 6> kLensNames{"splits", "candidates", "ibc",
                                                            "blend",  "resampling", "entropy"};

/// The overlays and panels that a window offers. It is filled before the window is made.
class Registry {
public:
    /// False, with nothing added, where the name is taken.
    bool add(Overlay overlay);
    bool add(Panel panel);

    /// A sentence for the user about something that could not be added.
    void addProblem(const QString& problem) { problems_.append(problem); }

    [[nodiscard]] const QStringList& problems() const { return problems_; }
    [[nodiscard]] const std::vector<Overlay>& overlays() const { return overlays_; }
    [[nodiscard]] const std::vector<Panel>& panels() const { return panels_; }
    [[nodiscard]] QStringList overlayNames() const;
    [[nodiscard]] QStringList panelNames() const;

private:
    std::vector<Overlay> overlays_;
    std::vector<Panel> panels_;
    QStringList problems_;
};

} // namespace codeclens::ui
