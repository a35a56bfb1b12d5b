#pragma once

#include "analyzer/what_if.h"

namespace codeclens {

extern const WhatIf kEntropyWhatIf;
extern const WhatIf kWavefrontsWhatIf;
extern const WhatIf kDeliveryWhatIf;

} // namespace codeclens
