#include "decoder/hevc/headers/profile_tier_level.h"

#include "decoder/core/syntax_reader.h"
#include "decoder/hevc/headers/elements/profile_tier_level.h"
#include "decoder/hevc/headers/nal_header.h"

#include <fmt/core.h>

namespace codeclens::hevc {
namespace {

struct ProfileElements {
    ElementRef space;
    ElementRef tier;
    ElementRef idc;
    ElementRef compatibility;
    std::array<ElementRef, 4> sourceFlags;
    std::array<ElementRef, 9> constraints;
    ElementRef max14Bit;
    ElementRef reserved7;
    ElementRef reserved33;
    ElementRef reserved34;
    ElementRef reserved35;
    ElementRef reserved43;
    ElementRef independentLayer;
    ElementRef reserved1;
};

constexpr ProfileElements kGeneral{
    el::general_profile_space,
    el::general_tier_flag,
    el::general_profile_idc,
    el::general_profile_compatibility_flag,
    {el::general_progressive_source_flag, el::general_interlaced_source_flag, el::general_non_packed_constraint_flag,
     el::general_frame_only_constraint_flag},
    {el::general_max_12bit_constraint_flag, el::general_max_10bit_constraint_flag, el::general_max_8bit_constraint_flag,
     el::general_max_422chroma_constraint_flag, el::general_max_420chroma_constraint_flag,
     el::general_max_monochrome_constraint_flag, el::general_intra_constraint_flag,
     el::general_one_picture_only_constraint_flag, el::general_lower_bit_rate_constraint_flag},
    el::general_max_14bit_constraint_flag,
    el::general_reserved_zero_7bits,
    el::general_reserved_zero_33bits,
    el::general_reserved_zero_34bits,
    el::general_reserved_zero_35bits,
    el::general_reserved_zero_43bits,
    el::general_inbld_flag,
    el::general_reserved_zero_bit};
constexpr ProfileElements kSublayer{
    el::sub_layer_profile_space,
    el::sub_layer_tier_flag,
    el::sub_layer_profile_idc,
    el::sub_layer_profile_compatibility_flag,
    {el::sub_layer_progressive_source_flag, el::sub_layer_interlaced_source_flag,
     el::sub_layer_non_packed_constraint_flag, el::sub_layer_frame_only_constraint_flag},
    {el::sub_layer_max_12bit_constraint_flag, el::sub_layer_max_10bit_constraint_flag,
     el::sub_layer_max_8bit_constraint_flag, el::sub_layer_max_422chroma_constraint_flag,
     el::sub_layer_max_420chroma_constraint_flag, el::sub_layer_max_monochrome_constraint_flag,
     el::sub_layer_intra_constraint_flag, el::sub_layer_one_picture_only_constraint_flag,
     el::sub_layer_lower_bit_rate_constraint_flag},
    el::sub_layer_max_14bit_constraint_flag,
    el::sub_layer_reserved_zero_7bits,
    el::sub_layer_reserved_zero_33bits,
    el::sub_layer_reserved_zero_34bits,
    el::sub_layer_reserved_zero_35bits,
    el::sub_layer_reserved_zero_43bits,
    el::sub_layer_inbld_flag,
    el::sub_layer_reserved_zero_bit};

ProfileTierLevel parseProfile(SyntaxReader& in, const ProfileElements& elements, int i) {
    ProfileTierLevel ptl;
    in.u(2, elements.space[i]);
    ptl.highTier = in.flag(elements.tier[i]);
    ptl.profile = Profile(in.u(5, elements.idc[i]));
    ptl.profileBit = in.lastElementBit();
    std::bitset<32> compatible;
    for (int j = 0; j < int(compatible.size()); ++j)
        compatible[j] = in.flag(elements.compatibility[i][j]) || j == int(ptl.profile);
    const auto anyOf = [&](std::initializer_list<int> profiles) {
        return std::any_of(profiles.begin(), profiles.end(), [&](int idc) { return compatible.test(idc); });
    };
    for (const ElementRef& flag : elements.sourceFlags)
        in.flag(flag[i]);
    if (anyOf({4, 5, 6, 7, 8, 9, 10, 11})) {
        for (std::size_t j = 0; j < ptl.constraints.size(); ++j)
            ptl.constraints[j] = in.flag(elements.constraints[j][i]);
        if (anyOf({5, 9, 10, 11})) {
            in.flag(elements.max14Bit[i]);
            in.skipBits(33, elements.reserved33[i]);
        } else {
            in.skipBits(34, elements.reserved34[i]);
        }
    } else if (anyOf({2})) {
        in.u(7, elements.reserved7[i]);
        ptl.constraints[ProfileTierLevel::OnePicture] = in.flag(elements.constraints[ProfileTierLevel::OnePicture][i]);
        in.skipBits(35, elements.reserved35[i]);
    } else {
        in.skipBits(43, elements.reserved43[i]);
    }
    in.flag((anyOf({1, 2, 3, 4, 5, 9, 11}) ? elements.independentLayer : elements.reserved1)[i]);
    return ptl;
}

/// Table A.2 names a profile by its chroma format and its depth.
std::string rangeExtensionsName(const ProfileTierLevel& ptl) {
    using enum ProfileTierLevel::Constraint;
    const auto& has = ptl.constraints;
    std::string name = "Main 4:4:4";
    if (has[Monochrome])
        name = "Monochrome";
    else if (has[Max420])
        name = "Main";
    else if (has[Max422])
        name = "Main 4:2:2";
    if (!has[Max12Bit])
        name += " 16";
    else if (!has[Max8Bit])
        name += has[Max10Bit] ? " 10" : " 12";
    if (has[OnePicture])
        return name + " Still Picture";
    return has[Intra] ? name + " Intra" : name;
}

} // namespace

std::string ProfileTierLevel::profileName() const {
    const auto idc = std::size_t(profile);
    if (profile == Profile::RangeExtensions)
        return rangeExtensionsName(*this);
    if (profile == Profile::Main10 && constraints[OnePicture])
        return "Main 10 Still Picture";
    return idc > 0 && idc < kProfileNames.size() ? std::string(kProfileNames[idc]) : fmt::format("Profile {}", idc);
}

std::string ProfileTierLevel::levelName() const {
    return fmt::format("{}.{}", levelIdc / 30, levelIdc % 30 / 3);
}

// 7.3.3
ProfileTierLevel parseProfileTierLevel(SyntaxReader& in, int maxSublayersMinus1) {
    const auto scope = in.enter(el::profile_tier_level);
    ProfileTierLevel ptl = parseProfile(in, kGeneral, kNoSubscript);
    ptl.levelIdc = in.u(8, el::general_level_idc);
    std::array<bool, kMaxSublayers> hasProfile{};
    std::array<bool, kMaxSublayers> hasLevel{};
    for (int i = 0; i < maxSublayersMinus1; ++i) {
        hasProfile[i] = in.flag(el::sub_layer_profile_present_flag[i]);
        hasLevel[i] = in.flag(el::sub_layer_level_present_flag[i]);
    }
    for (int i = maxSublayersMinus1; maxSublayersMinus1 > 0 && i < 8; ++i)
        in.u(2, el::reserved_zero_2bits[i]);
    for (int i = 0; i < maxSublayersMinus1; ++i) {
        if (hasProfile[i])
            parseProfile(in, kSublayer, i);
        if (hasLevel[i])
            in.u(8, el::sub_layer_level_idc[i]);
    }
    return ptl;
}

} // namespace codeclens::hevc
