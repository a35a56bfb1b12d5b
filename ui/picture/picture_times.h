#pragma once

#include "analyzer/stream.h"

#include <QString>

namespace codeclens::ui {

/// "PTS 1.480 s · DTS 1.400 s", as far as a container tells them.
QString timestampsText(const Stream& stream, PictureIndex picture);

} // namespace codeclens::ui
