#include "decoder/hevc/sequence/indexer.h"

#include "decoder/core/sequence/capture_start.h"
#include "decoder/hevc/headers/nal_unit.h"
#include "decoder/hevc/sequence/picture_sequence.h"

namespace codeclens::hevc {
namespace {

/// Groups units into pictures (7.4.2.4.4), and keeps what is needed to parse each again.
class HevcIndexer final : public Indexer {
public:
    explicit HevcIndexer(IndexListener& listener) : listener_(listener), sequence_(listener) {}

    UnitSummary addUnit(UnitIndex index, Bytes bytes) override {
        UnitSummary summary{.type = &kDamagedUnit, .state = context_};
        NalUnit unit = parseNalUnit(bytes, *context_);
        for (Diagnostic& diagnostic : unit.diagnostics)
            diagnostic.unit = index;
        if (unit.nal) {
            summary.type = &termOf(unit.nal->type);
            summary.layer = std::uint8_t(unit.nal->layerId);
            summary.temporalId = std::uint8_t(unit.nal->temporalId);
            summary.role = unit.nal->ignored() ? UnitRole::Other : roleOf(unit.nal->type);
        }
        if (unit.nal && !unit.nal->ignored())
            dispatch(index, unit.nal->type, unit, bytes);
        else if (picture_ && prefixUnits_.empty()) // Higher layers and Dolby Vision follow the base layer's slices.
            picture_->addUnits({&index, 1});
        else
            prefixUnits_.push_back(index);
        for (Diagnostic& diagnostic : unit.diagnostics)
            listener_.onDiagnostic(std::move(diagnostic));
        return summary;
    }

    void finish() override {
        closePicture();
        sequence_.endBitstream();
        if (sequence_.pictureCount() == 0)
            start_.giveUp(listener_);
    }

private:
    /// The unit that brought a parameter set, and whether what can be said of it only in use has been said.
    struct Origin {
        UnitIndex unit = 0;
        bool checked = false;
    };

    /// Units that have been indexed keep the context as it was.
    UnitContext& changeContext() {
        context_ = std::make_shared<UnitContext>(*context_);
        return *context_;
    }

    void expectSps(int id) {
        if (context_->likelySpsId != id)
            changeContext().likelySpsId = id;
    }

    void dispatch(UnitIndex index, NalType type, NalUnit& unit, Bytes bytes) {
        if (const auto* segment = std::get_if<SliceHeader>(&unit.content)) {
            addSegment(index, *segment, unit);
            return;
        }
        const bool ends = type == NalType::EndOfSequence || type == NalType::EndOfBitstream;
        if (!ends && type != NalType::SuffixSei && type != NalType::Filler)
            prefixUnits_.push_back(index);
        else if (picture_)
            picture_->addUnits({&index, 1});

        if (ends || type == NalType::AccessUnitDelimiter)
            closePicture();
        if (type == NalType::EndOfSequence)
            sequence_.endSequence();
        else if (type == NalType::EndOfBitstream)
            sequence_.endBitstream();
        else if (const auto* sei = std::get_if<Sei>(&unit.content))
            addSei(index, type, *sei);
        else if (roleOf(type) == UnitRole::ParameterSet)
            addParameterSet(index, type, unit, bytes);
    }

    void addParameterSet(UnitIndex index, NalType type, NalUnit& unit, Bytes bytes) {
        const auto isNew = [&](int id) {
            if (!payloads_.isNew({int(type), id}, bytes.subspan(2))) {
                dropRepeatedWarnings(unit.diagnostics);
                return false;
            }
            origins_[{type, id}] = {index};
            return true;
        };
        if (const auto* vps = std::get_if<Vps>(&unit.content); vps != nullptr && isNew(vps->id)) {
            changeContext().sets.vps.replace(vps->id, std::make_shared<Vps>(*vps));
        } else if (auto* sps = std::get_if<Sps>(&unit.content); sps != nullptr && isNew(sps->id)) {
            changeContext().likelySpsId = sps->id;
            context_->sets.store(std::move(*sps));
        } else if (auto* pps = std::get_if<Pps>(&unit.content); pps != nullptr && isNew(pps->id)) {
            changeContext().sets.store(std::move(*pps));
        }
    }

