#pragma once

#include "decoder/core/geometry.h"

#include <QString>

#include <cstdint>
#include <filesystem>
#include <string_view>

class QLabel;

// Wording that the views share, and the means to keep text from a file plain.

namespace codeclens::ui {

QString toQString(std::string_view text);
QString pathText(const std::filesystem::path& path);
std::filesystem::path toPath(const QString& text);

QString numberText(std::uint64_t number);                    ///< "12,345"
QString countText(std::uint64_t count, const QString& noun); ///< "1 bin", "2 bins"
QString bitsText(double bits);                               ///< "0.03", "12", "1,480"
QString bytesText(std::uint64_t bytes);                      ///< "12.3 kB"
QString sizeText(Size size);                                 ///< "16×8"
QString areaText(const Rect& area);                          ///< "16×8 at 64, 32"
/// A term's name as a title: "SAO", "Deblocking".
QString titleText(std::string_view name);
/// A vector in samples, from `unitsPerSample`ths of one.
QString vectorText(Point vector, int unitsPerSample);
/// The parts that are not empty, with dots between them.
QString dotted(const QStringList& parts);

/// Qt guesses whether a tooltip is HTML. This one shows `text` as it is.
QString plainToolTip(const QString& text);
/// For menus, where & and tab are markup.
QString plainMenuText(QString text);
/// A label that never reads its text as HTML, and never widens its parent.
QLabel* makePlainLabel(const QString& objectName = {});

} // namespace codeclens::ui
