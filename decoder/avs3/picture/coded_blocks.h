#pragma once

#include "decoder/avs3/headers/patch_grid.h"
#include "decoder/avs3/picture/coding_unit.h"
#include "decoder/avs3/picture/string_block.h"
#include "decoder/avs3/sequence/picture_plan.h"
#include "decoder/core/grid.h"

namespace codeclens::avs3 {

struct SaoParameters {
    enum class Type : std::uint8_t { Off, Band, Edge };

    Type type = Type::Off;
    std::uint8_t direction = 0;
    std::array<std::uint8_t, 2> bands{}; ///< Each starts a pair of bands.
    std::array<std::int8_t, 4> offsets{};
};

struct Ctu {
    bool complete = false;
    RecordRange codingUnits;
    std::array<SaoParameters, 3> sao{};
    // By component: the set counted from 1, or 0 for none.
    std::array<std::uint8_t, 3> esao{};
    std::array<std::uint8_t, 3> ccsao{};
    std::array<bool, 3> alf{};
};

/// All that parsing learns about a picture.
struct CodedBlocks {
    struct Patch {
        int index = 0;
        UnitIndex unit = 0;
    };

    explicit CodedBlocks(const PicturePlan& picturePlan)
        : plan(picturePlan), sequence(*plan.sequence), header(*plan.picture), grid(sequence),
          ctus(grid.sizeInCtus().area()), unitAt(sequence.format.size, kNoRecord) {}

    /// For a patch that was parsed.
    [[nodiscard]] UnitIndex unitOfPatch(int index) const {
        return std::find_if(patches.begin(), patches.end(), [=](const Patch& patch) { return patch.index == index; })
            ->unit;
    }

    const PicturePlan& plan;
    const SequenceHeader& sequence;
    const PictureHeader& header;
    PatchGrid grid;
    std::vector<Patch> patches;
    std::vector<Ctu> ctus;     ///< In raster order.
    std::vector<int> ctuOrder; ///< The addresses of those that were begun, in decode order.
    std::vector<CodingUnit> codingUnits;
    std::vector<MotionSyntax> motionSyntax;
    std::vector<StringBlock> strings;
    std::vector<TransformBlock> transformBlocks;
    std::vector<Coefficient> coefficients;
    Grid<RecordIndex, 2> unitAt; ///< The coding unit that holds the luma.
};

/// What a coding unit may look at: those before it in its patch.
class Neighbourhood {
public:
    Neighbourhood(const CodedBlocks& blocks, const Rect& patch, RecordIndex current)
        : blocks_(blocks), patch_(patch), current_(current) {}

    [[nodiscard]] const Rect& patch() const { return patch_; }
    /// The current unit counts, once it has been parsed.
    [[nodiscard]] bool has(Point p) const { return patch_.contains(p) && blocks_.unitAt.at(p) <= current_; }
    [[nodiscard]] const CodingUnit* at(Point p) const {
        return has(p) ? &blocks_.codingUnits[blocks_.unitAt.at(p)] : nullptr;
    }

private:
    const CodedBlocks& blocks_;
    Rect patch_;
    RecordIndex current_;
};

} // namespace codeclens::avs3
