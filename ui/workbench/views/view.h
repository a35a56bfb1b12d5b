#pragma once

#include "ui/workbench/host.h"

namespace codeclens::ui {

/// Tells a stream from another encode of the same name, without reading all of a large file.
struct Fingerprint {
    std::uint64_t size = 0;
    QString sha256; ///< Of the first and the last mebibyte, each byte once.

    friend bool operator==(const Fingerprint&, const Fingerprint&) = default;
};

/// A row of a syntax tree. It goes by name, since a later release may list more rows.
struct ElementName {
    QString name;
    int occurrence = 1; ///< Among the rows of that name.
};

/// What is selected, in terms that outlast a run. Each part narrows those before it.
struct ViewPlace {
    std::optional<Point> position;
    Tree tree = Tree::Luma;
    /// In place of the block at the position: its CTU, or the tree node of this size.
    bool wholeCtu = false;
    std::optional<Size> node;
    std::optional<ElementName> element;
    std::optional<int> bin;

    std::optional<UnitIndex> unit;
    std::optional<ElementName> header;
    QString context;
};

/// What the window shows, as bookmarks and lessons describe it. Paths are absolute.
struct WindowView {
    QString stream;
    std::optional<Fingerprint> fingerprint;
    OpenOptions opening;
    PictureIndex picture = 0;
    ViewPlace place;

    QStringList overlays;
    QStringList panels;           ///< Those in front, tools too.
    QMap<QString, QString> pages; ///< By panel, the title of its inner tab.
    ToolOptions tools;
    std::optional<Component> plane;
    bool cropped = false;
    std::optional<double> zoom; ///< Pixels a sample, around the selection. Empty for the whole picture.
};

Fingerprint fingerprintOf(const Stream& stream);
/// Whether the value of a tool's option is the path of a file that the tool reads.
bool namesFile(const QString& option);
/// A stream must be open.
WindowView captureView(const Host& host);

} // namespace codeclens::ui
