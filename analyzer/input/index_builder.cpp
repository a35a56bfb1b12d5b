#include "analyzer/input/index_builder.h"

#include "analyzer/allocator.h"
#include "decoder/core/huge_pages.h"

#include <fmt/core.h>

#include <numeric>
#include <utility>

namespace codeclens {

namespace {

/// A head has either of these: enough pictures to fill the timeline, or as many bytes as are read in no time.
constexpr std::size_t kHeadPictures = 128;
constexpr std::uint64_t kHeadUnitBytes = std::uint64_t{8} << 20;

/// Puts them in the order of the units, and names the pictures that were not yet complete when they were reported.
void placeDiagnostics(StreamIndex& index) {
    for (Diagnostic& diagnostic : index.diagnostics) {
        if (diagnostic.unit >= index.units.size()) {
            diagnostic.unit = UnitIndex(index.units.size() - 1);
            diagnostic.bitOffset = std::uint64_t{8} * index.units.back().size;
        } else if (!diagnostic.picture) {
            diagnostic.picture = index.units[diagnostic.unit].picture;
        }
    }
    std::ranges::stable_sort(index.diagnostics, {}, &Diagnostic::unit);
}

std::vector<UnitIndex> unitsByOffset(const std::vector<UnitEntry>& units) {
    if (std::ranges::is_sorted(units, {}, &UnitEntry::offset))
        return {};
    std::vector<UnitIndex> order(units.size());
    // Backwards, so that a search finds the first of those with the same offset.
    std::iota(order.rbegin(), order.rend(), 0);
    std::ranges::stable_sort(order, {}, [&](UnitIndex unit) { return units[unit].offset; });
    return order;
}

template <typename T>
void growList(std::vector<T>& list, double growth) {
    if (const auto wanted = std::size_t(growth * double(list.size())); wanted > list.capacity())
        reserveInHugePages(list, wanted);
}

} // namespace

void IndexBuilder::addUnit(const ScannedUnit& unit) {
    if (!guard_.admitsUnit(index_))
        return;
    const UnitIndex number = unitCount();
    if (number == index_.units.capacity())
        makeRoom(unit.offset);
    // The entry comes first, since the unit can complete a picture that lists it.
    index_.units.push_back({.offset = unit.offset, .size = std::uint32_t(unit.bytes.size())});
    index_.units.back().summary = indexer_->addUnit(number, unit.bytes);
    if (unit.clipped)
        report(Severity::Error, number,
               fmt::format("the unit does not end within {} bytes; the rest was skipped", unit.bytes.size()));
    unitBytes_ += unit.bytes.size();
    if (onHead_ && (index_.pictures.size() >= kHeadPictures || unitBytes_ >= kHeadUnitBytes) && settledPictures() > 0)
        std::exchange(onHead_, {})();
}

/// For as much as the rest of the file is likely to bring, since doubling would copy the index again and again.
void IndexBuilder::makeRoom(std::uint64_t offset) {
    constexpr double kMargin = 1.2;
    constexpr double kMostGrowth = 24;
    const double likely = kMargin * double(fileSize_) / double(offset + 1);
    // The last step is to be the longest, as it has the most to copy.
    const double growth = std::clamp(likely > kMostGrowth ? 1.5 * likely / kMostGrowth : likely, 2.0, kMostGrowth);
    growList(index_.units, growth);
    growList(index_.pictures, growth);
    growList(buffers_.pictures, growth);
}

void IndexBuilder::report(Severity severity, UnitIndex unit, std::string message, std::uint64_t bitOffset) {
    onDiagnostic({.severity = severity, .message = std::move(message), .unit = unit, .bitOffset = bitOffset});
}

void IndexBuilder::reportJunk(const AnnexBScanner& scanner, UnitIndex firstUnit) {
    if (scanner.leadingJunk() > 0)
        report(Severity::Warning, firstUnit,
               fmt::format("{} bytes before the first start code were skipped", scanner.leadingJunk()));
}

StreamIndex IndexBuilder::finish(std::optional<ContainerSummary> container) {
    indexer_->finish();
    if (index_.pictures.empty())
        report(Severity::Error, unitCount() - 1, "the stream ends without any picture");
    guard_.explain(index_);
    complete(index_, std::move(buffers_), std::move(container));
    return std::move(index_);
}

StreamIndex IndexBuilder::head(std::optional<ContainerSummary> container) const {
    const PictureIndex pictures = settledPictures();
    const UnitIndex units = index_.pictures[pictures - 1].summary.units.back() + 1;
    StreamIndex head{.units = {index_.units.begin(), index_.units.begin() + units},
                     .pictures = {index_.pictures.begin(), index_.pictures.begin() + pictures}};
    for (UnitEntry& unit : head.units) {
        if (unit.picture >= pictures)
            unit.picture.reset();
    }
    for (const PictureIndex picture : index_.outputOrder) {
        if (picture >= pictures)
            continue;
        head.pictures[picture].outputIndex = std::uint32_t(head.outputOrder.size());
        head.outputOrder.push_back(picture);
    }
    std::ranges::copy_if(index_.diagnostics, std::back_inserter(head.diagnostics), [&](const Diagnostic& diagnostic) {
        return diagnostic.unit < units && diagnostic.picture < pictures;
    });
    complete(head, {{buffers_.pictures.begin(), buffers_.pictures.begin() + pictures}}, std::move(container));
    return head;
}

void IndexBuilder::complete(StreamIndex& index, BufferHistory buffers,
                            std::optional<ContainerSummary> container) const {
    placeDiagnostics(index);
    index.buffers = std::make_shared<const BufferHistory>(std::move(buffers));
    if (container) {
        container->times = pictureTimes(container->format);
        container->times.resize(index.pictures.size());
        container->unitsByOffset = unitsByOffset(index.units);
        index.container = std::make_shared<const ContainerSummary>(std::move(*container));
    }
}

void IndexBuilder::onPicture(PictureSummary picture) {
    std::uint64_t bytes = 0;
    for (const UnitIndex unit : picture.units) {
        index_.units.at(unit).picture = picture.index;
        bytes += index_.units[unit].size;
    }
    index_.pictures.push_back({.summary = std::move(picture), .bytes = bytes});
}

void IndexBuilder::onDiagnostic(Diagnostic diagnostic) {
    if (guard_.admits(diagnostic))
        index_.diagnostics.push_back(std::move(diagnostic));
}

void IndexBuilder::onOutput(PictureIndex picture) {
    index_.pictures.at(picture).outputIndex = std::uint32_t(index_.outputOrder.size());
    index_.outputOrder.push_back(picture);
}

void IndexBuilder::onBuffers(const PictureBuffers& buffers) {
    constexpr std::size_t kPicturesAMegabyte = 1024;
    buffers_.pictures.push_back(buffers);
    if (buffers_.pictures.size() % kPicturesAMegabyte == 0)
        growHeapInHugePages();
}

/// Those before the first that may still be waiting for output.
PictureIndex IndexBuilder::settledPictures() const {
    if (buffers_.pictures.empty())
        return 0;
    PictureIndex settled = buffers_.pictures.back().picture;
    for (const HeldPicture& held : buffers_.pictures.back().held) {
        if (held.waiting && held.picture < settled && !index_.pictures[held.picture].outputIndex)
            settled = held.picture;
    }
    return settled;
}

std::vector<Timestamps> IndexBuilder::pictureTimes(ContainerFormat format) const {
    const auto isCoded = [this](UnitIndex unit) {
        const UnitRole role = index_.units[unit].summary.role;
        return role == UnitRole::Slice || role == UnitRole::PictureHeader;
    };
    std::vector<Timestamps> times(index_.pictures.size());
    auto taken = stamps_.end();
    for (std::size_t i = 0; i < times.size(); ++i) {
        const PictureSummary& picture = index_.pictures[i].summary;
        const auto first = std::ranges::find_if(picture.units, isCoded);
        if (first == picture.units.end())
            continue;
        const auto after = std::ranges::upper_bound(stamps_, *first, {}, &Stamp::firstUnit);
        if (after == stamps_.begin())
            continue;
        // A sample's times hold for all that is in it, but a PES packet's only for the first access unit.
        if (format != ContainerFormat::TransportStream || taken != after - 1)
            times[i] = after[-1].times;
        else if (picture.layer > index_.pictures[i - 1].summary.layer)
            times[i] = times[i - 1];
        taken = after - 1;
    }
    return times;
}

} // namespace codeclens
