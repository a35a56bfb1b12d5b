#include "decoder/vvc/sequence/indexer.h"

#include "decoder/core/sequence/capture_start.h"
#include "decoder/vvc/sequence/parameter_store.h"
#include "decoder/vvc/sequence/picture_sequence.h"

#include <utility>

namespace codeclens::vvc {
namespace {

/// Whether the unit starts a picture: it has a picture header, or delimits an access unit.
bool startsPicture(Bytes bytes) {
    if (bytes.size() < 3 || bytes[0] > kMaxLayerId)
        return false;
    const auto type = NalType(bytes[1] >> 3);
    return type == NalType::PictureHeader || type == NalType::AccessUnitDelimiter ||
           (isSlice(type) && bytes[2] >= 0x80);
}

bool isSliceUnit(Bytes bytes) {
    return bytes.size() >= 2 && isSlice(NalType(bytes[1] >> 3));
}

/// Groups units into pictures (7.4.2.4), and keeps what is needed to parse each again.
class VvcIndexer final : public Indexer {
public:
    explicit VvcIndexer(IndexListener& listener) : listener_(listener), sequence_(listener) {}

    UnitSummary addUnit(UnitIndex index, Bytes bytes) override {
        if (startsPicture(bytes))
            closePicture();
        else if (isSliceUnit(bytes))
            refreshPictureHeader();

        UnitSummary summary{.type = &kDamagedUnit, .state = state()};
        NalUnit unit = parseNalUnit(bytes, {store_.sets(), header_.parsed, *sei_});
        for (Diagnostic& diagnostic : unit.diagnostics)
            diagnostic.unit = index;
        if (unit.nal) {
            const NalHeader nal = *unit.nal;
            summary.type = &termOf(nal.type);
            summary.layer = std::uint8_t(nal.layerId);
            summary.temporalId = std::uint8_t(nal.temporalId);
            summary.role = nal.ignored() ? UnitRole::Other : roleOf(nal.type);
        }
        if (unit.nal && !unit.nal->ignored()) {
            dispatch(index, *unit.nal, unit, bytes);
        } else {
            prefixUnits_.push_back(index);
            if (unit.nal && unit.nal->type < NalType::Opi)
                header_.hasIgnoredSlice = true;
        }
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
    /// A picture header unit, for as long as slices can use it.
    struct HeaderUnit {
        UnitIndex index = 0;
        std::shared_ptr<const PictureHeader> parsed;
        std::shared_ptr<const StoredPictureHeader> stored;
        bool stale = false; ///< Parameter sets have changed since it was parsed.
        bool hasIgnoredSlice = false;
    };

    const std::shared_ptr<const UnitState>& state() {
        if (!state_) {
            auto fresh = std::make_shared<UnitState>();
            fresh->sets = store_.sets();
            fresh->pictureHeader = header_.stored;
            fresh->sei = sei_;
            state_ = std::move(fresh);
        }
        return state_;
    }

    [[nodiscard]] std::shared_ptr<const StoredPictureHeader> storeHeader(Bytes bytes) const {
        return std::make_shared<StoredPictureHeader>(StoredPictureHeader{{bytes.begin(), bytes.end()}, store_.sets()});
    }

    void setHeader(HeaderUnit header) {
        if (header.stored != header_.stored)
            state_ = nullptr;
        header_ = std::move(header);
    }

    /// An APS may come between a picture header and the first slice.
    void refreshPictureHeader() {
        if (picture_ || !header_.stored || !header_.stale)
            return;
        auto stored = storeHeader(header_.stored->bytes);
        if (auto parsed = stored->parse())
            setHeader({header_.index, std::move(parsed), std::move(stored)});
    }

    void dispatch(UnitIndex index, const NalHeader& nal, NalUnit& unit, Bytes bytes) {
        if (const auto* slice = std::get_if<SliceHeader>(&unit.content)) {
            addSlice(index, *slice, unit, bytes);
            return;
        }
        const bool ends = nal.type == NalType::EndOfSequence || nal.type == NalType::EndOfBitstream;
        if (ends || nal.type == NalType::SuffixSei || nal.type == NalType::SuffixAps || nal.type == NalType::Filler) {
            if (picture_)
                picture_->addUnits({&index, 1});
        } else {
            prefixUnits_.push_back(index);
        }

        if (ends) {
            closePicture();
            if (nal.type == NalType::EndOfSequence)
                sequence_.endSequence(nal.layerId);
            else
                sequence_.endBitstream();
        } else if (nal.type == NalType::PictureHeader) {
            addPictureHeader(index, unit, bytes);
        } else if (const auto* sei = std::get_if<Sei>(&unit.content)) {
            addSei(index, nal, *sei);
        } else if (roleOf(nal.type) == UnitRole::ParameterSet) {
            addParameterSet(index, nal, unit, bytes);
        }
    }

    void addParameterSet(UnitIndex index, const NalHeader& nal, NalUnit& unit, Bytes bytes) {
        const auto* pps = std::get_if<Pps>(&unit.content);
        const int ppsId = pps != nullptr ? pps->id : 0;
        if (store_.add(nal, unit, bytes)) {
            state_ = nullptr;
            header_.stale = true;
            if (nal.type == NalType::Pps)
                unusedPps_[ppsId] = index;
        } else if (nal.type == NalType::Sps && unit.outcome == ParseOutcome::Parsed) {
            dropRepeatedWarnings(unit.diagnostics);
        }
    }

    /// Only at its first use is the level that a PPS comes under known.
    void checkTiles(const PictureHeader& header, OpenPicture& picture) {
        if (const auto unused = unusedPps_.extract(header.pps->id)) {
            LevelCheck(header.sps->derived.level, picture.diagnostics(), unused.mapped())
                .tiles({header.layout->tileColumns(), header.layout->tileRows()}, header.pps->derived.tilesBit);
        }
    }

    void addPictureHeader(UnitIndex index, NalUnit& unit, Bytes bytes) {
        closePicture();
        if (auto* header = std::get_if<PictureHeader>(&unit.content))
            setHeader({index, std::make_shared<PictureHeader>(std::move(*header)), storeHeader(bytes)});
        else
            excuseStartOfCapture(unit);
    }

    void addSei(UnitIndex index, const NalHeader& nal, const Sei& sei) {
        if (sei.context != *sei_) {
            sei_ = std::make_shared<SeiContext>(sei.context);
            state_ = nullptr;
        }
        removal_.update(sei.removal);
        if (sei.structure)
            structure_ = *sei.structure;
        if (!sei.hash || !picture_ || nal.type != NalType::SuffixSei)
            return;
        if (nal.layerId == picture_->summary().layer)
            picture_->setHash(index, *sei.hash);
        else if (sequence_.hasStarted(nal.layerId))
            picture_->diagnostics().push_back(
                {.message = "A picture hash of another layer follows: a picture may be missing before it",
                 .unit = index});
    }

    void addSlice(UnitIndex index, const SliceHeader& slice, NalUnit& unit, Bytes bytes) {
        if (!slice.pictureHeader) {
            closePicture();
            prefixUnits_.clear();
            excuseStartOfCapture(unit);
            return;
        }
        if (picture_ && picture_->header() != slice.pictureHeader)
            closePicture();
        if (!picture_) {
            auto stored =
                slice.pictureHeaderInSliceHeader ? storeHeader(headerBytes(slice, unit, bytes)) : header_.stored;
            picture_.emplace(sequence_.open(index, slice, std::move(stored), std::exchange(removal_, {})));
            checkTiles(*slice.pictureHeader, *picture_);
            picture_->setStructure(std::exchange(structure_, PictureStructure::Frame));
        }
        prefixUnits_.push_back(index);
        picture_->addUnits(prefixUnits_);
        prefixUnits_.clear();
        if (unit.outcome == ParseOutcome::Parsed) {
            picture_->addSlice(index, slice.pictureHeaderInSliceHeader ? index : header_.index, slice,
                               [this](const ReferenceQuery& query) { return sequence_.find(query); });
        } else {
            picture_->addFailedSlice(slice.nal, unit.outcome, std::move(unit.diagnostics.back()));
            unit.diagnostics.pop_back();
        }
        if (picture_->complete())
            setHeader({});
    }

    /// The start of a slice, with all of the picture header in it.
    static Bytes headerBytes(const SliceHeader& slice, const NalUnit& unit, Bytes bytes) {
        // Emulation prevention adds at most one byte to two. A fault lies after the picture header.
        const std::size_t length = unit.outcome == ParseOutcome::Parsed
                                       ? slice.derived.dataOffset * 3 / 2 + 1
                                       : std::size_t(unit.diagnostics.back().bitOffset / 8) + 16;
        return bytes.first(std::min(length, bytes.size()));
    }

    void excuseStartOfCapture(NalUnit& unit) {
        if (sequence_.pictureCount() == 0)
            start_.excuse(unit);
    }

    void closePicture() {
        if (picture_)
            sequence_.close(*picture_);
        else if (header_.parsed && !header_.hasIgnoredSlice)
            listener_.onDiagnostic({.message = "No slice follows the picture header", .unit = header_.index});
        picture_.reset();
        setHeader({});
        if (store_.endPicture())
            state_ = nullptr;
    }

    IndexListener& listener_;
    ParameterStore store_;
    PictureSequence sequence_;
    HeaderUnit header_;
    std::shared_ptr<const SeiContext> sei_ = std::make_shared<SeiContext>();
    std::shared_ptr<const UnitState> state_; ///< Null when it must be made anew.
    std::optional<OpenPicture> picture_;
    std::vector<UnitIndex> prefixUnits_;                   ///< They belong to the picture of the next slice.
    PictureStructure structure_ = PictureStructure::Frame; ///< Of the next picture.
    RemovalMessages removal_;                              ///< Likewise.
    std::map<int, UnitIndex> unusedPps_;                   ///< By id, the units of those that no picture has used yet.
    CaptureStart start_;
};

} // namespace

std::unique_ptr<Indexer> createIndexer(IndexListener& listener) {
    return std::make_unique<VvcIndexer>(listener);
}

} // namespace codeclens::vvc
