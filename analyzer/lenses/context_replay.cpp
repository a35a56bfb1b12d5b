#include "analyzer/lenses/context_replay.h"

#include "analyzer/lenses/ctu_layout.h"
#include "analyzer/picture_job.h"
#include "analyzer/pipeline.h"

#include <set>

namespace codeclens {

namespace {

using States = std::vector<ContextState>;

constexpr int kCertain = 32768;

/// -log2 of each probability in 1/32768. A 0 counts as the least there is.
const std::vector<double>& costTable() {
    static const std::vector<double> table = [] {
        std::vector<double> costs(kCertain + 1);
        for (int p = 0; p <= kCertain; ++p)
            costs[p] = std::log2(double(kCertain) / std::max(p, 1));
        return costs;
    }();
    return table;
}

/// The pictures before a range, back to a random access picture, that share a layer and temporal layer with one in it.
std::vector<PictureIndex> picturesDrawnOn(const StreamIndex& index, RecordRange range) {
    std::set<std::pair<int, int>> wanted;
    std::set<int> restarted;
    for (const PictureEntry& entry : range.of(index.pictures)) {
        if (entry.summary.randomAccess)
            restarted.insert(entry.summary.layer);
        if (!restarted.contains(entry.summary.layer))
            wanted.emplace(entry.summary.layer, entry.summary.temporalId);
    }
    std::vector<PictureIndex> earlier;
    for (PictureIndex i = range.begin; i-- > 0 && !wanted.empty();) {
        const PictureSummary& picture = index.pictures[i].summary;
        if (wanted.contains({picture.layer, picture.temporalId}))
            earlier.push_back(i);
        if (picture.randomAccess)
            std::erase_if(wanted, [&](const auto& key) { return key.first == picture.layer; });
    }
    std::reverse(earlier.begin(), earlier.end());
    return earlier;
}

} // namespace

/// What the temporal policies keep of a temporal layer's last picture.
struct ContextReplay::Memory {
    /// The contexts that the layer has coded. The others have learnt nothing, and keep their own slice's start.
    std::vector<bool> trained;
    States last; ///< Under PreviousPicture.
    CtuLayout layout;
    std::vector<States> afterCtu; ///< Under BlendColocated.
};

/// One picture under one policy.
class ContextReplay::Pass {
public:
    Pass(const ContextReplay& replay, ContextPolicy policy, const PictureEvents& events, const CtuLayout& layout,
         const Memory* memory)
        : replay_(replay), policy_(policy), events_(events), layout_(layout), memory_(memory) {
        afterCtu.reserve(layout.count());
        auto sync = events.contextSyncs.begin();
        for (RecordIndex ctu = 0; ctu < layout.count(); ++ctu) {
            const ContextSyncRecord* start = nullptr;
            for (; sync != events.contextSyncs.end() && sync->ctu <= ctu; ++sync) {
                if (sync->action != ContextSyncRecord::Action::Save)
                    start = &*sync;
            }
            if (start)
                seed_ = start->seed;
            afterCtu.push_back(policy == ContextPolicy::Own ? ownStatesBefore(ctu, start) : statesBefore(ctu));
            code(events.ctus[ctu].bins, afterCtu.back());
        }
    }

    double bits = 0;
    std::uint64_t mismatches = 0;
    std::vector<States> afterCtu;

private:
    [[nodiscard]] States initial() const { return replay_.model_.initialStates(seed_); }

    [[nodiscard]] States ownStatesBefore(RecordIndex ctu, const ContextSyncRecord* start) const {
        if (!start)
            return ctu > 0 ? afterCtu[ctu - 1] : initial();
        return start->action == ContextSyncRecord::Action::Load ? afterCtu.at(start->sourceCtu) : initial();
    }

    [[nodiscard]] States statesBefore(RecordIndex ctu) const {
        const bool startsRow = layout_.startsRow(ctu);
        States states = startsRow ? statesOfRow(ctu) : afterCtu[ctu - 1];
        if (policy_ == ContextPolicy::BlendAboveRight && !startsRow) {
            if (const RecordIndex source = layout_.above(ctu, 1); source != kNoRecord)
                blend(states, afterCtu[source], replay_.blendPercent_, nullptr);
        }
        if (policy_ == ContextPolicy::BlendColocated) {
            if (const RecordIndex source = colocated(ctu); source != kNoRecord)
                blend(states, memory_->afterCtu[source], replay_.blendPercent_, &memory_->trained);
        }
        return states;
    }

    [[nodiscard]] States statesOfRow(RecordIndex ctu) const {
        if (policy_ == ContextPolicy::NoRowReset && !layout_.startsRegion(ctu))
            return afterCtu[ctu - 1];
        if (policy_ != ContextPolicy::NoRowReset && policy_ != ContextPolicy::ResetRows) {
            const RecordIndex source = layout_.above(ctu, policy_ == ContextPolicy::InheritAfterOne ? 0 : 1);
            if (source != kNoRecord)
                return afterCtu[source];
        }
        States states = initial();
        if (policy_ == ContextPolicy::PreviousPicture && memory_)
            blend(states, memory_->last, 100, &memory_->trained);
        return states;
    }

    /// Pictures whose CTUs lie differently have none.
    [[nodiscard]] RecordIndex colocated(RecordIndex ctu) const {
        const bool alike =
            memory_ && memory_->layout.cells() == layout_.cells() && memory_->layout.ctuSize() == layout_.ctuSize();
        return alike ? memory_->layout.at(layout_.cellOf(ctu)) : kNoRecord;
    }

