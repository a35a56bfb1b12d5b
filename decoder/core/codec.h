#pragma once

#include "decoder/core/events.h"
#include "decoder/core/probability_model.h"
#include "decoder/core/stream_summary.h"

#include <span>

namespace codeclens {

using Bytes = std::span<const std::uint8_t>;

/// A unit as stored: without its start code, with emulation prevention bytes.
struct UnitData {
    UnitIndex index = 0;
    Bytes bytes;
    const CodecState* state = nullptr; ///< From its UnitSummary.
};

struct ContextDescription {
    std::string_view set; ///< The element, or the elements, that it codes.
    int increment = 0;    ///< ctxInc within the set.
};

struct CodecDescription {
    std::string_view id;   ///< "vvc"
    std::string_view name; ///< "H.266/VVC"
    int motionUnitsPerSample = 4;
    SplitSet splitModes;
    std::span<const Term> tools;
    std::span<const Term> filters;
    std::span<const ContextDescription> contexts;
    const ProbabilityModel* probabilityModel = nullptr;
    std::span<const BlendTool> blendTools;
    /// What a luma mode in a candidate list would mean for a block. Null in a codec without such lists.
    IntraPrediction (*lumaIntraOf)(int mode, Size block) = nullptr;
};

struct PictureBuffers;

class IndexListener {
public:
    virtual ~IndexListener() = default;
    /// In decode order, once the picture's last unit has been seen.
    virtual void onPicture(PictureSummary picture) = 0;
    /// In output order, after onPicture. Not every picture is output.
    virtual void onOutput(PictureIndex picture) = 0;
    virtual void onDiagnostic(Diagnostic diagnostic) = 0;
    /// Once for each picture, after its onPicture and before the next.
    virtual void onBuffers(const PictureBuffers& /*buffers*/) {}
};

/// Reads headers in file order. It resolves references and output order, so decoding needs no running state.
class Indexer {
public:
    virtual ~Indexer() = default;
    virtual UnitSummary addUnit(UnitIndex index, Bytes bytes) = 0;
    virtual void finish() = 0;
};

enum class HashCheck : std::uint8_t { Absent, Matched, Mismatched };

/// Samples, and whatever else a codec needs of a picture when later ones refer to it.
class DecodedPicture {
public:
    explicit DecodedPicture(const FrameFormat& format) : frame(format) {}
    virtual ~DecodedPicture() = default;
    [[nodiscard]] virtual std::size_t byteSize() const { return frame.byteSize(); }

    Frame frame;
    HashCheck hash = HashCheck::Absent;
    bool damaged = false; ///< It, or one that it depends on, has an error, concealed areas or a missing reference.
};

using DecodedPicturePtr = std::shared_ptr<const DecodedPicture>;

/// A picture whose slice data has been entropy decoded.
class ParsedPicture {
public:
    virtual ~ParsedPicture() = default;
    /// Call once, with the events that parsing filled. `references` matches PictureSummary::references; a null entry
    /// is concealed. Checks the picture's hash. Never returns null.
    virtual DecodedPicturePtr reconstruct(std::span<const DecodedPicturePtr> references, PictureEvents& events) = 0;
};

/// Stateless: any thread may call it at any time. Damaged input gives diagnostics, never an exception.
class Codec {
public:
    virtual ~Codec() = default;
    [[nodiscard]] virtual const CodecDescription& description() const = 0;
    /// Whether the first units of a file look like this codec's.
    [[nodiscard]] virtual bool recognises(std::span<const Bytes> units) const = 0;
    [[nodiscard]] virtual std::unique_ptr<Indexer> createIndexer(IndexListener& listener) const = 0;
    /// A unit's header syntax, as far as it parses. The index already has its diagnostics.
    [[nodiscard]] virtual std::vector<SyntaxRecord> traceUnit(const UnitData& unit) const = 0;
    /// Needs no other picture. `units` matches PictureSummary::units, and may be freed on return. Fills `events` to
    /// the level of `events.detail`. The picture must be decodable.
    [[nodiscard]] virtual std::unique_ptr<ParsedPicture>
    parse(const PictureSummary& picture, std::span<const UnitData> units, PictureEvents& events) const = 0;
};

} // namespace codeclens
