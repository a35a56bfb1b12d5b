#include "analyzer/lenses/resampling.h"

namespace codeclens {

namespace {

constexpr int kPositionsPerSample = 1024;

std::span<const ReferenceRecord> referencesOfBlock(const PictureEvents& events, RecordIndex block) {
    const int slice = events.ctus[events.blocks[block].ctu].slice;
    const auto firstFrom = [&](int from) {
        return std::partition_point(events.references.begin(), events.references.end(),
                                    [=](const ReferenceRecord& record) { return record.slice < from; });
    };
    return {firstFrom(slice), firstFrom(slice + 1)};
}

/// Gives an entry that the decoder left without a picture the one that was refused for it.
void attachRefused(UsedReference& used, const StreamIndex& index, const PictureSummary& current) {
    for (const RefusedReference& refused : current.refusedReferences) {
        const PictureSummary& other = index.pictures[refused.picture].summary;
        if (other.poc != used.poc || used.interLayer != (other.layer != current.layer))
            continue;
        used.picture = refused.picture;
        used.fault = refused.fault;
        used.ratio = ratioBetween(other.scalingWindow.size(), current.scalingWindow.size());
        used.resampled = used.ratio != Point{kUnitRatio, kUnitRatio};
    }
}

/// By WindowKind.
constexpr std::array<std::string_view, 3> kBasisNames{"scaling", "conformance", "coded"};

class RatioReport {
public:
    explicit RatioReport(bool listsAll) : listsAll_(listsAll) {}

    void add(const PictureSummary& current, const PictureSummary& reference) {
        const std::array<RatioEstimate, 3> estimates = estimateRatios(current, reference);
        const auto isUnit = [](const RatioEstimate& e) { return e.ratio == Point{kUnitRatio, kUnitRatio}; };
        const bool listed = listsAll_ || !std::all_of(estimates.begin(), estimates.end(), isUnit);
        ++pairs_;
        for (const RatioEstimate& estimate : estimates) {
            const auto basis = std::size_t(estimate.basis);
            const auto [x, y] = estimate.cornerOffset;
            differing_[basis] += std::int64_t(estimate.ratio != estimates[0].ratio);
            largestOffset_[basis] = std::max({largestOffset_[basis], std::abs(x), std::abs(y)});
            if (listed)
                references_.rows.push_back({std::int64_t{current.index}, std::int64_t{current.layer},
                                            std::int64_t{reference.index}, std::string(kBasisNames[basis]),
                                            std::int64_t{estimate.ratio.x}, std::int64_t{estimate.ratio.y}, x, y,
                                            std::string(estimate.allowed ? "yes" : "no")});
        }
    }

