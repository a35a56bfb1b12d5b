#include "analyzer/lenses/split_what_if.h"

#include "analyzer/lenses/report_cell.h"
#include "analyzer/lenses/split_counts.h"
#include "analyzer/naming.h"
#include "analyzer/pipeline.h"

namespace codeclens {

namespace {

constexpr auto kSplitParameters = std::to_array<WhatIfParameter>({
    {"aspect_ratio", "W/H ≥ T removes horizontal splits, and H/W ≥ T vertical ones; 0 is off", 0, 64, true, 4},
    {"leaf_fraction", "An area of at most 1/T of the quadtree leaf's removes all splits; 0 is off", 0, 1024, true, 8},
    {"binary_repeat", "After a binary split whose first child repeats it, the second may not; 0 is off", 0, 1, true, 1},
    {"ternary_outer", "An outer child of a ternary split may not repeat it; 0 is off", 0, 1, true, 1},
    {"ternary_middle", "The middle child of a ternary split may not repeat it; 0 is off", 0, 1, true, 1},
    {"ternary_side", "A side of at most T × the minimum removes the ternary split across it; 0 is off", 0, 32, true, 4},
    {"small_area", "An area of at most T luma samples removes all splits; 0 is off", 0, 16384, true, 64},
    {"list_limit", "How many forbidden splits to list", 0, 100'000'000, true, 20},
    {"rules_by_picture", "1 adds each picture's hits of each of the codec's own rules", 0, 1, true, 0},
});

using SplitRow = std::vector<ReportTable::Cell>;

ReportTable::Cell shareCell(std::uint64_t part, std::uint64_t whole) {
    return whole == 0 ? ReportTable::Cell() : ReportTable::Cell(100 * double(part) / double(whole));
}

ReportTable proposalTable(const ProposalTrial& trial) {
    ReportTable table{
        "proposals",
        {"proposal", "setting", "candidates_saved", "percent_of_candidates", "splits_forbidden", "percent_of_splits"}};
    const auto addRow = [&](std::string_view name, const ReportTable::Cell& setting, const ProposalEffect& effect) {
        table.rows.push_back({std::string(name), setting, countCell(effect.candidatesSaved),
                              shareCell(effect.candidatesSaved, trial.candidates), countCell(effect.splitsForbidden),
                              shareCell(effect.splitsForbidden, trial.splits)});
    };
    for (std::size_t i = 0; i < kSplitProposalCount; ++i)
        if (trial.settings[i] != 0)
            addRow(kSplitParameters[i].name, countCell(trial.settings[i]), trial.alone[i]);
    addRow("together", {}, trial.together);
    return table;
}

ReportTable forbiddenTable(const ProposalTrial& trial) {
    ReportTable table{"forbidden", {"picture", "x", "y", "w", "h", "tree", "chosen", "proposals"}};
    for (const ForbiddenSplit& split : trial.forbidden)
        table.rows.push_back({countCell(split.picture), countCell(split.area.x), countCell(split.area.y),
                              countCell(split.area.w), countCell(split.area.h),
                              std::string(split.chroma ? "chroma" : "luma"), std::string(nameOf(split.chosen)),
                              proposalNames(split)});
    return table;
}

SplitRow totalsRow(const SplitCounts& counts) {
    const NodeCount nodes = counts.allNodes();
    const FlagCount flags = counts.allFlags();
    return {countCell(nodes.nodes),  countCell(nodes.candidates), countCell(counts.allHits()),
            countCell(flags.parsed), countCell(flags.inferred),   flags.bits};
}

std::vector<SplitRow> ruleRows(const SplitCounts& counts) {
    std::vector<SplitRow> rows;
    for (const RuleCount& rule : counts.rankedRules())
        rows.push_back({std::string(rule.example.rule->id), countCell(rule.hits), countCell(rule.soleHits)});
    return rows;
}

ReportTable flagTable(const SplitCounts& counts) {
    ReportTable table{"coded_flags", {"flag", "bins", "bins_saved", "bits"}};
    for (const auto& [name, flag] : counts.flags)
        table.rows.push_back({std::string(name), countCell(flag.parsed), countCell(flag.inferred), flag.bits});
    return table;
}

ReportTable sizeTable(const SplitCounts& counts) {
    ReportTable table{"coded_sizes", {"w", "h", "nodes", "candidates"}};
    for (const auto& [size, count] : counts.sizes)
        table.rows.push_back(
            {countCell(size.first), countCell(size.second), countCell(count.nodes), countCell(count.candidates)});
    return table;
}

WhatIfReport evaluateSplits(const Stream& stream, const WhatIfRequest& request, const Task& task) {
    const auto parameter = [&](std::string_view name) { return int(request.parameters.at(std::string(name))); };
    ProposalTrial trial{.listLimit = std::size_t(parameter("list_limit"))};
    for (std::size_t i = 0; i < kSplitProposalCount; ++i)
        trial.settings[i] = parameter(kSplitParameters[i].name);

    WhatIfReport report;
    SplitCounts total;
    ReportTable pictures{"coded_pictures",
                         {"picture", "nodes", "candidates", "rule_hits", "bins", "bins_saved", "bits"}};
    ReportTable pictureRules{"coded_picture_rules", {"picture", "rule", "hits", "sole_hits"}};
    const bool rulesByPicture = parameter("rules_by_picture") != 0;
    forEachParsedPicture(
        stream, request.pictures, Detail::Bins, task, [&](const PictureSummary& picture, const PictureEvents& events) {
            const auto addRow = [&](ReportTable& table, SplitRow row) {
                row.insert(row.begin(), countCell(picture.index));
                table.rows.push_back(std::move(row));
            };
            trial.add(picture, events);
            SplitCounts counts;
            counts.add(events);
            total.add(counts);
            addRow(pictures, totalsRow(counts));
            if (rulesByPicture)
                for (const SplitRow& row : ruleRows(counts))
                    addRow(pictureRules, row);
            report.diagnostics.insert(report.diagnostics.end(), events.diagnostics.begin(), events.diagnostics.end());
        });

    report.tables.push_back(proposalTable(trial));
    report.tables.push_back(forbiddenTable(trial));
    report.tables.push_back(
        {"coded_total", {pictures.columns.begin() + 1, pictures.columns.end()}, {totalsRow(total)}});
    report.tables.push_back({"coded_rules", {"rule", "hits", "sole_hits"}, ruleRows(total)});
    report.tables.push_back(flagTable(total));
    report.tables.push_back(sizeTable(total));
    report.tables.push_back(std::move(pictures));
    if (rulesByPicture)
        report.tables.push_back(std::move(pictureRules));
    return report;
}

} // namespace

const WhatIf kSplitsWhatIf{
    .name = "splits",
    .question = "What if further rules narrowed the split modes?",
    .assumption = "Only the nodes of the coded tree count, with the encoder's choices unchanged. Its search also "
                  "visited nodes that the stream does not show, and a forbidden split's cost in rate or quality is "
                  "unknown.",
    .parameters = kSplitParameters,
    .evaluate = evaluateSplits};

std::string proposalNames(const ForbiddenSplit& split) {
    std::string names;
    for (std::size_t i = 0; i < kSplitProposalCount; ++i)
        if (split.proposals[i])
            names.append(names.empty() ? "" : " ").append(kSplitParameters[i].name);
    return names;
}

void forEachParsedPicture(const Stream& stream, RecordRange pictures, Detail detail, const Task& task,
                          const std::function<void(const PictureSummary&, const PictureEvents&)>& visit) {
    Pipeline pipeline(stream, {.first = pictures.begin, .end = pictures.end, .stage = Stage::Parsed, .detail = detail},
                      task);
    while (const std::optional<InspectedPicture> picture = pipeline.next())
        if (pictures.contains(picture->index))
            visit(stream.index().pictures[picture->index].summary, *picture->events);
}

} // namespace codeclens
