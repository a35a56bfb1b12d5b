#include "decoder/avs3/parse/parse_recorder.h"

#include "decoder/avs3/tables/intra_tables.h"
#include "decoder/avs3/tools.h"
#include "decoder/core/math.h"

#include <numbers>
#include <utility>

namespace codeclens::avs3 {

namespace {

constexpr auto kSwitchNames = std::to_array<std::string_view>({"off", "on"});
constexpr auto kSaoNames = std::to_array<std::string_view>(
    {"off", "band", "edge, horizontal", "edge, vertical", "edge, 135 degrees", "edge, 45 degrees"});
constexpr auto kSetNames = std::to_array<std::string_view>({"off", "set 1", "set 2", "set 3", "set 4"});
constexpr Element kDeblockingType{"deblocking", "Whether the picture is deblocked.", kSwitchNames};
constexpr Element kSaoType{"sao", "How samples are classified for their offsets.", kSaoNames};
constexpr Element kEsaoType{"esao", "Which of the picture's sets of offsets is used.", kSetNames};
constexpr Element kCcsaoType{"ccsao", "Which of the picture's sets of offsets is used.", kSetNames};
constexpr Element kAlfType{"alf", "Whether the region's filter is applied.", kSwitchNames};

const Term& termOf(const Transform& transform) {
    static constexpr Term kSecondary{"DCT-2 DCT-2 + secondary",
                                     "The DCT, with a second transform on its lowest frequencies."};
    static constexpr auto kByKind = std::to_array<Term>({
        {"secondary 4x4", "A transform trained on intra residuals, in place of the DCT."},
        {"skip", "No transform."},
        {"skip, rotated", "No transform, and the levels are turned by 180 degrees."},
        {"pcm", "Raw samples."},
    });
    constexpr std::string_view kPair = "The horizontal and the vertical transform.";
    static constexpr Table<Term, 3, 3> kByBases{
        {{{{"DCT-2 DCT-2", kPair}, {"DCT-2 DCT-8", kPair}, {"DCT-2 DST-7", kPair}}},
         {{{"DCT-8 DCT-2", kPair}, {"DCT-8 DCT-8", kPair}, {"DCT-8 DST-7", kPair}}},
         {{{"DST-7 DCT-2", kPair}, {"DST-7 DCT-8", kPair}, {"DST-7 DST-7", kPair}}}}};
    if (transform.kind != Transform::Kind::Separable)
        return kByKind[int(transform.kind) - 1];
    if (transform.secondaryOnRows || transform.secondaryOnColumns)
        return kSecondary;
    return kByBases[int(transform.horizontal)][int(transform.vertical)];
}

IntraPrediction describeChroma(const IntraModes& intra) {
    if (intra.chroma >= ChromaMode::Linear)
        return {IntraPrediction::Kind::CrossComponent, std::int16_t(int(intra.chroma) + int(intra.neighbours))};
    return describeIntraMode(intra.chromaAsLumaMode());
}

std::uint64_t intraTools(const CodingUnit& cu) {
    const IntraModes& intra = cu.intra;
    return toolBit(Tool::Dt, cu.partition != Partition::Whole) | toolBit(Tool::Ipf, intra.boundaryFilter) |
           toolBit(Tool::Iip, intra.longFilters) | toolBit(Tool::Sawp, intra.sawpMask.has_value()) |
           toolBit(Tool::Tscpm, intra.chroma == ChromaMode::Linear) |
           toolBit(Tool::Pmc, intra.chroma > ChromaMode::Linear);
}

std::uint64_t interTools(const MotionSyntax& syntax) {
    const bool moved = syntax.coding == MotionCoding::AffineCandidate && syntax.offsets[0] != Point{};
    return toolBit(Tool::Direct, !syntax.isExplicit()) |
           toolBit(Tool::Umve, syntax.coding == MotionCoding::Umve || moved) |
           toolBit(Tool::Affine, syntax.isAffine()) | toolBit(Tool::Awp, syntax.coding == MotionCoding::Awp) |
           toolBit(Tool::Etmvp, syntax.coding == MotionCoding::Etmvp) | toolBit(Tool::Smvd, syntax.symmetric) |
           toolBit(Tool::Amvr, syntax.isExplicit() && syntax.shift != (syntax.isAffine() ? 2 : 0)) |
           toolBit(Tool::Emvr, syntax.fromHistory) | toolBit(Tool::InterFilter, syntax.filter != InterFilter::None) |
           toolBit(Tool::InterCorrection, syntax.correction != InterCorrection::None);
}

std::uint64_t transformTools(const CodingUnit& cu, const Transform& transform) {
    using Kind = Transform::Kind;
    const bool whole = cu.partition == Partition::Whole && !cu.partialResidual;
    return toolBit(Tool::Pcm, transform.kind == Kind::Pcm) |
           toolBit(Tool::Ist, whole && transform.vertical == Basis::Dst7) |
           toolBit(Tool::TransformSkip, transform.kind == Kind::Skip || transform.kind == Kind::SkipRotated) |
           toolBit(Tool::SecondaryTransform,
                   transform.kind == Kind::SmallSecondary || transform.secondaryOnRows || transform.secondaryOnColumns);
}

FilterRecord describeSao(Component c, const SaoParameters& sao) {
    FilterRecord record{&kLoopFilters[int(LoopFilter::Sao)], &kSaoType, c};
    if (sao.type == SaoParameters::Type::Off)
        return record;
    const bool band = sao.type == SaoParameters::Type::Band;
    record.choice = band ? 1 : 2 + sao.direction;
    record.pattern = band ? "offsets {0} {1} from band {4}, and {2} {3} further on" : "offsets {0} {1} {2} {3}";
    record.parameters = {sao.offsets[0], sao.offsets[1], sao.offsets[2], sao.offsets[3], sao.bands[0]};
    return record;
}

} // namespace

IntraPrediction describeIntraMode(int mode) {
    using Kind = IntraPrediction::Kind;
    if (mode <= intra_mode::kBilinear || mode == intra_mode::kPcm)
        return {mode == intra_mode::kPcm ? Kind::None : (mode == intra_mode::kDc ? Kind::Dc : Kind::Planar),
                std::int16_t(mode)};
    const int place = intra_mode::sweep(mode);
    const auto degreesOf = [](int slope) { return std::atan2(slope, 1024) * 180 / std::numbers::pi; };
    const double degrees = place >= 2 * intra_mode::kHorizontal
                               ? 180 + (mode == intra_mode::kHorizontal ? 0 : degreesOf(kIntraSlopes[mode][1]))
                               : 90 + sign(place - 2 * intra_mode::kVertical) * degreesOf(kIntraSlopes[mode][0]);
    return {Kind::Angular, std::int16_t(mode), float(degrees)};
}

void ParseRecorder::beginCtu(const Rect& area, UnitIndex unit, int patch) {
    if (!on_)
        return;
    openCtu({.area = area, .unit = unit, .slice = std::uint16_t(patch), .tile = std::uint16_t(patch)});
}

void ParseRecorder::endCtu(const Ctu& ctu) {
    if (!on_)
        return;
    recordFilters(ctu);
    closeCtu();
}

void ParseRecorder::recordBlock(const CodingUnit& cu, RecordIndex syntax) {
    BlockRecord record{.area = cu.area,
                       .channels = cu.channels,
                       .mode = cu.mode,
                       .skip = cu.skip,
                       .qp = std::int8_t(cu.qp),
                       .bits = blockBits(),
                       .tools = toolBit(Tool::Pbt, cu.partition == Partition::Quarters) |
                                toolBit(Tool::Sbt, cu.partialResidual),
                       .ctu = endOf(events_.ctus) - 1,
                       .syntax = syntax,
                       .transforms = {endOf(events_.transforms)}};
    if (cu.isIntra()) {
        record.tools |= intraTools(cu);
        record.lumaIntra = cu.has(Luma) ? describeIntraMode(cu.intra.luma[0]) : IntraPrediction{};
        record.chromaIntra = cu.has(Cb) ? describeChroma(cu.intra) : IntraPrediction{};
    } else if (cu.mode == PredictionMode::Inter && cu.has(Luma)) {
        record.tools |= interTools(blocks_.motionSyntax[cu.detail]);
    } else if (cu.mode == PredictionMode::String) {
        record.tools |=
            toolBit(Tool::EqualValueStrings, std::holds_alternative<EqualValueStrings>(blocks_.strings[cu.detail]));
    }
    for (const TransformBlock& block : cu.transforms.of(blocks_.transformBlocks)) {
        events_.transforms.push_back({block.area, block.component, block.coded, std::int8_t(block.qp),
                                      std::uint16_t(block.coefficients.size()),
                                      block.coded ? &termOf(block.transform) : nullptr});
        record.tools |= transformTools(cu, block.transform);
    }
    record.transforms.end = endOf(events_.transforms);
    recordBlendExclusions(cu);
    events_.blocks.push_back(record);
}

void ParseRecorder::recordBlendExclusions(const CodingUnit& cu) {
    static constexpr Rule kNoLuma{"chroma-only", "a chroma-only block has no mask of its own"};
    static constexpr Rule kNotInter{"not-inter", "the block is not inter predicted"};
    static constexpr Rule kNotIntra{"not-intra", "the block is not intra predicted"};
    const RuleHit noted = std::exchange(blendExclusion_, {});
    const auto judge = [&](Tool tool, PredictionMode mode, const Rule& otherMode) {
        const RuleHit reason = !cu.has(Luma) ? RuleHit{&kNoLuma} : (cu.mode == mode ? noted : RuleHit{&otherMode});
        if (reason.rule)
            events_.blendExclusions.push_back({endOf(events_.blocks), &kTools[int(tool)], reason});
    };
    judge(Tool::Awp, PredictionMode::Inter, kNotInter);
    judge(Tool::Sawp, PredictionMode::Intra, kNotIntra);
}

void ParseRecorder::recordFilters(const Ctu& ctu) {
    const DeblockingParameters& deblocking = blocks_.header.deblocking;
    const SequenceTools& tools = blocks_.sequence.tools;
    const auto term = [](LoopFilter filter) { return &kLoopFilters[int(filter)]; };
    for (const Component c : {Luma, Cb, Cr}) {
        events_.filters.push_back({term(LoopFilter::Deblocking),
                                   &kDeblockingType,
                                   c,
                                   deblocking.enabled,
                                   deblocking.enabled ? "alpha offset {0}, beta offset {1}" : "",
                                   {std::int16_t(deblocking.alphaOffset), std::int16_t(deblocking.betaOffset)}});
        events_.filters.push_back(describeSao(c, ctu.sao[c]));
        if (tools.esao)
            events_.filters.push_back({term(LoopFilter::Esao), &kEsaoType, c, ctu.esao[c]});
        if (tools.ccsao && c != Luma)
            events_.filters.push_back({term(LoopFilter::Ccsao), &kCcsaoType, c, ctu.ccsao[c]});
        events_.filters.push_back({term(LoopFilter::Alf), &kAlfType, c, ctu.alf[c]});
    }
}

} // namespace codeclens::avs3
