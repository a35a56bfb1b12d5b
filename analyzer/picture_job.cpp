#include "analyzer/picture_job.h"

#include "decoder/core/element_costs.h"
#include "decoder/core/limits.h"
#include "decoder/core/stages.h"

#include <fmt/core.h>

namespace codeclens {

PictureJob::PictureJob(const Stream& stream, PictureIndex picture, Detail detail)
    : stream_(stream), summary_(stream.index().pictures.at(picture).summary),
      events_(std::make_shared<PictureEvents>()) {
    events_->detail = detail;
}

void PictureJob::sumElementCosts() {
    events_->elementCosts = std::make_shared<ElementCosts>();
}

void PictureJob::parse() {
    if (!summary_.decodable)
        return;
    if (events_->detail == Detail::Bins &&
        stream_.index().pictures[summary_.index].bytes > limits::kMaxTracedPictureBytes) {
        events_->detail = Detail::Blocks;
        events_->diagnostics.push_back(
            {Severity::Unsupported,
             fmt::format("the syntax and bins of a picture of more than {} MiB are not listed",
                         limits::kMaxTracedPictureBytes >> 20),
             summary_.units.front()});
    }
    std::vector<std::vector<std::uint8_t>> storage;
    std::vector<UnitData> units;
    storage.reserve(summary_.units.size());
    units.reserve(summary_.units.size());
    for (const UnitIndex unit : summary_.units) {
        storage.push_back(stream_.readUnit(unit));
        units.push_back({unit, storage.back(), stream_.index().units[unit].summary.state.get()});
    }
    parsed_ = stream_.codec().parse(summary_, units, *events_);
}

void PictureJob::recordStages() {
    events_->stages = std::make_shared<PictureStages>(summary_.format);
}

void PictureJob::reconstruct(std::span<const DecodedPicturePtr> references) {
    if (parsed_)
        decoded_ = parsed_->reconstruct(references, *events_);
    parsed_.reset();
}

InspectedPicture PictureJob::takeResult() {
    parsed_.reset();
    for (Diagnostic& diagnostic : events_->diagnostics)
        diagnostic.picture = summary_.index;
    return {summary_.index, std::move(decoded_), std::move(events_)};
}

} // namespace codeclens
