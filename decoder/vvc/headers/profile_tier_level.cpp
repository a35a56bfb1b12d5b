#include "decoder/vvc/headers/profile_tier_level.h"

#include "decoder/core/syntax_reader.h"
#include "decoder/vvc/headers/elements/profile_tier_level.h"
#include "decoder/vvc/headers/profile_names.h"

#include <fmt/core.h>

namespace codeclens::vvc {

std::string ProfileTierLevel::profileName() const {
    const bool named = profileIdc < int(kProfileNames.size()) && !kProfileNames[profileIdc].empty();
    return named ? std::string(kProfileNames[profileIdc]) : fmt::format("Profile {}", profileIdc);
}

std::string ProfileTierLevel::levelName() const {
    return fmt::format("{}.{}", levelIdc / 16, levelIdc % 16 / 3);
}

// 7.3.3.1
ProfileTierLevel parseProfileTierLevel(SyntaxReader& in, bool profileTierPresent, int maxSublayersMinus1) {
    const auto scope = in.enter(el::profile_tier_level);
    ProfileTierLevel ptl;
    if (profileTierPresent) {
        ptl.profileIdc = in.u(7, el::general_profile_idc);
        ptl.highTier = in.flag(el::general_tier_flag);
    }
    ptl.levelIdc = in.u(8, el::general_level_idc);
    in.flag(el::ptl_frame_only_constraint_flag);
    in.flag(el::ptl_multilayer_enabled_flag);
    if (profileTierPresent)
        parseGeneralConstraints(in);

    std::array<bool, kMaxSublayers> levelPresent{};
    for (int i = maxSublayersMinus1 - 1; i >= 0; --i)
        levelPresent[i] = in.flag(el::ptl_sublayer_level_present_flag[i]);
    while (!in.byteAligned())
        in.flag(el::ptl_reserved_zero_bit);
    for (int i = maxSublayersMinus1 - 1; i >= 0; --i) {
        if (levelPresent[i])
            in.u(8, el::sublayer_level_idc[i]);
    }
    if (profileTierPresent) {
        const int subProfiles = in.u(8, el::ptl_num_sub_profiles);
        for (int i = 0; i < subProfiles; ++i)
            in.u32(32, el::general_sub_profile_idc[i]);
    }
    return ptl;
}

} // namespace codeclens::vvc
