#pragma once

#include "decoder/core/headers/level_limits.h"

#include <bitset>

namespace codeclens::hevc {

/// Numbered as general_profile_idc.
enum class Profile : std::uint8_t {
    Main = 1,
    Main10 = 2,
    MainStillPicture = 3,
    RangeExtensions = 4,
    ScreenContent = 9,
    HighThroughputScreenContent = 11,
};

struct ProfileTierLevel {
    /// The flags that tell the profiles of the range extensions apart, in the order of the syntax.
    enum Constraint : std::uint8_t {
        Max12Bit,
        Max10Bit,
        Max8Bit,
        Max422,
        Max420,
        Monochrome,
        Intra,
        OnePicture,
        LowerBitRate
    };

    Profile profile{};
    std::uint64_t profileBit = 0;
    bool highTier = false;
    int levelIdc = 0;
    std::bitset<LowerBitRate + 1> constraints;

    /// Decoders of these profiles ignore all extensions of parameter sets.
    [[nodiscard]] bool isVersion1() const { return profile >= Profile::Main && profile <= Profile::MainStillPicture; }
    [[nodiscard]] bool isScreenContent() const {
        return profile == Profile::ScreenContent || profile == Profile::HighThroughputScreenContent;
    }
    [[nodiscard]] std::string profileName() const;
    [[nodiscard]] std::string levelName() const;
    [[nodiscard]] LevelLimits limits(Size pictureSize) const;
};

/// Returns the general one.
ProfileTierLevel parseProfileTierLevel(SyntaxReader& in, int maxSublayersMinus1);

} // namespace codeclens::hevc
