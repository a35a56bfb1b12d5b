#pragma once

#include "analyzer/what_if.h"
#include "decoder/core/scaling_ratio.h"

// Prediction from references of another size: the windows, the ratios that they give, and where a block reads.

namespace codeclens {

/// The rectangles of a picture from which a ratio could come. The standard takes the first.
enum class WindowKind : std::uint8_t { Scaling, Conformance, Coded };

std::string_view nameOf(WindowKind kind); ///< "scaling window"

struct PictureWindow {
    enum class Origin : std::uint8_t {
        Parsed,          ///< From the picture's parameter set.
        FromSequence,    ///< A conformance window that the sequence gives.
        FromConformance, ///< A scaling window that is the conformance window.
        WholePicture,    ///< No offset is given anywhere.
    };

    Rect area;
    /// Inwards from the coded picture's left, right, top and bottom edge, in luma samples.
    std::array<int, 4> offsets{};
    Origin origin = Origin::Parsed;
};

PictureWindow windowOf(const PictureSummary& picture, WindowKind kind);
/// ((reference << 14) + (current >> 1)) / current, for each direction.
Point ratioBetween(Size reference, Size current);
/// From 1/8 to 2 in both directions.
bool ratioIsAllowed(Size reference, Size current);

/// A picture that the current one refers to, with all entries of its lists that name it.
struct UsedReference {
    std::optional<PictureIndex> picture; ///< Empty where the stream lacks it.
    std::int32_t poc = 0;
    std::vector<std::pair<int, int>> entries; ///< List and index, in any slice.
    Point ratio;
    bool resampled = false;
    bool interLayer = false;
    std::string_view fault; ///< Why it was refused, if it was: RefusedReference::fault.
};

std::vector<UsedReference> usedReferences(const StreamIndex& index, PictureIndex picture, const PictureEvents& events);
/// The list entry that a block or sub-block read, or null.
const ReferenceRecord* referenceOf(const PictureEvents& events, const ResampledRecord& record);
/// Whether a block predicts from another layer, resampled or not.
bool readsOtherLayer(const PictureEvents& events, RecordIndex block);

/// Where in the reference one row or column of a block is read.
struct SamplePosition {
    static constexpr int kPhases = 16;

    int whole = 0;
    int phase = 0;

    [[nodiscard]] double value() const { return whole + double(phase) / kPhases; }
    friend bool operator==(SamplePosition, SamplePosition) = default;
};

SamplePosition positionOf(const ResampledRecord::Axis& axis, int sample);
/// In reference samples.
double stepOf(const ResampledRecord::Axis& axis);
/// The reference samples between which its positions lie. The filter's taps reach further.
Rect footprintOf(const ResampledRecord& record);

/// A ratio taken from one kind of window, against the one that the standard takes.
struct RatioEstimate {
    WindowKind basis = WindowKind::Scaling;
    Point ratio;
    /// How far the coded picture's bottom right corner would land from where it does, in reference luma samples.
    std::array<double, 2> cornerOffset{};
    bool allowed = true;
};

/// In the order of WindowKind.
std::array<RatioEstimate, 3> estimateRatios(const PictureSummary& current, const PictureSummary& reference);

extern const WhatIf kRatioFromOtherWindows;

} // namespace codeclens
