#pragma once

#include "decoder/core/codec.h"
#include "decoder/core/grid.h"
#include "decoder/core/math.h"
#include "decoder/hevc/picture/coding_unit.h"

namespace codeclens::hevc {

/// An unused list has the reference -1 and no vector, so that equal motions compare equal.
struct MotionInfo {
    std::array<Vector, 2> vector{};
    std::array<std::int8_t, 2> reference{-1, -1};

    [[nodiscard]] bool uses(int list) const { return reference[list] >= 0; }
    void take(int list, int index, Vector value) {
        reference[list] = std::int8_t(index);
        vector[list] = value;
    }
    friend bool operator==(const MotionInfo&, const MotionInfo&) = default;
};

inline Motion asMotion(const MotionInfo& motion) {
    return {{Point{motion.vector[0].x, motion.vector[0].y}, Point{motion.vector[1].x, motion.vector[1].y}},
            motion.reference};
}

inline Candidate asCandidate(const MotionInfo& motion) {
    return {.points = {asMotion(motion)}, .pointCount = 1};
}

/// A prediction unit's motion. The POCs tell reference pictures apart across slices.
struct PlacedMotion {
    MotionInfo motion;
    std::array<std::int32_t, 2> referencePoc{};
};

/// The motion of the picture that is being decoded.
class MotionField {
public:
    MotionField() = default;
    MotionField(Size size, std::size_t unitCount) : places_(size) { motions_.reserve(unitCount); }

    /// Null for an intra block, and for one that is still to come.
    [[nodiscard]] const PlacedMotion* at(Point p) const {
        const std::uint32_t place = places_.at(p);
        return place == 0 ? nullptr : &motions_[place - 1];
    }
    void add(const Rect& area, const PlacedMotion& motion) {
        motions_.push_back(motion);
        places_.fill(area, std::uint32_t(motions_.size()));
    }

private:
    std::vector<PlacedMotion> motions_;
    Grid<std::uint32_t, 2> places_;
};

/// What later pictures see of the motion of a 16x16.
struct CollocatedMotion {
    enum class Use : std::uint8_t { None, ShortTerm, LongTerm };

    std::array<Vector, 2> vector{};
    std::array<std::int16_t, 2> distance{}; ///< The picture's POC less its reference's.
    std::array<Use, 2> use{};
};

class ReferencePicture : public DecodedPicture {
public:
    using DecodedPicture::DecodedPicture;
    [[nodiscard]] std::size_t byteSize() const override {
        return frame.byteSize() + motion.byteSize() + (atCodedDepths ? atCodedDepths->byteSize() : 0);
    }
    [[nodiscard]] const Frame& codedSamples() const { return atCodedDepths ? *atCodedDepths : frame; }

    Grid<CollocatedMotion, 4> motion;   ///< Empty where it has none.
    std::optional<Frame> atCodedDepths; ///< Only where luma's and chroma's differ.
};

inline int pocDistance(std::int32_t from, std::int32_t to) {
    return int(std::clamp<std::int64_t>(std::int64_t{from} - to, INT16_MIN, INT16_MAX));
}

/// A vector that spans one POC distance, stretched to another (8-183 to 8-185).
inline Vector scaledVector(Vector vector, int from, int to) {
    if (from == to || from == 0)
        return vector;
    const int td = clipToSignedBits(from, 8);
    const int factor = clipToSignedBits((clipToSignedBits(to, 8) * ((16384 + std::abs(td) / 2) / td) + 32) >> 6, 13);
    const auto scale = [=](int value) {
        const int product = factor * value;
        return std::int16_t(clipToSignedBits((product + 127 + int(product < 0)) >> 8, 16));
    };
    return {scale(vector.x), scale(vector.y)};
}

} // namespace codeclens::hevc
