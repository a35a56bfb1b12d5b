#pragma once

#include "ui/picture/picture_painter.h"

// What the window says about a picture.

namespace codeclens::ui {

/// "Picture 3 · POC 4 · B · 2,310 bytes · ..."
QString captionText(const PictureEntry& picture, const QString& times = {});
/// "H.266/VVC · Main 10 · 1920×1080 · ..."
QString formatText(const CodecDescription& codec, const PictureSummary& picture);
/// Why the picture on display is not what the encoder meant, or nothing.
QString problemText(Session& session);
/// What a filter does in a CTU. Components that are filtered alike share a line, and those that are not get none.
QStringList filterLines(std::span<const FilterRecord> records, std::string_view filter);
/// The position, its samples, its block, and what the overlays add.
QString readoutText(const ShownPicture& picture, Point position, Tree tree, const Display& display);

} // namespace codeclens::ui
