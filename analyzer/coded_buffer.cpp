#include "analyzer/coded_buffer.h"

#include <fmt/core.h>

namespace codeclens {

namespace {

/// Streams give their delays at 90 kHz, so a miss by less is only rounding.
constexpr double kDelayResolution = 1.0 / 90'000;
constexpr std::uint64_t kLongStartCode = 4;

/// The start code and the padding before a unit. In a container, a length of the same size stands for them.
std::uint64_t framingBytes(const StreamIndex& index, UnitIndex unit) {
    if (index.container)
        return kLongStartCode;
    if (unit == 0)
        return std::min(index.units[0].offset, kLongStartCode);
    return index.units[unit].offset - index.units[unit - 1].offset - index.units[unit - 1].size;
}

std::uint64_t deliveredBits(const StreamIndex& index, const PictureSummary& picture, bool slicesOnly) {
    std::uint64_t bytes = 0;
    for (const UnitIndex unit : picture.units) {
        const UnitSummary& summary = index.units[unit].summary;
        const bool filler = summary.type->name == "FD_NUT";
        if (summary.layer <= picture.layer && (!slicesOnly || filler || summary.role == UnitRole::Slice))
            bytes += index.units[unit].size + (slicesOnly ? 0 : framingBytes(index, unit));
    }
    return 8 * bytes;
}

std::vector<CodedBufferPassage> timedPictures(const StreamIndex& index) {
    std::vector<CodedBufferPassage> passages;
    for (const PictureBuffers& buffers : index.buffers->pictures) {
        if (const std::optional<Removal>& removal = buffers.removal) {
            const PictureSummary& picture = index.pictures[buffers.picture].summary;
            passages.push_back(
                {buffers.picture, deliveredBits(index, picture, removal->schedule.slicesOnly), *removal});
        }
    }
    return passages;
}

/// Sets the times of passages that the model runs through without a restart.
void schedule(std::span<CodedBufferPassage> run, double origin) {
    double arrived = origin;
    double removed = origin;
    for (CodedBufferPassage& passage : run) {
        const DeliverySchedule& delivery = passage.nominal.schedule;
        passage.arrivalStart =
            delivery.constantRate ? arrived : std::max(arrived, origin + passage.nominal.earliestArrival);
        passage.arrivalEnd = arrived = passage.arrivalStart + double(passage.bits) / double(delivery.bitRate);
        passage.removal = removed =
            std::max({removed, origin + passage.nominal.time, delivery.lowDelay ? arrived : origin});
    }
}

CodedBufferFault faultOf(const CodedBufferPassage& passage) {
    const DeliverySchedule& delivery = passage.nominal.schedule;
    if (passage.arrivalEnd > passage.removal + kDelayResolution)
        return CodedBufferFault::Underflow;
    const bool overflows = passage.fullness > double(delivery.size) + double(delivery.bitRate) * kDelayResolution;
    return overflows ? CodedBufferFault::Overflow : CodedBufferFault::None;
}

Diagnostic warningAbout(const StreamIndex& index, PictureIndex picture, std::string message) {
    const std::vector<UnitIndex>& units = index.pictures[picture].summary.units;
    const auto slice =
        std::ranges::find(units, UnitRole::Slice, [&](UnitIndex unit) { return index.units[unit].summary.role; });
    return {.severity = Severity::Warning,
            .message = std::move(message),
            .unit = slice != units.end() ? *slice : units.front(),
            .picture = picture};
}

} // namespace

std::string_view nameOf(CodedBufferFault fault) {
    constexpr std::array<std::string_view, 3> kNames{"none", "underflow", "overflow"};
    return kNames[std::size_t(fault)];
}

CodedBuffer::CodedBuffer(const StreamIndex& index) : CodedBuffer(timedPictures(index)) {}

CodedBuffer::CodedBuffer(std::vector<CodedBufferPassage> passages) : passages_(std::move(passages)) {
    for (auto first = passages_.begin(); first != passages_.end();) {
        const auto end =
            std::find_if(first + 1, passages_.end(), [](const CodedBufferPassage& p) { return p.nominal.restarts; });
        schedule({first, end}, curve_.empty() ? 0 : curve_.back().time);
        fill({first, end});
        first = end;
    }
}

void CodedBuffer::fill(std::span<CodedBufferPassage> run) {
    double stored = 0; // The pictures that have arrived whole, less those that were removed.
    const auto addCorner = [&](double time, double fullness) {
        if (curve_.empty() || time >= curve_.back().time)
            curve_.push_back({time, fullness});
    };
    auto arriving = run.begin();
    for (CodedBufferPassage& passage : run) {
        double part = 0;
        for (; arriving != run.end() && arriving->arrivalStart < passage.removal; ++arriving) {
            addCorner(arriving->arrivalStart, stored);
            if (arriving->arrivalEnd > passage.removal) {
                part = (passage.removal - arriving->arrivalStart) * double(arriving->nominal.schedule.bitRate);
                break;
            }
            stored += double(arriving->bits);
            addCorner(arriving->arrivalEnd, stored);
        }
        passage.fullness = stored + part;
        passage.fault = faultOf(passage);
        stored -= double(passage.bits);
        addCorner(passage.removal, passage.fullness);
        addCorner(passage.removal, stored + part);
    }
}

const CodedBufferPassage* CodedBuffer::passageOf(PictureIndex picture) const {
    const auto found = std::ranges::lower_bound(passages_, picture, {}, &CodedBufferPassage::picture);
    return found != passages_.end() && found->picture == picture ? &*found : nullptr;
}

std::size_t CodedBuffer::count(CodedBufferFault fault) const {
    return std::size_t(std::ranges::count(passages_, fault, &CodedBufferPassage::fault));
}

std::vector<Diagnostic> bufferDiagnostics(const StreamIndex& index, const CodedBuffer& coded) {
    std::vector<Diagnostic> warnings;
    for (const PictureBuffers& buffers : index.buffers->pictures) {
        const auto warn = [&](std::string message) {
            warnings.push_back(warningAbout(index, buffers.picture, std::move(message)));
        };
        if (int(buffers.held.size()) >= buffers.capacity)
            warn(fmt::format("The decoded picture buffer overflows: it must hold {} pictures, and has room for {}",
                             buffers.held.size() + 1, buffers.capacity));
        const CodedBufferPassage* passage = coded.passageOf(buffers.picture);
        if (passage != nullptr && passage->fault == CodedBufferFault::Underflow)
            warn(fmt::format(
                "The coded buffer underflows: the picture's last bit arrives {:.2f} ms after its removal time",
                1000 * (passage->arrivalEnd - passage->removal)));
        if (passage != nullptr && passage->fault == CodedBufferFault::Overflow)
            warn(fmt::format("The coded buffer overflows: it must hold {:.0f} bits, and has room for {}",
                             passage->fullness, passage->nominal.schedule.size));
    }
    return warnings;
}

} // namespace codeclens
