#pragma once

#include "decoder/core/diagnostic.h"
#include "decoder/core/frame.h"
#include "decoder/core/syntax.h"

#include <cmath>
#include <vector>

// What a decoder reports about one picture, in terms that hold for every codec.
// Areas are in luma samples of the coded picture, in a chroma tree too. Lists are in decode order.

namespace codeclens {

/// The records [begin, end) of a list.
struct RecordRange {
    RecordIndex begin = 0;
    RecordIndex end = 0;

    [[nodiscard]] RecordIndex size() const { return end - begin; }
    [[nodiscard]] bool contains(RecordIndex i) const { return i >= begin && i < end; }
    template <typename T>
    [[nodiscard]] std::span<const T> of(const std::vector<T>& list) const {
        return std::span(list).subspan(begin, size());
    }
};

/// A CTU in which parsing failed is listed with what it had by then.
struct CtuRecord {
    Rect area; ///< Clipped to the picture.
    UnitIndex unit = 0;
    std::uint16_t slice = 0;
    std::uint16_t tile = 0;
    std::uint16_t subpicture = 0;
    float bits = 0;
    RecordRange splits;
    RecordRange blocks;
    RecordRange filters;
    RecordRange syntax; ///< Whole trees: their roots have no parent.
    RecordRange bins;
};

/// `Horizontal` cuts horizontally.
enum class SplitMode : std::uint8_t {
    None,
    Quad,
    BinaryHorizontal,
    BinaryVertical,
    TernaryHorizontal,
    TernaryVertical,
    ExtendedQuadHorizontal,
    ExtendedQuadVertical,
};

struct SplitSet {
    std::uint8_t mask = 0;

    [[nodiscard]] constexpr bool has(SplitMode mode) const { return ((mask >> int(mode)) & 1) != 0; }
    constexpr void add(SplitMode mode) { mask |= 1 << int(mode); }
    constexpr void remove(SplitMode mode) { mask &= ~(1 << int(mode)); }
};

struct PrunedSplit {
    SplitMode mode = SplitMode::None;
    RuleHit reason;
};

/// A node of a coding tree.
struct SplitRecord {
    Rect area; ///< May reach beyond the picture.
    RecordIndex parent = kNoRecord;
    RecordIndex syntax = kNoRecord; ///< Its structure in the syntax tree.
    RecordRange pruned;             ///< Every rule that fired, so a mode can appear more than once.
    SplitSet allowed;
    SplitMode chosen = SplitMode::None;
    bool chroma = false; ///< In a chroma-only tree.
};

enum class PredictionMode : std::uint8_t { Intra, Inter, Ibc, Palette, String };

/// The components that a block codes.
enum class Channels : std::uint8_t { All, LumaOnly, ChromaOnly };

struct IntraPrediction {
    enum class Kind : std::uint8_t { None, Planar, Dc, Angular, Matrix, CrossComponent };

    Kind kind = Kind::None;
    std::int16_t mode = 0; ///< The codec's own number.
    /// For Angular, the direction from a sample to its reference: anticlockwise, with 90 up and 180 left.
    float degrees = 0;
};

/// A coding unit.
struct BlockRecord {
    Rect area;
    Channels channels = Channels::All;
    PredictionMode mode = PredictionMode::Intra;
    bool skip = false;
    std::int8_t qp = 0;
    float bits = 0;          ///< Without the split flags above it.
    std::uint64_t tools = 0; ///< Bit i stands for CodecDescription::tools[i]. Reconstruction can add to it.
    IntraPrediction lumaIntra;
    IntraPrediction chromaIntra;
    RecordIndex ctu = 0;
    RecordIndex syntax = kNoRecord; ///< Its structure in the syntax tree.
    RecordRange transforms;
    RecordRange motion; ///< Filled by reconstruction.
};

struct TransformRecord {
    Rect area;
    Component component = Luma;
    bool coded = false;
    std::int8_t qp = 0; ///< Set where coded.
    std::uint16_t nonZeroLevels = 0;
    const Term* transform = nullptr; ///< Set where coded.
};

/// Both lists' vectors, in 1/CodecDescription::motionUnitsPerSample of a luma sample.
struct Motion {
    std::array<Point, 2> vector{};
    /// Index in the slice's reference list, or -1 for an unused list. A block vector uses list 0, index 0.
    std::array<std::int8_t, 2> reference{-1, -1};