    static void blend(States& states, const States& other, int percent, const std::vector<bool>* only) {
        const auto mix = [percent](int a, int b) {
            return std::uint16_t((a * (100 - percent) + b * percent + 50) / 100);
        };
        for (std::size_t i = 0; i < states.size(); ++i) {
            if (!only || (*only)[i])
                states[i] = {mix(states[i].fastP1, other[i].fastP1), mix(states[i].slowP1, other[i].slowP1),
                             (percent > 50 ? other : states)[i].pace};
        }
    }

    void code(RecordRange bins, States& states) {
        const std::vector<double>& costs = costTable();
        for (const BinRecord& bin : bins.of(events_.bins)) {
            if (bin.coding != BinCoding::Context)
                continue;
            ContextState& state = states[bin.context];
            const bool joint = bin.partner != kNoContext;
            const int p1 = joint ? replay_.model_.jointP1(state, states[bin.partner]) : replay_.model_.p1(state);
            mismatches += std::uint64_t(p1 != bin.p1);
            bits += costs[bin.value != 0 ? p1 : kCertain - p1];
            state = replay_.model_.updated(bin.context, state, bin.value != 0);
            if (joint)
                states[bin.partner] = replay_.model_.updated(bin.partner, states[bin.partner], bin.value != 0);
        }
    }

    const ContextReplay& replay_;
    ContextPolicy policy_;
    const PictureEvents& events_;
    const CtuLayout& layout_;
    const Memory* memory_;
    ContextSeed seed_;
};

void ReplayCosts::operator+=(const ReplayCosts& other) {
    contextBins += other.contextBins;
    mismatches += other.mismatches;
    codedBits += other.codedBits;
    for (std::size_t i = 0; i < bits.size(); ++i)
        bits[i] += other.bits[i];
}

double ReplayCosts::change(ContextPolicy policy, ContextPolicy against) const {
    return bitsOf(against) > 0 ? 100 * (bitsOf(policy) / bitsOf(against) - 1) : 0;
}

ContextReplay::ContextReplay(const ProbabilityModel& model, int blendPercent)
    : model_(model), blendPercent_(blendPercent) {}

ContextReplay::~ContextReplay() = default;

ReplayCosts ContextReplay::add(const PictureSummary& picture, const PictureEvents& events) {
    if (picture.randomAccess)
        std::erase_if(memories_, [&](const auto& entry) { return entry.first.first == picture.layer; });
    if (events.ctus.empty())
        return {};

    std::unique_ptr<Memory>& memory = memories_[{picture.layer, picture.temporalId}];
    auto next = std::make_unique<Memory>();
    next->layout = ctuLayoutOf(picture, events);
    next->trained = memory ? memory->trained : std::vector<bool>(model_.initialStates({}).size());
    ReplayCosts costs;
    double fixedBits = 0;
    for (const BinRecord& bin : events.bins) {
        const double bits = bin.bits();
        costs.codedBits += bits;
        if (bin.coding == BinCoding::Context) {
            ++costs.contextBins;
            next->trained[bin.context] = true;
            if (bin.partner != kNoContext)
                next->trained[bin.partner] = true;
        } else {
            fixedBits += bits;
        }
    }
    for (std::size_t i = 0; i < kContextPolicies.size(); ++i) {
        const auto policy = ContextPolicy(i);
        Pass pass(*this, policy, events, next->layout, memory.get());
        costs.bits[i] = pass.bits + fixedBits;
        if (policy == ContextPolicy::Own)
            costs.mismatches = pass.mismatches;
        else if (policy == ContextPolicy::PreviousPicture)
            next->last = std::move(pass.afterCtu.back());
        else if (policy == ContextPolicy::BlendColocated)
            next->afterCtu = std::move(pass.afterCtu);
    }
    memory = std::move(next);
    return costs;
}

StreamReplay replayContexts(const Stream& stream, RecordRange pictures, int blendPercent, const Task& task) {
    const StreamIndex& index = stream.index();
    pictures.end = std::min(pictures.end, RecordIndex(index.pictures.size()));
    pictures.begin = std::min(pictures.begin, pictures.end);
    std::optional<ContextReplay> replay;
    if (const ProbabilityModel* model = stream.codec().description().probabilityModel) {
        replay.emplace(*model, blendPercent);
        const std::vector<PictureIndex> earlier = picturesDrawnOn(index, pictures);
        for (std::size_t i = 0; i < earlier.size(); ++i) {
            task.advance(i, earlier.size());
            PictureJob job(stream, earlier[i], Detail::Bins);
            job.parse();
            replay->add(index.pictures[earlier[i]].summary, *job.takeResult().events);
        }
    }

    StreamReplay result;
    Pipeline pipeline(
        stream, {.first = pictures.begin, .end = pictures.end, .stage = Stage::Parsed, .detail = Detail::Bins}, task);
    while (const std::optional<InspectedPicture> picture = pipeline.next()) {
        const PictureEvents& events = *picture->events;
        if (replay)
            result.costs += replay->add(index.pictures[picture->index].summary, events);
        result.ranking.add(events.bins);
        result.diagnostics.insert(result.diagnostics.end(), events.diagnostics.begin(), events.diagnostics.end());
    }
    return result;
}

} // namespace codeclens