    WhatIfReport finish() {
        ReportTable total{"total", {"basis", "references", "differing", "largest_offset"}, {}};
        for (std::size_t basis = 1; basis < kBasisNames.size(); ++basis)
            total.rows.push_back({std::string(kBasisNames[basis]), pairs_, differing_[basis], largestOffset_[basis]});
        return {{std::move(references_), std::move(total)}, {}};
    }

private:
    bool listsAll_;
    ReportTable references_{
        "references",
        {"picture", "layer", "reference", "basis", "scale_x", "scale_y", "offset_x", "offset_y", "allowed"},
        {}};
    std::int64_t pairs_ = 0;
    std::array<std::int64_t, 3> differing_{};
    std::array<double, 3> largestOffset_{};
};

WhatIfReport evaluateRatios(const Stream& stream, const WhatIfRequest& request, const Task& task) {
    const std::vector<PictureEntry>& pictures = stream.index().pictures;
    const PictureIndex end = std::min(request.pictures.end, PictureIndex(pictures.size()));
    RatioReport report(request.parameters.at("all") != 0);
    for (PictureIndex i = request.pictures.begin; i < end; ++i) {
        task.advance(i - request.pictures.begin, end - request.pictures.begin);
        const PictureSummary& current = pictures[i].summary;
        if (current.scalingWindow.empty())
            continue;
        for (const PictureIndex reference : current.references)
            report.add(current, pictures[reference].summary);
        for (const RefusedReference& refused : current.refusedReferences)
            report.add(current, pictures[refused.picture].summary);
    }
    return report.finish();
}

constexpr std::array<WhatIfParameter, 1> kRatioParameters{
    {{"all", "1 also lists the references whose three ratios are all 1:1.", 0, 1, true, 0}}};

} // namespace

const WhatIf kRatioFromOtherWindows{
    "resampling", "What if the ratio came from the conformance window or the coded size?",
    "Only the ratio changes: the top left corners of the scaling windows stay aligned, and the motion is zero.",
    kRatioParameters, evaluateRatios};

std::string_view nameOf(WindowKind kind) {
    constexpr std::array<std::string_view, 3> kNames{"scaling window", "conformance window", "coded size"};
    return kNames[std::size_t(kind)];
}

PictureWindow windowOf(const PictureSummary& picture, WindowKind kind) {
    using Origin = PictureWindow::Origin;
    const Rect coded = picture.format.bounds();
    PictureWindow window{coded};
    if (kind == WindowKind::Scaling) {
        window.area = picture.scalingWindow;
        window.origin = picture.scalingWindowSignalled ? Origin::Parsed : Origin::FromConformance;
    } else if (kind == WindowKind::Conformance) {
        window.area = picture.outputWindow;
        if (!picture.outputWindowSignalled)
            window.origin = window.area == coded ? Origin::WholePicture : Origin::FromSequence;
    }
    window.offsets = {window.area.x, coded.w - window.area.right(), window.area.y, coded.h - window.area.bottom()};
    return window;
}

Point ratioBetween(Size reference, Size current) {
    return {scalingRatio(reference.w, current.w), scalingRatio(reference.h, current.h)};
}

bool ratioIsAllowed(Size reference, Size current) {
    const auto allowed = [](int from, int to) { return from <= 2 * to && to <= 8 * from; };
    return allowed(reference.w, current.w) && allowed(reference.h, current.h);
}

std::vector<UsedReference> usedReferences(const StreamIndex& index, PictureIndex picture, const PictureEvents& events) {
    std::vector<UsedReference> references;
    for (const ReferenceRecord& record : events.references) {
        UsedReference used{record.picture, record.poc, {}, record.scale, record.resampled, record.interLayer, {}};
        if (!used.picture)
            attachRefused(used, index, index.pictures[picture].summary);
        auto known = std::find_if(references.begin(), references.end(), [&](const UsedReference& other) {
            return other.picture == used.picture && other.poc == used.poc && other.interLayer == used.interLayer;
        });
        if (known == references.end())
            known = references.insert(known, used);
        const std::pair<int, int> entry{record.list, record.index};
        if (std::find(known->entries.begin(), known->entries.end(), entry) == known->entries.end())
            known->entries.push_back(entry);
    }
    return references;
}

const ReferenceRecord* referenceOf(const PictureEvents& events, const ResampledRecord& record) {
    for (const ReferenceRecord& reference : referencesOfBlock(events, record.block))
        if (reference.list == record.list && reference.index == record.index)
            return &reference;
    return nullptr;
}

bool readsOtherLayer(const PictureEvents& events, RecordIndex block) {
    if (events.blocks[block].mode != PredictionMode::Inter)
        return false;
    for (const ReferenceRecord& reference : referencesOfBlock(events, block)) {
        if (!reference.interLayer)
            continue;
        const auto reads = [&](const Motion& motion) { return motion.reference[reference.list] == reference.index; };
        for (const MotionRecord& record : events.blocks[block].motion.of(events.motion))
            if (reads(record.motion))
                return true;
        for (const BlendRecord& blend : recordsOfBlock(events.blends, block))
            if (reads(blend.parts[0]) || reads(blend.parts[1]))
                return true;
    }
    return false;
}

SamplePosition positionOf(const ResampledRecord::Axis& axis, int sample) {
    const int position = axis.start + sample * axis.step;
    const int fraction = position & (kPositionsPerSample - 1);
    return {(position - fraction) / kPositionsPerSample, fraction * SamplePosition::kPhases / kPositionsPerSample};
}

double stepOf(const ResampledRecord::Axis& axis) {
    return double(axis.step) / kPositionsPerSample;
}

Rect footprintOf(const ResampledRecord& record) {
    const auto& [x, y] = record.axes;
    const Point first{positionOf(x, 0).whole, positionOf(y, 0).whole};
    const auto endOf = [](SamplePosition last) { return last.whole + (last.phase == 0 ? 1 : 2); };
    return {first.x, first.y, endOf(positionOf(x, record.area.w - 1)) - first.x,
            endOf(positionOf(y, record.area.h - 1)) - first.y};
}

std::array<RatioEstimate, 3> estimateRatios(const PictureSummary& current, const PictureSummary& reference) {
    const Point reach = Point{current.format.size.w, current.format.size.h} - current.scalingWindow.origin();
    std::array<RatioEstimate, 3> estimates{};
    for (std::size_t i = 0; i < estimates.size(); ++i) {
        const auto basis = WindowKind(i);
        const Size from = windowOf(reference, basis).area.size();
        const Size to = windowOf(current, basis).area.size();
        estimates[i] = {basis, ratioBetween(from, to), {}, ratioIsAllowed(from, to)};
        const Point error = estimates[i].ratio - estimates[0].ratio;
        estimates[i].cornerOffset = {double(reach.x) * error.x / kUnitRatio, double(reach.y) * error.y / kUnitRatio};
    }
    return estimates;
}

} // namespace codeclens
