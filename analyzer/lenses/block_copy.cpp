#include "analyzer/lenses/block_copy.h"

#include "analyzer/lenses/copy_buffer.h"
#include "analyzer/lenses/report_cell.h"
#include "analyzer/pipeline.h"
#include "decoder/core/element_roles.h"

namespace codeclens {

namespace {

constexpr std::string_view kSmallBlockRuleId = "ibc-small-block";

using Cell = ReportTable::Cell;

/// The columns after those that say what was summed.
void appendTotals(std::vector<Cell>& row, const BlockCopyTotals& totals) {
    for (const std::uint64_t count : {totals.chromaBlocks, totals.wholly, totals.partly})
        row.emplace_back(std::int64_t(count));
    row.emplace_back();
    if (const std::optional<double> share = totals.copiedShare())
        row.back() = *share;
    row.emplace_back(totals.whollyBits);
}

void appendBlocks(ReportTable& table, const InspectedPicture& picture, double leastShare) {
    for (const ChromaShare& chroma : chromaShares(*picture.events)) {
        const BlockRecord& block = picture.events->blocks[chroma.block];
        if (chroma.share >= leastShare)
            table.rows.push_back({countCell(picture.index), std::int64_t{block.area.x}, std::int64_t{block.area.y},
                                  std::int64_t{block.area.w}, std::int64_t{block.area.h}, chroma.share,
                                  double(block.bits)});
    }
}

ReportTable codedFlagTable(const BlockCopyTotals& totals) {
    ReportTable table{"coded_flags", {"element", "rule", "parsed", "bins_saved", "bits"}, {}};
    for (const CodedFlagCount& count : totals.codedFlags)
        table.rows.push_back({std::string(count.element->name), count.rule ? Cell(std::string(count.rule->id)) : Cell(),
                              countCell(count.inferred ? 0 : count.flags), countCell(count.inferred ? count.flags : 0),
                              count.bits});
    return table;
}

WhatIfReport evaluateInheritance(const Stream& stream, const WhatIfRequest& request, const Task& task) {
    ReportTable blocks{"blocks", {"picture", "x", "y", "w", "h", "share", "bits"}, {}};
    ReportTable pictures{"pictures", {"picture", "chroma_blocks", "wholly", "partly", "share", "wholly_bits"}, {}};
    ReportTable total{"total", {pictures.columns.begin() + 1, pictures.columns.end()}, {{}}};
    const double leastShare = request.parameters.at("min_share");
    WhatIfReport report;
    BlockCopyTotals totals;
    Pipeline pipeline(stream, {request.pictures.begin, request.pictures.end, Stage::Parsed, Detail::Bins}, task);
    while (const std::optional<InspectedPicture> picture = pipeline.next()) {
        const PictureEvents& events = *picture->events;
        report.diagnostics.insert(report.diagnostics.end(), events.diagnostics.begin(), events.diagnostics.end());
        totals.add(events);
        BlockCopyTotals own;
        own.add(events);
        if (own.chromaBlocks == 0)
            continue;
        appendTotals(pictures.rows.emplace_back(1, countCell(picture->index)), own);
        appendBlocks(blocks, *picture, leastShare);
    }
    appendTotals(total.rows[0], totals);
    report.tables = {std::move(blocks), std::move(pictures), codedFlagTable(totals), std::move(total)};
    return report;
}

constexpr std::array<WhatIfParameter, 1> kInheritanceParameters{
    {{"min_share", "List the chroma blocks with at least this share; 0 lists all.", 0, 1, false, 0.001}}};

} // namespace

const WhatIf kChromaInheritance{
    "ibc", "What if chroma in its own tree could inherit the block vectors of its luma?",
    "Chroma could inherit wherever the luma at the same place is block copy. Whether that would predict it better is "
    "not measured.",
    kInheritanceParameters, evaluateInheritance};

std::string_view nameOf(CopyCoding coding) {
    constexpr std::array<std::string_view, 3> kNames{"skip", "merge", "amvp"};
    return kNames[std::size_t(coding)];
}

bool hasBlockCopy(const CodecDescription& codec) {
    return std::ranges::any_of(codec.contexts, [](const ContextDescription& c) { return c.set.ends_with("ibc_flag"); });
}

const BlockCopyRecord* blockCopyOf(const PictureEvents& events, RecordIndex block) {
    const std::span<const BlockCopyRecord> copies = recordsOfBlock(events.blockCopies, block);
    return block == kNoRecord || copies.empty() ? nullptr : copies.data();
}

CopyCoding codingOf(const PictureEvents& events, const BlockCopyRecord& copy) {
    if (events.blocks[copy.block].skip)
        return CopyCoding::Skip;
    return copy.merged ? CopyCoding::Merge : CopyCoding::Amvp;
}

Rect sourceOf(const PictureEvents& events, const BlockCopyRecord& copy) {
    const Rect& area = events.blocks[copy.block].area;
    return {area.x + copy.vector.x, area.y + copy.vector.y, area.w, area.h};
}

const Rule* smallBlockRule(const PictureEvents& events, RecordIndex block) {
    for (const CandidateListRecord& list : recordsOfBlock(events.candidateLists, block))
        for (const CandidateStep& step : list.steps.of(events.candidateSteps))
            if (step.reason && step.reason->id == kSmallBlockRuleId)
                return step.reason;
    return nullptr;
}

std::vector<RecordIndex> codedFlagsOf(const PictureEvents& events, RecordIndex block) {
    std::vector<RecordIndex> flags;
    const RecordIndex root = events.blocks[block].syntax;
    if (root == kNoRecord)
        return flags;
    // In preorder, the subtree ends at the first record whose parent lies before it.
    for (RecordIndex i = root + 1; i < events.syntax.size(); ++i) {
        const SyntaxRecord& record = events.syntax[i];
        if (record.parent == kNoRecord || record.parent < root)
            break;
        if (codedFlagRoleOf(*record.element) != CodedFlagRole::None)
            flags.push_back(i);
    }
    return flags;
}

std::vector<ChromaShare> chromaShares(const PictureEvents& events) {
    std::vector<ChromaShare> shares;
    std::vector<Rect> copied;
    for (const CtuRecord& ctu : events.ctus) {
        copied.clear();
        for (RecordIndex i = ctu.blocks.begin; i < ctu.blocks.end; ++i) {
            const BlockRecord& block = events.blocks[i];
            // An area's luma tree comes before its chroma tree.
            if (block.channels == Channels::ChromaOnly) {
                const int area = coveredArea(block.area, copied);
                shares.push_back({i, area, double(area) / block.area.area()});
            } else if (block.mode == PredictionMode::Ibc) {
                copied.push_back(block.area);
            }
        }
    }
    return shares;
}

void BlockCopyTotals::add(const PictureEvents& events) {
    for (RecordIndex block = 0; block < events.blocks.size(); ++block) {
        if (events.blocks[block].mode != PredictionMode::Ibc)
            continue;
        ++copies;
        for (const RecordIndex index : codedFlagsOf(events, block)) {
            const SyntaxRecord& flag = events.syntax[index];
            const bool inferred = flag.origin == SyntaxOrigin::Inferred;
            auto count = std::find_if(codedFlags.begin(), codedFlags.end(), [&](const CodedFlagCount& known) {
                return known.element == flag.element && known.inferred == inferred && known.rule == flag.inference;
            });
            if (count == codedFlags.end())
                count = codedFlags.insert(count, {flag.element, inferred, flag.inference});
            ++count->flags;
            count->bits += flag.bits;
        }
    }
    for (const ChromaShare& chroma : chromaShares(events)) {
        const BlockRecord& block = events.blocks[chroma.block];
        ++chromaBlocks;
        chromaArea += block.area.area();
        copiedArea += chroma.copiedArea;
        if (chroma.copiedArea == block.area.area()) {
            ++wholly;
            whollyBits += block.bits;
        } else if (chroma.copiedArea > 0) {
            ++partly;
        }
    }
}

std::uint64_t BlockCopyTotals::savedBins() const {
    std::uint64_t bins = 0;
    for (const CodedFlagCount& count : codedFlags)
        bins += count.inferred ? count.flags : 0;
    return bins;
}

std::optional<double> BlockCopyTotals::copiedShare() const {
    return chromaArea == 0 ? std::nullopt : std::optional(double(copiedArea) / double(chromaArea));
}

BlockCopyTotals streamBlockCopyTotals(const Stream& stream, const Task& task) {
    BlockCopyTotals totals;
    Pipeline pipeline(stream, {.stage = Stage::Parsed, .detail = Detail::Bins}, task);
    while (const std::optional<InspectedPicture> picture = pipeline.next())
        totals.add(*picture->events);
    return totals;
}

} // namespace codeclens
