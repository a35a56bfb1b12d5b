#include "decoder/vvc/sequence/picture_sequence.h"

#include <fmt/core.h>

#include <utility>

namespace codeclens::vvc {
namespace {

/// The first set whose highest layer is the given one.
const OutputLayerSet* outputLayerSetOf(const Vps* vps, int layerId) {
    const VpsLayer* layer = vps != nullptr ? vps->findLayer(layerId) : nullptr;
    if (layer == nullptr)
        return nullptr;
    const auto index = layer - vps->layers.data();
    const auto found = std::find_if(vps->outputLayerSets.begin(), vps->outputLayerSets.end(),
                                    [&](const OutputLayerSet& set) { return set.layers >> index == 1; });
    return found == vps->outputLayerSets.end() ? nullptr : &*found;
}

const Timing& timingOf(const Sps& sps, const Vps* vps) {
    return sps.derived.timing.pictureRate() || vps == nullptr ? sps.derived.timing : vps->timing;
}

SequenceSummary summarise(const Sps& sps, const Vps* vps, int layerId) {
    SequenceSummary summary{.ctuSize = 1 << sps.derived.ctbLog2Size,
                            .minBlockSize = 1 << sps.derived.minCbLog2Size,
                            .colour = sps.vui.colour,
                            .frameRate = timingOf(sps, vps).pictureRate(),
                            .sampleAspect = sps.vui.sampleAspect};
    std::optional<ProfileTierLevel> ptl = sps.profileTierLevel;
    if (const OutputLayerSet* set = outputLayerSetOf(vps, layerId); !ptl && set != nullptr)
        ptl = set->profileTierLevel;
    if (ptl) {
        summary.profile = ptl->profileName();
        summary.tier = ptl->highTier ? "High" : "Main";
        summary.level = ptl->levelName();
    }
    return summary;
}

DpbParameters bufferLimits(const Sps& sps, const Vps* vps, int layerId) {
    if (sps.dpb)
        return *sps.dpb;
    const OutputLayerSet* set = outputLayerSetOf(vps, layerId);
    return set != nullptr ? set->dpb.value_or(DpbParameters{}) : DpbParameters{};
}

} // namespace

PictureSequence::Layer& PictureSequence::layerOf(int layerId) {
    return layers_.try_emplace(layerId, [this, layerId](PictureIndex picture) { selector_.output(picture, layerId); })
        .first->second;
}

void PictureSequence::report(Severity severity, std::string message, UnitIndex unit) {
    listener_.onDiagnostic(
        {.severity = severity, .message = std::move(message), .unit = unit, .picture = pictureCount_});
}

// 7.4.2.4.3
bool PictureSequence::enterAccessUnit(const SliceHeader& first, const std::shared_ptr<const Vps>& vps,
                                      bool startsSequence) {
    const PictureHeader& header = *first.pictureHeader;
    const int lsbMask = (1 << header.sps->derived.log2MaxPocLsb) - 1;
    if (first.nal.layerId > lastLayerId_ && header.picOrderCntLsb == (lastPoc_ & lsbMask) && pictureCount_ > 0)
        return false;
    for (auto& [id, layer] : layers_)
        layer.accessUnitPoc.reset();
    // Under another VPS, or without one, the layers of the sequence before say nothing about this one's.
    if (startsSequence && (vps != vps_ || !vps)) {
        for (auto& [id, layer] : layers_) {
            if (id != first.nal.layerId || !first.noOutputOfPriorPics)
                layer.buffer.flush();
        }
        selector_.restart();
    }
    vps_ = vps;
    return true;
}

std::optional<std::int32_t> PictureSequence::referenceLayerPoc(const Vps* vps, int layerId) const {
    const VpsLayer* own = vps != nullptr ? vps->findLayer(layerId) : nullptr;
    for (std::size_t i = 0; own != nullptr && i < vps->layers.size(); ++i) {
        const auto found = layers_.find(vps->layers[i].id);
        if ((own->refLayers >> i & 1) != 0 && found != layers_.end() && found->second.accessUnitPoc)
            return found->second.accessUnitPoc;
    }
    return std::nullopt;
}

// 8.3.1
std::int32_t PictureSequence::derivePoc(UnitIndex unit, const SliceHeader& first, const Vps* vps) {
    if (const auto shared = referenceLayerPoc(vps, first.nal.layerId))
        return *shared;
    const PictureHeader& header = *first.pictureHeader;
    const std::optional<std::int32_t> previous = layerOf(first.nal.layerId).previousTid0Poc;
    const int maxLsb = 1 << header.sps->derived.log2MaxPocLsb;
    std::int64_t poc = header.picOrderCntLsb;
    if (header.pocMsbCycleVal)
        poc += std::int64_t{*header.pocMsbCycleVal} * maxLsb;
    else if (!startsSequence_ && previous)
        poc = nearestPoc(header.picOrderCntLsb, maxLsb, *previous);
    if (std::in_range<std::int32_t>(poc))
        return std::int32_t(poc);
    report(Severity::Error, fmt::format("The POC {} does not fit 32 bits", poc), unit);
    return header.picOrderCntLsb;
}

void PictureSequence::activate(UnitIndex unit, const std::shared_ptr<const Sps>& sps, const Vps* vps, int layerId) {
    Layer& layer = layerOf(layerId);
    if (layer.sps == sps)
        return;
    layer.sps = sps;
    layer.summary = std::make_shared<SequenceSummary>(summarise(*sps, vps, layerId));
    if (!sps->derived.unsupported.empty())
        report(Severity::Unsupported,
               "The range extensions of H.266 version 2 are not supported: " + sps->derived.unsupported, unit);
}

OpenPicture PictureSequence::open(UnitIndex unit, const SliceHeader& first,
                                  std::shared_ptr<const StoredPictureHeader> header, const RemovalMessages& removal) {
    const PictureHeader& ph = *first.pictureHeader;
    const int layerId = first.nal.layerId;
    const std::shared_ptr<const Vps> vps = header->sets.vps(ph.sps->vpsId);
    Layer& layer = layerOf(layerId);
    const bool irap = isIrap(first.nal.type) && !ph.pps->mixedNaluTypesInPic;
    const bool gdr = first.nal.type == NalType::Gdr;
    startsSequence_ = (irap && isIdr(first.nal.type)) || ((irap || gdr) && layer.awaitingRandomAccess);

    if (enterAccessUnit(first, vps, startsSequence_))
        removal_ = clock_.next(timingOf(*ph.sps, vps.get()), removal);
    else if (removal_)
        removal_->restarts = false;
    layouts_.push_back(ph.layout);
    const std::int32_t poc = derivePoc(unit, first, vps.get());
    activate(unit, ph.sps, vps.get(), layerId);
    if (irap)
        layer.skipRasl = startsSequence_;
    if (irap || startsSequence_)
        layer.recoveryPoc = gdr ? std::optional(std::int64_t{poc} + ph.recoveryPocCnt) : std::nullopt;
    if (startsSequence_) {
        layer.awaitingRandomAccess = false;
        layer.started = true;
        if (!first.noOutputOfPriorPics)
            layer.buffer.flush();
        layer.buffer.clear();
    }
    if (!layer.started && !std::exchange(layer.lateStartExplained, true))
        report(Severity::Warning,
               "The stream starts in the middle of a group of pictures: up to a random access point, pictures lack "
               "their references and are not output",
               unit);
    selector_.notePicture(layerId, vps ? vps->layers.back().id : layerId);
    layer.accessUnitPoc = poc;
    lastLayerId_ = layerId;
    lastPoc_ = poc;
    return {{.index = pictureCount_++, .poc = poc, .randomAccess = irap || gdr, .sequence = layer.summary},
            first,
            std::move(header)};
}

std::optional<ReferencePicture> PictureSequence::find(const ReferenceQuery& query) const {
    const auto layer = layers_.find(query.layerId);
    const std::optional<StoredPicture> found = layer == layers_.end() ? std::nullopt : layer->second.buffer.find(query);
    if (!found)
        return std::nullopt;
    return ReferencePicture{*found, layouts_[found->index]};
}

void PictureSequence::close(OpenPicture& picture) {
    const PictureHeader& header = *picture.header();
    const PictureSummary& summary = picture.summary();
    Layer& layer = layerOf(summary.layer);
    if (layer.recoveryPoc && summary.poc >= *layer.recoveryPoc)
        layer.recoveryPoc.reset();
    const bool exact = layer.started && !layer.recoveryPoc && !(picture.isRasl() && layer.skipRasl);
    if (summary.temporalId == 0 && !header.nonRefPic && !picture.isLeading())
        layer.previousTid0Poc = summary.poc;
    if (exact && layer.buffer.find({.layerId = summary.layer, .poc = summary.poc}))
        picture.noteRepeatedPoc();
    picture.publish(exact, listener_);

    if (const auto& queries = picture.queries()) {
        layer.buffer.mark(*queries);
        if (startsSequence_)
            layer.buffer.generateMissing(*queries);
    }
    const DpbParameters limits = bufferLimits(*header.sps, picture.vps().get(), summary.layer);
    listener_.onBuffers(
        {summary.index, limits.size,
         layer.buffer.store({summary.index, summary.poc, summary.layer}, exact && header.picOutput, limits),
         picture.takeLists(), removal_});
}

void PictureSequence::endSequence(int layerId) {
    // Pictures that wait stay: the next sequence's sh_no_output_of_prior_pics_flag decides on them.
    layerOf(layerId).awaitingRandomAccess = true;
}

void PictureSequence::endBitstream() {
    for (auto& [id, layer] : layers_) {
        layer.awaitingRandomAccess = true;
        layer.buffer.flush();
    }
    selector_.restart();
}

} // namespace codeclens::vvc
