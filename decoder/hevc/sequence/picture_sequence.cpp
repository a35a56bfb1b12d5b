#include "decoder/hevc/sequence/picture_sequence.h"

#include <fmt/core.h>

namespace codeclens::hevc {

void PictureSequence::warn(OpenPicture& picture, std::string message) const {
    picture.diagnostics().push_back({Severity::Warning, std::move(message), firstUnit_});
}

// C.5.2.2
void PictureSequence::startSequence(const SliceHeader& first) {
    if (access_ != Access::Joined && !pictures_.empty()) {
        // With another shape of buffer the standard lets a decoder choose; FFmpeg then drops nothing.
        const Sps& before = *pictures_.back().sps;
        const bool sameBuffer = before.format.size == first.sps->format.size &&
                                before.description->dpb.size == first.sps->description->dpb.size;
        if (first.nal.type == NalType::Cra || (first.noOutputOfPriorPics && sameBuffer))
            buffer_.clear();
    }
    buffer_.flush();
    buffer_.clear();
    access_ = Access::Gained;
}

// 8.3.1
std::int64_t PictureSequence::derivePoc(const SliceHeader& first) const {
    if (startsSequence_ || !previousTid0Poc_)
        return first.pocLsb;
    return nearestPoc(first.pocLsb, 1 << first.sps->log2MaxPocLsb, *previousTid0Poc_);
}

void PictureSequence::describe(const Sps& sps, const Hrd& hrd) {
    const SequenceDescription& description = *sps.description;
    const ProfileTierLevel& ptl = description.profileTierLevel;
    summary_ = std::make_shared<SequenceSummary>(SequenceSummary{.profile = ptl.profileName(),
                                                                 .tier = ptl.highTier ? "High" : "Main",
                                                                 .level = ptl.levelName(),
                                                                 .ctuSize = 1 << sps.ctbLog2Size,
                                                                 .minBlockSize = 1 << sps.minCbLog2Size,
                                                                 .colour = description.vui.colour,
                                                                 .frameRate = hrd.timing.pictureRate(),
                                                                 .sampleAspect = description.vui.sampleAspect});
}

OpenPicture PictureSequence::open(UnitIndex unit, const SliceHeader& first, const Hrd& hrd,
                                  const PictureMessages& messages) {
    const NalType type = first.nal.type;
    firstUnit_ = unit;
    startsSequence_ = isIrap(type) && (type != NalType::Cra || access_ != Access::Gained);
    if (startsSequence_) {
        startSequence(first);
    } else if (access_ == Access::Awaited) {
        access_ = Access::Joined;
        joinExplained_ = skipRasl_ = false;
        recoveryPoc_.reset();
    }
    if (isIrap(type))
        skipRasl_ = startsSequence_;
    if (pictures_.empty() || pictures_.back().sps != first.sps)
        describe(*first.sps, hrd);
    removal_ = clock_.next(hrd.timing, messages.removal);

    const std::int64_t poc = derivePoc(first);
    const bool pocFits = std::in_range<std::int32_t>(poc);
    if (!recoveryPoc_ && messages.recoveryPocCount)
        recoveryPoc_ = poc + *messages.recoveryPocCount;
    const bool skipped = isRasl(type) && skipRasl_;
    OpenPicture picture({.index = pictureCount(),
                         .poc = pocFits ? std::int32_t(poc) : first.pocLsb,
                         .randomAccess = isIrap(type),
                         .decodable = !skipped && !first.sps->refusal,
                         .sequence = summary_},
                        first);
    pictures_.push_back({first.sps, picture.summary().decodable});
    if (!pocFits)
        picture.diagnostics().push_back({.message = fmt::format("The POC {} does not fit 32 bits", poc), .unit = unit});
    if (skipped) {
        warn(picture, "The leading picture cannot be decoded and is not output: it predicts from "
                      "pictures before the random access point at which decoding started");
    }
    return picture;
}

std::optional<FoundPicture> PictureSequence::find(const ReferenceQuery& query) const {
    const std::optional<StoredPicture> stored = buffer_.find(query);
    if (!stored)
        return std::nullopt;
    const Known& current = pictures_.back();
    const Known& reference = pictures_[stored->index];
    if (reference.sps->format != current.sps->format || reference.sps->depths != current.sps->depths ||
        reference.sps->ctbLog2Size != current.sps->ctbLog2Size)
        return FoundPicture{*stored, "has another size, format or CTU size"};
    return FoundPicture{*stored, current.decodable && !reference.decodable ? "cannot be decoded" : ""};
}

bool PictureSequence::isExact(const OpenPicture& picture) const {
    if (access_ == Access::Gained)
        return !(isRasl(picture.nalType()) && skipRasl_);
    const std::vector<PictureIndex>& references = picture.summary().references;
    return picture.isWhole() && std::all_of(references.begin(), references.end(),
                                            [&](PictureIndex index) { return pictures_[index].exact; });
}

void PictureSequence::close(OpenPicture& picture) {
    const PictureSummary& summary = picture.summary();
    const NalType type = picture.nalType();
    const bool exact = pictures_.back().exact = isExact(picture);
    const bool joined = access_ == Access::Joined;
    if (joined && !exact && !std::exchange(joinExplained_, true)) {
        warn(picture, "The stream starts in the middle of a group of pictures: up to a random "
                      "access or recovery point, pictures lack their references and are not output");
    }
    if (!previousTid0Poc_ ||
        (summary.temporalId == 0 && !isRasl(type) && !isRadl(type) && !isSublayerNonReference(type)))
        previousTid0Poc_ = summary.poc;
    if (!joined && buffer_.find({.poc = summary.poc}))
        picture.noteRepeatedPoc();
    picture.publish(exact, listener_);

    if (const auto& set = picture.referenceSet()) {
        buffer_.mark(*set);
        if (startsSequence_)
            buffer_.generateMissing(*set);
    }
    const bool recovered = joined && recoveryPoc_ && summary.poc >= *recoveryPoc_;
    const DpbParameters& limits = pictures_.back().sps->description->dpb;
    listener_.onBuffers(
        {summary.index, limits.size,
         buffer_.store({summary.index, summary.poc}, picture.wantsOutput() && (exact || recovered), limits),
         picture.takeLists(), removal_});
}

void PictureSequence::endSequence() {
    // Pictures that wait stay: the start of the next sequence decides on them.
    if (access_ == Access::Joined)
        buffer_.flush();
    access_ = Access::Awaited;
}

void PictureSequence::endBitstream() {
    buffer_.flush();
    access_ = Access::Awaited;
}

} // namespace codeclens::hevc
