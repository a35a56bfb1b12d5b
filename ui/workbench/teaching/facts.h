#pragma once

#include <QMap>
#include <QString>

namespace codeclens::ui {

class Session;

/// What the stream says about the selection, in words, by name: "block.bits". docs/lessons.md lists the names.
using Facts = QMap<QString, QString>;

/// A fact that does not apply, such as an intra block's vector, is absent.
Facts factsOf(const Session& session);
/// Those of the coding tools that the selected block uses. A block must be selected.
Facts toolFactsOf(const Session& session);

} // namespace codeclens::ui