    void addSei(UnitIndex index, NalType type, const Sei& sei) {
        expectSps(sei.spsId);
        messages_.removal.update(sei.removal);
        if (sei.recoveryPocCount)
            messages_.recoveryPocCount = sei.recoveryPocCount;
        if (sei.hash && picture_ && type == NalType::SuffixSei)
            picture_->setHash(index, *sei.hash);
    }

    void addSegment(UnitIndex index, const SliceHeader& segment, NalUnit& unit) {
        if (segment.firstInPicture || (picture_ && segment.hasPoc && !picture_->isContinuedBy(segment)))
            closePicture();
        if (!picture_ && !segment.hasPoc) {
            skipSegment(index, unit);
            return;
        }
        if (!picture_)
            openPicture(index, segment);
        prefixUnits_.push_back(index);
        picture_->addUnits(prefixUnits_);
        prefixUnits_.clear();
        if (unit.outcome == ParseOutcome::Parsed) {
            picture_->addSegment(index, segment, [this](const ReferenceQuery& query) { return sequence_.find(query); });
        } else {
            picture_->addLostSegment(unit.outcome, std::move(unit.diagnostics.back()));
            unit.diagnostics.pop_back();
        }
    }

    /// It has no picture to belong to.
    void skipSegment(UnitIndex index, NalUnit& unit) {
        prefixUnits_.clear();
        messages_ = {};
        if (unit.outcome == ParseOutcome::Parsed) {
            unit.outcome = ParseOutcome::MissingHeader;
            unit.diagnostics.push_back(
                {.message = "The segment that has this dependent one's header is missing", .unit = index});
        }
        if (sequence_.pictureCount() == 0)
            start_.excuse(unit);
    }

    void openPicture(UnitIndex index, const SliceHeader& first) {
        const Sps& sps = *first.sps;
        expectSps(sps.id);
        picture_.emplace(sequence_.open(index, first, context_->sets.hrdOf(sps), std::exchange(messages_, {})));
        std::vector<Diagnostic>& diagnostics = picture_->diagnostics();
        if (Origin& origin = origins_[{NalType::Sps, sps.id}]; !std::exchange(origin.checked, true) && sps.refusal)
            diagnostics.emplace_back(*sps.refusal).unit = origin.unit;
        if (Origin& origin = origins_[{NalType::Pps, first.pps->id}]; !std::exchange(origin.checked, true)) {
            LevelCheck(sps.description->level, diagnostics, origin.unit)
                .tiles({first.layout->tileColumns(), first.layout->tileRows()}, first.pps->tilesBit);
        }
    }

    void closePicture() {
        if (picture_)
            sequence_.close(*picture_);
        picture_.reset();
    }

    IndexListener& listener_;
    PictureSequence sequence_;
    std::shared_ptr<UnitContext> context_ = std::make_shared<UnitContext>();
    PayloadMemory payloads_;
    std::map<std::pair<NalType, int>, Origin> origins_; ///< By the set's kind and id.
    std::optional<OpenPicture> picture_;
    std::vector<UnitIndex> prefixUnits_; ///< They belong to the picture of the next slice.
    PictureMessages messages_;           ///< About the next picture.
    CaptureStart start_;
};

} // namespace

std::unique_ptr<Indexer> createIndexer(IndexListener& listener) {
    return std::make_unique<HevcIndexer>(listener);
}

std::vector<SyntaxRecord> traceUnit(const UnitData& unit) {
    const UnitContext none;
    const auto* context = dynamic_cast<const UnitContext*>(unit.state);
    std::vector<SyntaxRecord> records;
    std::ignore = parseNalUnit(unit.bytes, context != nullptr ? *context : none, &records);
    return records;
}

// Without a sound SPS, the unit headers must decide. Few of H.264's or AVS3's read as those of a base layer, and
// those of VVC's base layer all read as TRAIL_N.
bool recognises(std::span<const Bytes> units) {
    const UnitContext none;
    std::size_t plausible = 0;
    std::size_t telling = 0;
    for (const Bytes bytes : units) {
        const NalUnit unit = parseNalUnit(bytes, none);
        if (!unit.nal || unit.nal->ignored())
            continue;
        if (std::holds_alternative<Sps>(unit.content) && unit.isSound())
            return true;
        ++plausible;
        telling += unit.nal->type != NalType::TrailN ? 1 : 0;
    }
    return 5 * plausible >= 4 * units.size() && telling >= 2;
}

} // namespace codeclens::hevc
