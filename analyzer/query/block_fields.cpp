#include "analyzer/query/block_fields.h"

#include "analyzer/naming.h"

#include <fmt/core.h>

#include <bit>

namespace codeclens {

namespace {

using Block = BlockInPicture;

template <typename Enum, std::size_t Count>
std::array<std::string_view, Count> namesOfEnum() {
    std::array<std::string_view, Count> names;
    for (std::size_t i = 0; i < Count; ++i)
        names[i] = nameOf(Enum(i));
    return names;
}

const auto kTypeNames = namesOfEnum<PictureType, std::size_t(PictureType::B) + 1>();
const auto kModeNames = namesOfEnum<PredictionMode, std::size_t(PredictionMode::String) + 1>();
/// By IntraPrediction::Kind, without None.
constexpr auto kIntraNames = std::to_array<std::string_view>({"planar", "dc", "angular", "matrix", "cross_component"});
constexpr auto kListNames = std::to_array<std::string_view>({"l0", "l1", "bi"});

FieldValue whole(std::int64_t number) {
    return double(number);
}

FieldValue rounded(double number) {
    constexpr double kScale = 10000;
    return std::rint(number * kScale) / kScale;
}

FieldValue named(int index) {
    return index < 0 ? FieldValue() : NameSet(std::uint64_t{1} << index);
}

FieldValue modeNumber(const IntraPrediction& intra) {
    return intra.kind == IntraPrediction::Kind::None ? FieldValue() : whole(intra.mode);
}

const CtuRecord& ctuOf(const Block& block) {
    return block.events.ctus[block.record().ctu];
}

FieldValue depthOf(const Block& block) {
    const BlockRecord& record = block.record();
    const RecordRange nodes = ctuOf(block).splits;
    // Nodes are in preorder and the chroma tree comes second, so the last that holds the block is its own.
    for (RecordIndex i = nodes.end; i-- > nodes.begin;) {
        const SplitRecord& node = block.events.splits[i];
        if (!node.area.contains(record.area) || (node.chroma && record.channels != Channels::ChromaOnly))
            continue;
        int depth = 0;
        for (RecordIndex above = node.parent; above != kNoRecord; above = block.events.splits[above].parent)
            ++depth;
        return whole(depth);
    }
    return {};
}

template <typename Weigh>
int sumOverTransforms(const Block& block, const Weigh& weigh) {
    int sum = 0;
    for (const TransformRecord& transform : block.record().transforms.of(block.events.transforms))
        sum += weigh(transform);
    return sum;
}

template <Component First, Component Last>
FieldValue levelsOf(const Block& block) {
    return whole(sumOverTransforms(block, [](const TransformRecord& t) {
        return t.component >= First && t.component <= Last ? t.nonZeroLevels : 0;
    }));
}

std::span<const MotionRecord> motionOf(const Block& block, PredictionMode mode = PredictionMode::Inter) {
    return block.record().mode == mode ? block.record().motion.of(block.events.motion)
                                       : std::span<const MotionRecord>();
}

/// The first part of the block that uses a list, or null.
const MotionRecord* firstUsing(std::span<const MotionRecord> parts, int list) {
    for (const MotionRecord& part : parts)
        if (part.motion.reference[list] >= 0)
            return &part;
    return nullptr;
}

FieldValue listsOf(const Block& block) {
    const std::span<const MotionRecord> parts = motionOf(block);
    return named((firstUsing(parts, 0) ? 1 : 0) + (firstUsing(parts, 1) ? 2 : 0) - 1);
}

template <int List, int Point::*Axis, PredictionMode Mode = PredictionMode::Inter>
FieldValue vectorOf(const Block& block) {
    const MotionRecord* part = firstUsing(motionOf(block, Mode), List);
    return part ? rounded(double(part->motion.vector[List].*Axis) / block.codec.motionUnitsPerSample) : FieldValue();
}

template <int List>
FieldValue referenceOf(const Block& block) {
    const MotionRecord* part = firstUsing(motionOf(block), List);
    return part ? whole(part->motion.reference[List]) : FieldValue();
}

template <int List>
FieldValue referencePocOf(const Block& block) {
    const MotionRecord* part = firstUsing(motionOf(block), List);
    return part ? whole(part->referencePoc[List]) : FieldValue();
}

FieldValue longestVectorOf(const Block& block) {
    double longest = -1;
    for (const MotionRecord& part : motionOf(block))
        for (int list = 0; list < 2; ++list)
            if (part.motion.reference[list] >= 0)
                longest = std::max(longest, std::hypot(part.motion.vector[list].x, part.motion.vector[list].y));
    return longest < 0 ? FieldValue() : rounded(longest / block.codec.motionUnitsPerSample);
}

constexpr Stage kHeaders = Stage::Indexed;
constexpr Stage kParsed = Stage::Parsed;
constexpr Stage kDecoded = Stage::Reconstructed;

constexpr auto kFields = std::to_array<BlockField>({
    {"picture", "The picture's number in decode order, from 0", kHeaders,
     [](const Block& b) { return whole(b.picture.summary.index); }},
    {"poc", "The picture order count", kHeaders, [](const Block& b) { return whole(b.picture.summary.poc); }},
    {"output_index", "The picture's number in output order, if it is output", kHeaders,
     [](const Block& b) { return b.picture.outputIndex ? whole(*b.picture.outputIndex) : FieldValue(); }},
    {"type", "The picture's type", kHeaders, [](const Block& b) { return named(int(b.picture.summary.type)); },
     FieldType::Name, kTypeNames},
    {"layer", "The picture's layer", kHeaders, [](const Block& b) { return whole(b.picture.summary.layer); }},
    {.name = "temporal_id",
     .meaning = "The picture's temporal layer",
     .stage = kHeaders,
     .read = [](const Block& b) { return whole(b.picture.summary.temporalId); },
     .alias = "tid"},
    {"slice", "The slice's number in the picture", kParsed, [](const Block& b) { return whole(ctuOf(b).slice); }},
    {"tile", "The tile's number", kParsed, [](const Block& b) { return whole(ctuOf(b).tile); }},
    {"subpicture", "The subpicture's number", kParsed, [](const Block& b) { return whole(ctuOf(b).subpicture); }},
    {"ctu", "The CTU's number in the picture, in decode order", kParsed,
     [](const Block& b) { return whole(b.record().ctu); }},
    {"x", "The left edge, in luma samples", kParsed, [](const Block& b) { return whole(b.record().area.x); }},
    {"y", "The top edge", kParsed, [](const Block& b) { return whole(b.record().area.y); }},
    {.name = "w",
     .meaning = "The width",
     .read = [](const Block& b) { return whole(b.record().area.w); },
     .alias = "width"},
    {.name = "h",
     .meaning = "The height",
     .read = [](const Block& b) { return whole(b.record().area.h); },
     .alias = "height"},
    {"area", "The width times the height", kParsed, [](const Block& b) { return whole(b.record().area.area()); }},
    {"depth", "The splits between the CTU and the block", kParsed, depthOf},
    {"chroma", "Whether the block codes chroma alone", kParsed,
     [](const Block& b) { return whole(b.record().channels == Channels::ChromaOnly); }, FieldType::Flag},
    {"mode", "How the block is predicted", kParsed, [](const Block& b) { return named(int(b.record().mode)); },
     FieldType::Name, kModeNames},
    {"skip", "Whether the block is skipped", kParsed, [](const Block& b) { return whole(b.record().skip); },
     FieldType::Flag},
    {"qp", "The quantisation parameter", kParsed, [](const Block& b) { return whole(b.record().qp); }},
    {"bits", "What the block cost, without the split flags above it", kParsed,
     [](const Block& b) { return rounded(b.record().bits); }},
    {.name = "bits_per_sample",
     .meaning = "Its bits divided by its area",
     .read = [](const Block& b) { return rounded(double(b.record().bits) / b.record().area.area()); },
     .alias = "bpp"},
    {"intra_type", "The kind of luma intra prediction", kParsed,
     [](const Block& b) { return named(int(b.record().lumaIntra.kind) - 1); }, FieldType::Name, kIntraNames},
    {"intra_mode", "The codec's number for the luma intra mode", kParsed,
     [](const Block& b) { return modeNumber(b.record().lumaIntra); }},
    {"chroma_intra_type", "The kind of chroma intra prediction", kParsed,
     [](const Block& b) { return named(int(b.record().chromaIntra.kind) - 1); }, FieldType::Name, kIntraNames},
    {"chroma_intra_mode", "The codec's number for the chroma intra mode", kParsed,
     [](const Block& b) { return modeNumber(b.record().chromaIntra); }},
    {"coded", "Whether the block has a residual", kParsed,
     [](const Block& b) { return whole(sumOverTransforms(b, [](const TransformRecord& t) { return t.coded; }) > 0); },
     FieldType::Flag},
    {.name = "levels",
     .meaning = "The coefficient levels that are not zero",
     .read = levelsOf<Luma, Cr>,
     .alias = "coefficients"},
    {"luma_levels", "Those of luma", kParsed, levelsOf<Luma, Luma>},
    {"chroma_levels", "Those of chroma", kParsed, levelsOf<Cb, Cr>},
    {"lists", "The reference lists that an inter block uses", kDecoded, listsOf, FieldType::Name, kListNames},
    {"mv", "The length of its longest motion vector, in luma samples", kDecoded, longestVectorOf},
    {"mv0_x", "Its first vector into list 0, rightwards, in luma samples", kDecoded, vectorOf<0, &Point::x>},
    {"mv0_y", "The same, downwards", kDecoded, vectorOf<0, &Point::y>},
    {"ref0", "That vector's index in list 0", kDecoded, referenceOf<0>},
    {"ref0_poc", "The POC that it points into", kDecoded, referencePocOf<0>},
    {"mv1_x", "Its first vector into list 1, rightwards", kDecoded, vectorOf<1, &Point::x>},
    {"mv1_y", "The same, downwards", kDecoded, vectorOf<1, &Point::y>},
    {"ref1", "That vector's index in list 1", kDecoded, referenceOf<1>},
    {"ref1_poc", "The POC that it points into", kDecoded, referencePocOf<1>},
    {"bv_x", "The vector of a block copy, rightwards, in luma samples", kDecoded,
     vectorOf<0, &Point::x, PredictionMode::Ibc>},
    {"bv_y", "The same, downwards", kDecoded, vectorOf<0, &Point::y, PredictionMode::Ibc>},
    // Some tools are decided by the decoder, and the model does not say which.
    {.name = "tool",
     .meaning = "The coding tools that the block uses",
     .stage = kDecoded,
     .read = [](const Block& b) { return FieldValue(NameSet(b.record().tools)); },
     .type = FieldType::Tools,
     .alias = "tools"},
});

} // namespace

std::span<const BlockField> blockFields() {
    return kFields;
}

const BlockField* findBlockField(std::string_view name) {
    for (const BlockField& field : kFields)
        if (field.name == name || (!name.empty() && field.alias == name))
            return &field;
    return nullptr;
}

std::string blockFieldNames() {
    std::string names;
    for (const BlockField& field : kFields)
        names.append(names.empty() ? "" : ", ").append(field.name);
    return names;
}

std::vector<std::string_view> namesOf(const BlockField& field, const CodecDescription& codec) {
    std::vector<std::string_view> names(field.names.begin(), field.names.end());
    if (field.type == FieldType::Tools)
        for (const Term& tool : codec.tools)
            names.push_back(tool.name);
    return names;
}

std::string textOf(const FieldValue& value, const BlockField& field, const CodecDescription& codec) {
    if (const double* number = std::get_if<double>(&value)) {
        if (field.type == FieldType::Flag)
            return *number != 0 ? "true" : "false";
        return *number == std::rint(*number) ? std::to_string(std::int64_t(*number)) : fmt::format("{}", *number);
    }
    std::string text;
    const NameSet* names = std::get_if<NameSet>(&value);
    for (std::uint64_t rest = names ? std::uint64_t(*names) : 0; rest != 0; rest &= rest - 1) {
        const int i = std::countr_zero(rest);
        text.append(text.empty() ? "" : " ")
            .append(field.type == FieldType::Tools ? codec.tools[i].name : field.names[i]);
    }
    return text;
}

} // namespace codeclens
