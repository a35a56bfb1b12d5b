#include "decoder/avs3/sequence/indexer.h"

#include "decoder/avs3/headers/patch_grid.h"
#include "decoder/avs3/sequence/picture_buffer.h"
#include "decoder/core/headers/parameter_table.h"

#include <fmt/core.h>

#include <utility>

namespace codeclens::avs3 {

namespace {

/// Groups units into pictures, and keeps what is needed to parse each again.
class Avs3Indexer final : public Indexer {
public:
    explicit Avs3Indexer(IndexListener& listener) : listener_(listener), buffer_(listener) {}

    UnitSummary addUnit(UnitIndex index, Bytes bytes) override {
        const UnitType type = unitTypeOf(bytes);
        const UnitRole role = roleOf(type);
        const bool endsSequence = type == UnitType::SequenceEnd || type == UnitType::VideoEdit;
        if (role == UnitRole::PictureHeader || role == UnitRole::ParameterSet || endsSequence)
            closePicture(type == UnitType::SequenceEnd ? std::optional(index) : std::nullopt);
        UnitSummary summary{.type = &termOf(type), .role = role, .state = active_};

        constexpr std::size_t kLongestPatchHeader = 8;
        Unit unit = parseUnit(
            payloadOf(type == UnitType::Patch ? bytes.first(std::min(bytes.size(), kLongestPatchHeader)) : bytes),
            *active_);
        if (type != UnitType::SequenceEnd)
            (picture_ ? picture_->summary.units : leadingUnits_).push_back(index);
        if (type == UnitType::SequenceHeader && !sequenceHeaders_.isNew({}, bytes))
            dropRepeatedWarnings(unit.diagnostics);
        std::visit([&](auto& content) { add(index, type, content); }, unit.content);
        if (endsSequence)
            buffer_.endSequence();

        for (Diagnostic& diagnostic : unit.diagnostics) {
            diagnostic.unit = index;
            report(std::move(diagnostic));
        }
        if (picture_)
            summary.temporalId = picture_->summary.temporalId;
        return summary;
    }

    void finish() override {
        closePicture({});
        buffer_.endSequence();
        if (pictureCount_ == 0 && firstSkipped_)
            report({.message = "No picture can be decoded: the stream has no sound sequence header",
                    .unit = *firstSkipped_});
    }

private:
    struct OpenPicture {
        PictureSummary summary;
        std::shared_ptr<PicturePlan> plan;
        UnitIndex headerUnit = 0;
        std::vector<bool> hasPatch;
        std::vector<Diagnostic> diagnostics;
    };

    void report(Diagnostic diagnostic) {
        if (picture_)
            picture_->diagnostics.push_back(std::move(diagnostic));
        else
            listener_.onDiagnostic(std::move(diagnostic));
    }

    void activate(std::shared_ptr<const SequenceHeader> sequence, std::shared_ptr<const PictureHeader> picture) {
        auto active = std::make_shared<ActiveHeaders>();
        active->sequence = std::move(sequence);
        active->picture = std::move(picture);
        active_ = std::move(active);
    }

    void add(UnitIndex index, UnitType type, std::monostate /*nothing*/) {
        const bool ofPicture = type == UnitType::Patch || roleOf(type) == UnitRole::PictureHeader;
        if (!ofPicture || picture_)
            return;
        leadingUnits_.clear();
        if (active_->sequence && type == UnitType::Patch) {
            report({.message = "The patch has no picture header", .unit = index});
        } else if (!active_->sequence && !firstSkipped_) {
            // A capture can start anywhere, so this is not damage.
            firstSkipped_ = index;
            report({Severity::Warning, "Pictures are skipped up to the first sequence header", index});
        }
    }

    void add(UnitIndex /*index*/, UnitType /*type*/, SequenceHeader& header) {
        sequence_ = std::make_shared<SequenceSummary>(summarise(header));
        activate(std::make_shared<SequenceHeader>(std::move(header)), nullptr);
        afterSequenceHeader_ = true;
    }

    void add(UnitIndex /*index*/, UnitType /*type*/, const ColourDescription& colour) {
        if (!sequence_ || picture_)
            return;
        auto described = std::make_shared<SequenceSummary>(*sequence_);
        described->colour = colour;
        sequence_ = std::move(described);
    }

    void add(UnitIndex index, UnitType /*type*/, const Digest& signature) {
        if (!picture_)
            return;
        PicturePlan& plan = *picture_->plan;
        if (!plan.signature) {
            plan.signature = signature;
            plan.signatureUnit = index;
        } else if (signature != plan.signature) {
            report({.message = "A second, different signature follows: a picture may be missing before it",
                    .unit = index});
        }
    }