    friend bool operator==(const Motion&, const Motion&) = default;
};

/// A block or sub-block with one motion, before any decoder-side refinement.
struct MotionRecord {
    Rect area;
    Motion motion;
    std::array<std::int32_t, 2> referencePoc{};
};

/// An active entry of a slice's reference picture list.
struct ReferenceRecord {
    std::uint16_t slice = 0;
    std::uint8_t list = 0;
    std::uint8_t index = 0;
    std::int32_t poc = 0;
    Point scale;                         ///< 16384 is 1:1.
    std::optional<PictureIndex> picture; ///< Empty where the stream lacks it.
    bool resampled = false;              ///< Its size or its scaling window differs, which can be so at a scale of 1:1.
    bool interLayer = false;
};

/// The parameters of one loop filter for one component of one CTU.
struct FilterRecord {
    const Term* filter = nullptr;  ///< One of CodecDescription::filters.
    const Element* type = nullptr; ///< Its valueNames name every value of `choice`.
    Component component = Luma;
    std::uint8_t choice = 0;  ///< 0 is off.
    std::string_view pattern; ///< A format string that puts the parameters in words: "band {0}, offsets {1} {2}".
    std::array<std::int16_t, 5> parameters{};
};

/// A run of block edge that deblocking examined.
struct EdgeRecord {
    Point start;
    std::uint16_t length = 0;
    bool vertical = false;
    Component component = Luma;
    std::uint8_t strength = 0; ///< 1 or 2.
};

enum class BinCoding : std::uint8_t { Context, Bypass, Terminate };

/// An index into CodecDescription::contexts.
using ContextIndex = std::uint16_t;
inline constexpr ContextIndex kNoContext = 0xFFFF;

struct BinRecord {
    RecordIndex syntax = 0;      ///< Its element. Never decreases along the list.
    std::uint32_t bitOffset = 0; ///< As in SyntaxRecord.
    ContextIndex context = 0;
    /// Probabilities of a 1 before this bin, in 1/32768: the one used, and the two estimates it is the mean of.
    std::uint16_t p1 = 0;
    std::uint16_t fastP1 = 0;
    std::uint16_t slowP1 = 0;
    /// The arithmetic decoder before this bin, and the part of its range that the value took.
    std::uint16_t range = 0;
    std::uint16_t offset = 0;
    std::uint16_t chosenRange = 0;
    std::uint8_t value = 0;
    BinCoding coding = BinCoding::Context;
    /// A second context that learns from this bin too. `p1` then mixes both, and the two estimates are the first's.
    ContextIndex partner = kNoContext;

    [[nodiscard]] float bits() const {
        return coding == BinCoding::Bypass ? 1.0F : std::log2(float(range) / float(chosenRange));
    }
};

/// What a slice's initial probabilities are computed from.
struct ContextSeed {
    std::uint8_t table = 0;
    std::int8_t qp = 0;
};

/// Init and Load come before their CTU's first bin, and Save after its last.
struct ContextSyncRecord {
    enum class Action : std::uint8_t { Init, Save, Load };

    Action action = Action::Init;
    RecordIndex ctu = 0;
    RecordIndex sourceCtu = kNoRecord; ///< For Load.
    ContextSeed seed;
};

/// A run of slice data that the arithmetic decoder starts afresh, and that was read to its end.
struct SubstreamRecord {
    UnitIndex unit = 0;
    RecordRange ctus;
    // In the unit as stored.
    std::uint32_t byteOffset = 0;
    std::uint32_t bytes = 0;
    std::optional<std::uint64_t> signalledBytes; ///< The last of a slice has no entry point offset.
    std::uint32_t entryPointBits = 0;            ///< What signalling that cost in the slice header.
};

} // namespace codeclens
