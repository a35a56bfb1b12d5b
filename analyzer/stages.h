#pragma once

#include "analyzer/picture_store.h"

#include <string>

namespace codeclens {

/// How far some signed numbers are from zero.
struct Departure {
    std::uint64_t nonZero = 0;
    std::uint64_t magnitude = 0; ///< The sum of the absolute values.
    int lowest = 0;
    int highest = 0;

    [[nodiscard]] int largest() const { return std::max(-lowest, highest); }
    Departure& operator+=(const Departure& other);
};

/// A picture's worth of numbers from some point of its decoding.
struct SampleStage {
    enum class Kind : std::uint8_t { Prediction, Residual, Unfiltered, Filtered, Change, Final };

    Kind kind = Kind::Final;
    std::string name; ///< "residual", "sao", "sao-change". Stored files use it, so it never changes.
    std::string_view meaning;
    const Term* filter = nullptr;          ///< For Filtered and Change.
    std::size_t snapshot = 0;              ///< In PictureStages::snapshots(), for Unfiltered, Filtered and Change.
    bool mappedLuma = false;               ///< Its luma is in the domain of luma mapping.
    std::array<Departure, 3> departures{}; ///< Of a signed stage, by Component.

    [[nodiscard]] bool isSigned() const { return kind == Kind::Residual || kind == Kind::Change; }
};

/// Numbers for an area, row by row.
struct NumberGrid {
    Rect area;
    std::vector<std::int32_t> values;

    [[nodiscard]] std::int32_t at(int x, int y) const { return values[std::size_t(y) * area.w + x]; }
};

[[nodiscard]] NumberGrid gridOf(View<const Sample> plane, const Rect& area);

/// One picture, decoded with the samples of every step kept. Immutable, so any thread may use it.
class StagedPicture {
public:
    /// The picture must be decodable. Its references come from the store. Throws Cancelled or InputError.
    StagedPicture(std::shared_ptr<const Stream> stream, PictureStore& store, PictureIndex picture,
                  const Task& task = {});

    [[nodiscard]] const PictureSummary& summary() const { return stream_->index().pictures[picture_.index].summary; }
    [[nodiscard]] const FrameFormat& format() const { return summary().format; }
    [[nodiscard]] const CodecDescription& codec() const { return stream_->codec().description(); }
    /// At Detail::Blocks, with `stages`.
    [[nodiscard]] const PictureEvents& events() const { return *picture_.events; }
    /// The samples of one of PictureSummary::references, or null.
    [[nodiscard]] const Frame* referenceFrame(PictureIndex picture) const;

    /// In the order of decoding. Each filter's change follows its result.
    [[nodiscard]] const std::vector<SampleStage>& stages() const { return stages_; }
    /// Null if the picture has no such stage.
    [[nodiscard]] const SampleStage* find(std::string_view name) const;
    /// The first stage of a kind that every picture has.
    [[nodiscard]] const SampleStage& stage(SampleStage::Kind kind) const;
    /// A sentence for the user, for a name that `find` does not know.
    [[nodiscard]] std::string noSuchStage(std::string_view name) const;

    /// The samples of a stage that is not signed.
    [[nodiscard]] const Frame& frame(const SampleStage& stage) const;
    /// `area` is in the component's samples.
    [[nodiscard]] NumberGrid numbers(const SampleStage& stage, Component c, const Rect& area) const;
    /// Of a signed stage, in an area of luma samples.
    [[nodiscard]] Departure departure(const SampleStage& stage, Component c, const Rect& lumaArea) const;

private:
    void listStages();
    void assembleResidual();

    std::shared_ptr<const Stream> stream_;
    std::vector<DecodedPicturePtr> references_;
    InspectedPicture picture_;
    std::vector<SampleStage> stages_;
    std::array<std::vector<std::int32_t>, 3> residual_;
};

} // namespace codeclens
