#include "analyzer/lenses/entropy_what_ifs.h"

#include "analyzer/lenses/context_replay.h"
#include "analyzer/lenses/report_cell.h"
#include "analyzer/lenses/substream_delivery.h"
#include "analyzer/naming.h"
#include "analyzer/pipeline.h"

namespace codeclens {

namespace {

using Cell = ReportTable::Cell;

constexpr int kMostThreads = 1024;
constexpr double kThousand = 1000;

constexpr WhatIfParameter kThreads{"threads", "Threads, of which each takes one row of CTUs at a time.",
                                   1,         kMostThreads,
                                   true,      kStandardWavefrontThreads};
constexpr WhatIfParameter kListed{"listed", "How many pictures, from the first, are listed row by row.", 0, 1e6, true,
                                  1};

constexpr std::array<WhatIfParameter, 2> kEntropyParameters{{
    {"blend", "The weight of the above-right or co-located states, in percent.", 0, 100, true, kStandardBlendPercent},
    {"top", "How many contexts each ranking lists.", 0, 65536, true, 20},
}};

constexpr std::array<WhatIfParameter, 4> kWavefrontParameters{{
    kThreads,
    {"lag", "CTUs by which a row stays behind the one above. By default the picture's own, or 2 without wavefronts.", 1,
     64},
    {"margin", "Luma samples around what a vector points at that must be decoded too.", 0, 4096, true,
     kStandardReachMargin},
    kListed,
}};

constexpr std::array<WhatIfParameter, 6> kDeliveryParameters{{
    {"rate", "The channel's kbit/s. By default the stream's mean.", 0.001, 1e9, false},
    {"speed", "Thousands of bins that a thread decodes in a second. By default half of rate.", 0.001, 1e9, false},
    kThreads,
    {"chunk", "The bytes of a row in one chunk.", 1, 1e6, true, kStandardChunkBytes},
    {"header", "The bytes that each chunk needs to name its row.", 0, 64, true, kStandardChunkHeaderBytes},
    kListed,
}};

std::optional<double> setting(const WhatIfRequest& request, std::string_view name) {
    const auto found = request.parameters.find(name);
    return found == request.parameters.end() ? std::nullopt : std::optional(found->second);
}

int whole(const WhatIfRequest& request, const std::string& name) {
    return int(request.parameters.at(name));
}

bool isListed(const WhatIfRequest& request, PictureIndex picture) {
    return picture - request.pictures.begin < PictureIndex(whole(request, "listed"));
}

ReportTable rankingTable(std::string_view name, std::vector<ContextTally> ranked, std::size_t top,
                         const CodecDescription& codec) {
    ReportTable table{name, {"context", "bins", "ones", "bits", "entropy_bits", "lost_bits"}};
    ranked.resize(std::min(ranked.size(), top));
    for (const ContextTally& tally : ranked)
        table.rows.push_back({nameOf(codec.contexts[tally.context]), countCell(tally.bins), countCell(tally.ones),
                              tally.bits, tally.entropyBits(), tally.lostBits()});
    return table;
}

WhatIfReport evaluateEntropy(const Stream& stream, const WhatIfRequest& request, const Task& task) {
    const CodecDescription& codec = stream.codec().description();
    StreamReplay replay = replayContexts(stream, request.pictures, whole(request, "blend"), task);
    const ReplayCosts& costs = replay.costs;
    ReportTable policies{"policies", {"policy", "bits", "percent_against_no_row_reset", "percent_against_own"}};
    ReportTable check{"replay", {"context_bins", "mismatches", "coded_bits"}};
    if (codec.probabilityModel) {
        for (std::size_t i = 0; i < kContextPolicies.size(); ++i)
            policies.rows.push_back({std::string(kContextPolicies[i].name), costs.bits[i],
                                     costs.change(ContextPolicy(i), ContextPolicy::NoRowReset),
                                     costs.change(ContextPolicy(i), ContextPolicy::Own)});
        check.rows.push_back({countCell(costs.contextBins), countCell(costs.mismatches), costs.codedBits});
    }
    const auto ranking = [&](std::string_view name, ContextRanking::Order order) {
        return rankingTable(name, replay.ranking.ranked(order), whole(request, "top"), codec);
    };
    return {{policies, check, ranking("contexts_by_bits", ContextRanking::Order::Bits),
             ranking("contexts_by_lost_bits", ContextRanking::Order::LostBits)},
            std::move(replay.diagnostics)};
}

/// The picture, the row's number and the place of its first CTU.
std::vector<Cell> rowCells(const PictureWork& work, std::size_t row, RecordRange ctus) {
    const Point cell = work.layout.cellOf(ctus.begin);
    return {countCell(work.picture), countCell(row), countCell(cell.x * work.layout.ctuSize()),
            countCell(cell.y * work.layout.ctuSize())};
}

void listRows(ReportTable& table, const PictureWork& work, const PictureSchedule& schedule) {
    const std::vector<RecordRange> rows = work.layout.rows();
    for (std::size_t row = 0; row < rows.size(); ++row) {
        const std::span<const CtuTiming> timings = rows[row].of(schedule.ctus);
        std::int64_t bins = 0;
        for (const CtuWork& ctu : rows[row].of(work.ctus))
            bins += ctu.bins;
        std::vector<Cell>& cells = table.rows.emplace_back(rowCells(work, row, rows[row]));
        cells.insert(cells.end(), {countCell(timings.front().thread), bins, std::int64_t(timings.front().start),
                                   std::int64_t(timings.back().end)});
    }
}

WhatIfReport evaluateWavefronts(const Stream& stream, const WhatIfRequest& request, const Task& task) {
    struct Team {
        WavefrontScheduler within;
        WavefrontScheduler across;
    };
    const int asked = whole(request, "threads");
    const std::optional<int> lag(setting(request, "lag"));
    std::map<int, Team> teams;
    for (const int threads : {1, 2, 4, 8, 16, 32, asked})
        teams.emplace(threads,
                      Team{WavefrontScheduler({threads, lag, false}), WavefrontScheduler({threads, lag, true})});

    ReportTable pictures{
        "pictures",
        {"picture", "wavefronts", "lag", "rows", "bins", "time", "speed_up", "reach", "across_start", "across_end"}};
    ReportTable rows{"schedule", {"picture", "row", "x", "y", "thread", "bins", "start", "end"}};
    const auto take = [&](const PictureWork& work) {
        for (auto& [threads, team] : teams) {
            const PictureSchedule within = team.within.add(work);
            const PictureSchedule across = team.across.add(work);
            if (threads != asked)
                continue;
            const double time = within.end - within.start;
            pictures.rows.push_back({countCell(work.picture), std::string(work.lag ? "yes" : "no"),
                                     countCell(team.within.options().lagOf(work)), countCell(work.layout.rows().size()),
                                     countCell(work.bins()), std::int64_t(time),
                                     time > 0 ? Cell(double(work.bins()) / time) : Cell(), countCell(work.reach),
                                     std::int64_t(across.start), std::int64_t(across.end)});
            if (isListed(request, work.picture))
                listRows(rows, work, across);
        }
    };
    std::vector<Diagnostic> diagnostics = collectWork(stream, request.pictures, whole(request, "margin"), task, take);

    ReportTable speedUps{"speed_up",
                         {"threads", "bins", "within_time", "within_speed_up", "across_time", "across_speed_up"}};
    for (const auto& [threads, team] : teams)
        speedUps.rows.push_back({countCell(threads), countCell(team.within.bins()), std::int64_t(team.within.end()),
                                 team.within.speedUp(), std::int64_t(team.across.end()), team.across.speedUp()});
    return {{std::move(speedUps), std::move(pictures), std::move(rows)}, std::move(diagnostics)};
}

/// Sums over pictures, in seconds.
struct DeliveryTotal {
    std::string order;
    std::uint64_t overheadBits = 0;
    double arrived = 0;
    double decoded = 0;
    double stall = 0;

