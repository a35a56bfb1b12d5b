#pragma once

#include "decoder/core/diagnostic.h"
#include "decoder/core/frame.h"
#include "decoder/core/syntax.h"

#include <memory>
#include <vector>

// What reading the headers alone tells about a stream's units and pictures.

namespace codeclens {

/// Immutable state that only the codec which made it can read.
class CodecState {
public:
    virtual ~CodecState() = default;
};

enum class UnitRole : std::uint8_t { Slice, PictureHeader, ParameterSet, Supplemental, Other };

struct UnitSummary {
    const Term* type = nullptr;
    UnitRole role = UnitRole::Other;
    std::uint8_t layer = 0;
    std::uint8_t temporalId = 0;
    std::shared_ptr<const CodecState> state; ///< All that is needed to parse this unit again.
};

/// Code points of ITU-T H.273; 2 is "unspecified".
struct ColourDescription {
    std::uint8_t primaries = 2;
    std::uint8_t transfer = 2;
    std::uint8_t matrix = 2;
    bool fullRange = false;
};

struct Ratio {
    std::uint32_t numerator = 0;
    std::uint32_t denominator = 1;
};

/// What the pictures of one coded sequence share.
struct SequenceSummary {
    std::string profile;
    std::string tier;
    std::string level;
    int ctuSize = 0;
    int minBlockSize = 4; ///< The shortest side of a coding unit.
    ColourDescription colour;
    std::optional<Ratio> frameRate;
    std::optional<Ratio> sampleAspect;
};

/// The most demanding slice type in a picture.
enum class PictureType : std::uint8_t { I, P, B };

enum class PictureStructure : std::uint8_t { Frame, TopField, BottomField };

/// A picture that a slice names as a reference, but must not predict from. The index has a diagnostic for it.
struct RefusedReference {
    PictureIndex picture = 0;
    std::string_view fault; ///< Completes "The reference picture ...".
};

struct PictureSummary {
    PictureIndex index = 0;
    std::int32_t poc = 0;
    PictureType type = PictureType::I;
    PictureStructure structure = PictureStructure::Frame;
    const Term* unitType = nullptr; ///< Of its first slice.
    std::uint8_t layer = 0;
    std::uint8_t temporalId = 0;
    std::int8_t qp = 0; ///< Of its first slice.
    bool randomAccess = false;
    /// False where the standard does not promise exact samples, as while recovering from a gradual decoding refresh.
    /// A missing reference or a wrong hash is no error then.
    bool exact = true;
    /// False where it uses an unsupported feature; the index has a diagnostic that names it.
    bool decodable = true;
    FrameFormat format;
    Rect outputWindow; ///< The conformance window, in luma samples.
    /// The area by which references are scaled to this picture. Empty in a codec without resampling.
    Rect scalingWindow;
    /// Whether the picture's parameter set spells a window out. If not, the conformance window is the sequence's, or
    /// the whole picture where the sizes differ, and the scaling window is the conformance window.
    bool outputWindowSignalled = false;
    bool scalingWindowSignalled = false;
    std::shared_ptr<const SequenceSummary> sequence;
    std::vector<UnitIndex> units;         ///< Ascending: its slices, and the other units that came with them.
    std::vector<PictureIndex> references; ///< The earlier pictures that reconstruction reads, each once.
    std::vector<RefusedReference> refusedReferences;
    std::shared_ptr<const CodecState> state;
};

} // namespace codeclens