    void add(UnitIndex index, UnitType type, PictureHeader& parsed) {
        activate(active_->sequence, std::make_shared<PictureHeader>(std::move(parsed)));
        const SequenceHeader& sequence = *active_->sequence;
        const PictureHeader& header = *active_->picture;
        picture_ = OpenPicture{.summary = {.index = pictureCount_++,
                                           .type = header.type,
                                           .unitType = &termOf(type),
                                           .temporalId = std::uint8_t(header.temporalId),
                                           .qp = std::int8_t(header.qp),
                                           .randomAccess = header.type == PictureType::I && afterSequenceHeader_,
                                           .decodable = header.unsupported.empty(),
                                           .format = sequence.format,
                                           .outputWindow = {0, 0, sequence.displaySize.w, sequence.displaySize.h},
                                           .sequence = sequence_,
                                           .units = std::exchange(leadingUnits_, {})},
                               .plan = std::make_shared<PicturePlan>(),
                               .headerUnit = index,
                               .hasPatch = std::vector<bool>(PatchGrid(sequence).patchCount())};
        afterSequenceHeader_ = false;
        picture_->plan->sequence = active_->sequence;
        picture_->plan->picture = active_->picture;
        checkDecodeOrder(index, header);
        std::vector<std::string> missing = buffer_.begin(picture_->summary, *picture_->plan);
        if (!picture_->summary.decodable) {
            report({Severity::Unsupported, fmt::format("{} is not supported", header.unsupported), index});
        } else if (picture_->summary.exact) {
            for (std::string& message : missing)
                report({.message = std::move(message),
                        .unit = index,
                        .bitOffset = header.referencesBit,
                        .area = PatchGrid(sequence).ctuArea(0)});
        } else if (previousWasExact_) {
            report({Severity::Warning,
                    "The stream starts in the middle of a group of pictures: from here on, pictures that predict from "
                    "before its start are not output",
                    index});
        }
        previousWasExact_ = picture_->summary.exact;
    }

    /// Streams may be joined at a random access point, and temporal layers may be dropped.
    void checkDecodeOrder(UnitIndex index, const PictureHeader& header) {
        const std::optional<int> last = buffer_.lastDecodeOrderIndex();
        if (!last || picture_->summary.randomAccess)
            return;
        const int step = (header.decodeOrderIndex - *last) & 255;
        if (step == 0 || (step > 1 && !active_->sequence->temporalIds))
            report({.message =
                        fmt::format("decode_order_index goes from {} to {}: pictures are lost, repeated or reordered",
                                    *last, header.decodeOrderIndex),
                    .unit = index});
    }

    void add(UnitIndex index, UnitType /*type*/, const PatchHeader& header) {
        if (!picture_ || !picture_->summary.decodable)
            return;
        std::vector<bool>& hasPatch = picture_->hasPatch;
        if (header.index >= int(hasPatch.size())) {
            report(
                {.message = fmt::format("Patch {} lies outside a picture of {} patches", header.index, hasPatch.size()),
                 .unit = index});
        } else if (hasPatch[header.index]) {
            report({.message = fmt::format("Patch {} comes twice: a picture header may be missing", header.index),
                    .unit = index});
        } else {
            hasPatch[header.index] = true;
            picture_->plan->patches.push_back(index);
        }
    }

    void closePicture(std::optional<UnitIndex> lastUnit) {
        if (!picture_)
            return;
        OpenPicture picture = std::move(*picture_);
        picture_.reset();
        activate(active_->sequence, nullptr);
        if (lastUnit)
            picture.summary.units.push_back(*lastUnit);
        const std::size_t absent = picture.hasPatch.size() - picture.plan->patches.size();
        if (absent > 0 && picture.summary.decodable) {
            picture.diagnostics.push_back(
                {.message = fmt::format("{} of the picture's {} patches are missing", absent, picture.hasPatch.size()),
                 .unit = picture.headerUnit});
        }
        for (Diagnostic& diagnostic : picture.diagnostics) {
            diagnostic.picture = picture.summary.index;
            listener_.onDiagnostic(std::move(diagnostic));
        }
        picture.summary.state = picture.plan;
        listener_.onPicture(picture.summary);
        buffer_.finish(picture.summary, *picture.plan);
    }

    IndexListener& listener_;
    PictureBuffer buffer_;
    std::shared_ptr<const ActiveHeaders> active_ = std::make_shared<ActiveHeaders>();
    std::shared_ptr<const SequenceSummary> sequence_;
    std::optional<OpenPicture> picture_;
    std::vector<UnitIndex> leadingUnits_; ///< They belong to the next picture.
    PayloadMemory sequenceHeaders_;
    PictureIndex pictureCount_ = 0;
    bool afterSequenceHeader_ = false;
    bool previousWasExact_ = true;
    std::optional<UnitIndex> firstSkipped_;
};

} // namespace

// AVS2 has the same start codes and profile numbers, and only the sequence header's layout tells the two apart.
// Without a sound one, it is the end code after each patch that no other codec has.
bool recognises(std::span<const Bytes> units) {
    int endedPatches = 0;
    UnitType previous = UnitType::Reserved;
    for (const Bytes bytes : units) {
        const UnitType type = unitTypeOf(bytes);
        if (type == UnitType::SequenceHeader &&
            std::holds_alternative<SequenceHeader>(parseUnit(payloadOf(bytes), {}).content))
            return true;
        endedPatches += previous == UnitType::Patch && type == UnitType::PatchEnd && bytes.size() == 1 ? 1 : 0;
        previous = type;
    }
    return endedPatches > 0 && 8 * std::size_t(endedPatches) >= units.size();
}

std::unique_ptr<Indexer> createIndexer(IndexListener& listener) {
    return std::make_unique<Avs3Indexer>(listener);
}

std::vector<SyntaxRecord> traceUnit(const UnitData& unit) {
    std::vector<SyntaxRecord> trace;
    const ActiveHeaders none;
    std::ignore =
        parseUnit(payloadOf(unit.bytes), unit.state ? static_cast<const ActiveHeaders&>(*unit.state) : none, &trace);
    return trace;
}

} // namespace codeclens::avs3