    void add(const Delivery& delivery) {
        overheadBits += delivery.overheadBits;
        arrived += delivery.arrived;
        decoded += delivery.schedule.end;
        stall += delivery.stall;
    }

    [[nodiscard]] std::vector<Cell> cells() const {
        return {order, countCell(overheadBits), kThousand * arrived, kThousand * decoded, kThousand * stall};
    }
};

void listArrivals(ReportTable& table, const PictureWork& work, const std::string& order, const Delivery& delivery) {
    const std::vector<RecordRange> rows = work.layout.rows();
    for (std::size_t row = 0; row < rows.size(); ++row) {
        std::int64_t bytes = 0;
        double stall = 0;
        for (RecordIndex ctu = rows[row].begin; ctu < rows[row].end; ++ctu) {
            bytes += work.ctus[ctu].bytes;
            stall += delivery.schedule.ctus[ctu].stall;
        }
        const RecordIndex last = rows[row].end - 1;
        std::vector<Cell>& cells = table.rows.emplace_back(rowCells(work, row, rows[row]));
        cells.insert(cells.end(),
                     {order, bytes, kThousand * delivery.arrivals[rows[row].begin], kThousand * delivery.arrivals[last],
                      kThousand * delivery.schedule.ctus[last].end, kThousand * stall});
    }
}

WhatIfReport evaluateDelivery(const Stream& stream, const WhatIfRequest& request, const Task& task) {
    const double rate = kThousand * setting(request, "rate").value_or(meanBitRate(stream) / kThousand);
    const double speed = kThousand * setting(request, "speed").value_or(standardBinRate(rate) / kThousand);
    const DeliveryOptions options{rate, speed, whole(request, "threads"), whole(request, "chunk"),
                                  whole(request, "header")};
    std::array<DeliveryTotal, 2> totals{{{"consecutive"}, {"interleaved"}}};
    ReportTable pictures{"pictures", {"picture", "order", "overhead_bits", "arrived_ms", "decoded_ms", "stall_ms"}};
    ReportTable rows{
        "rows", {"picture", "row", "x", "y", "order", "bytes", "first_ctu_ms", "arrived_ms", "decoded_ms", "stall_ms"}};
    WhatIfReport report;
    Pipeline pipeline(
        stream,
        {.first = request.pictures.begin, .end = request.pictures.end, .stage = Stage::Parsed, .detail = Detail::Bins},
        task);
    while (const std::optional<InspectedPicture> picture = pipeline.next()) {
        const PictureEvents& events = *picture->events;
        report.diagnostics.insert(report.diagnostics.end(), events.diagnostics.begin(), events.diagnostics.end());
        const PictureWork work = pictureWork(stream.index().pictures[picture->index].summary, events);
        const auto note = [&](DeliveryTotal& total, const Delivery& delivery) {
            total.add(delivery);
            DeliveryTotal alone{total.order};
            alone.add(delivery);
            std::vector<Cell>& cells = pictures.rows.emplace_back(alone.cells());
            cells.insert(cells.begin(), countCell(work.picture));
            if (isListed(request, work.picture))
                listArrivals(rows, work, total.order, delivery);
        };
        const DeliveryComparison comparison = compareDelivery(work, options);
        note(totals[0], comparison.consecutive);
        note(totals[1], comparison.interleaved);
    }
    report.tables = {{"channel", {"rate", "speed"}, {{rate / kThousand, speed / kThousand}}},
                     {"totals",
                      {"order", "overhead_bits", "arrived_ms", "decoded_ms", "stall_ms"},
                      {totals[0].cells(), totals[1].cells()}},
                     std::move(pictures),
                     std::move(rows)};
    return report;
}

} // namespace

constexpr WhatIf kEntropyWhatIf{"entropy", "What if the contexts were handed on in another way?", kReplayAssumption,
                                kEntropyParameters, evaluateEntropy};
constexpr WhatIf kWavefrontsWhatIf{"wavefronts", "What if several threads decoded the rows?", kScheduleAssumption,
                                   kWavefrontParameters, evaluateWavefronts};
constexpr WhatIf kDeliveryWhatIf{"delivery", "What if the rows' bytes were interleaved on a channel?",
                                 kDeliveryAssumption, kDeliveryParameters, evaluateDelivery};

} // namespace codeclens
