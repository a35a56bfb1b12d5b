#pragma once

#include "decoder/core/picture_hash.h"
#include "decoder/core/stream_summary.h"
#include "decoder/core/syntax_reader.h"

#include <functional>

// Supplemental enhancement information that the H.26x codecs frame alike.

namespace codeclens {

enum class SeiType : std::uint16_t {
    BufferingPeriod = 0,
    PictureTiming = 1,
    Filler = 3,
    RegisteredUserData = 4,
    UnregisteredUserData = 5,
    RecoveryPoint = 6,
    FilmGrain = 19,
    FramePacking = 45,
    DisplayOrientation = 47,
    ParameterSets = 129, ///< The active ones in H.265, and their inclusion in H.266.
    DecodingUnitInfo = 130,
    DecodedPictureHash = 132,
    ScalableNesting = 133,
    TimeCode = 136,
    MasteringDisplay = 137,
    ContentLightLevel = 144,
    DependentRap = 145,
    AlternativeTransfer = 147,
    AmbientViewing = 148,
    ContentColourVolume = 149,
    Equirectangular = 150,
    GeneralizedCubemap = 153,
    SphereRotation = 154,
    RegionWisePacking = 155,
    OmniViewport = 156,
    FrameFieldInfo = 168,
    SubpictureLevelInfo = 203,
    SampleAspectRatio = 204,
};

/// Parses a payload and returns true, or returns false for a type that it does not know.
using SeiPayloadParser = std::function<bool(SeiType type)>;

/// One sei_message. A fault inside the payload is a warning, and reading goes on after the payload.
void parseSeiMessage(SyntaxReader& in, const SeiPayloadParser& parsePayload);

/// The messages of an SEI unit, and its trailing bits.
void parseSeiRbsp(SyntaxReader& in, const SeiPayloadParser& parsePayload);

/// The messages of H.274 that need nothing but their own payload. Returns false for any other type.
bool parseGeneralSeiPayload(SyntaxReader& in, SeiType type);

/// The digests of `hash.componentCount` components. `elements` is by HashKind.
void parseDigests(SyntaxReader& in, const std::array<ElementRef, 3>& elements, PictureHash& hash);

/// Empty for a reserved kind of hash.
std::optional<PictureHash> parseDecodedPictureHash(SyntaxReader& in);

PictureStructure parseFrameFieldInfo(SyntaxReader& in);

// Parts of parseGeneralSeiPayload.
bool parseColourSeiPayload(SyntaxReader& in, SeiType type);
bool parseProjectionSeiPayload(SyntaxReader& in, SeiType type);

} // namespace codeclens
