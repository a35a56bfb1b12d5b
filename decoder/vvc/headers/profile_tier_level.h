#pragma once

#include "decoder/core/headers/level_limits.h"
#include "decoder/vvc/headers/nal_header.h"

#include <string>

namespace codeclens::vvc {

struct ProfileTierLevel {
    int profileIdc = 0;
    bool highTier = false;
    int levelIdc = 0;

    [[nodiscard]] std::string profileName() const;
    [[nodiscard]] std::string levelName() const;
    [[nodiscard]] LevelLimits limits(Size pictureSize) const;
};

void parseGeneralConstraints(SyntaxReader& in);
ProfileTierLevel parseProfileTierLevel(SyntaxReader& in, bool profileTierPresent, int maxSublayersMinus1);

} // namespace codeclens::vvc
