#pragma once

#include "decoder/avs3/prediction/intra_prediction.h"

namespace codeclens::avs3 {

/// For a mode that is neither vertical nor horizontal. The values are not clipped.
void predictAngular(const BlockBorder& border, const IntraRequest& request, View<Signed> out, Size size);

} // namespace codeclens::avs3
