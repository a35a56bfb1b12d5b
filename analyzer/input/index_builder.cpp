#include "analyzer/input/index_builder.h"

#include <fmt/core.h>

#include <numeric>

namespace codeclens {

void IndexBuilder::addUnit(const ScannedUnit& unit) {
    const UnitIndex number = unitCount();
    if (number == index_.units.capacity())
        makeRoom(unit.offset);
    // The entry comes first, since the unit can complete a picture that lists it.
    index_.units.push_back({.offset = unit.offset, .size = std::uint32_t(unit.bytes.size())});
    index_.units.back().summary = indexer_->addUnit(number, unit.bytes);
    if (unit.clipped)
        report(Severity::Error, number,
               fmt::format("the unit does not end within {} bytes; the rest was skipped", unit.bytes.size()));
}

/// For as much as the rest of the file is likely to bring, since doubling would copy the index again and again.
void IndexBuilder::makeRoom(std::uint64_t offset) {
    constexpr double kMargin = 1.2;
    constexpr double kMostGrowth = 16;
    const double growth = std::clamp(kMargin * double(fileSize_) / double(offset + 1), 2.0, kMostGrowth);
    const auto grow = [growth](auto& list) { list.reserve(std::size_t(growth * double(list.size()))); };
    grow(index_.units);
    grow(index_.pictures);
    grow(buffers_.pictures);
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
    placeDiagnostics();
    index_.buffers = std::make_shared<const BufferHistory>(std::move(buffers_));
    if (container) {
        container->times = pictureTimes(container->format);
        container->unitsByOffset = unitsByOffset();
        index_.container = std::make_shared<const ContainerSummary>(std::move(*container));
    }
    return std::move(index_);
}

void IndexBuilder::onPicture(PictureSummary picture) {
    std::uint64_t bytes = 0;
    for (const UnitIndex unit : picture.units) {
        index_.units.at(unit).picture = picture.index;
        bytes += index_.units[unit].size;
    }
    index_.pictures.push_back({.summary = std::move(picture), .bytes = bytes});
}

void IndexBuilder::onOutput(PictureIndex picture) {
    index_.pictures.at(picture).outputIndex = std::uint32_t(index_.outputOrder.size());
    index_.outputOrder.push_back(picture);
}

/// Puts them in the order of the units, and names the pictures that were not yet complete when they were reported.
void IndexBuilder::placeDiagnostics() {
    for (Diagnostic& diagnostic : index_.diagnostics) {
        if (diagnostic.unit >= unitCount()) {
            diagnostic.unit = unitCount() - 1;
            diagnostic.bitOffset = std::uint64_t{8} * index_.units.back().size;
        } else if (!diagnostic.picture) {
            diagnostic.picture = index_.units[diagnostic.unit].picture;
        }
    }
    std::ranges::stable_sort(index_.diagnostics, {}, &Diagnostic::unit);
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

std::vector<UnitIndex> IndexBuilder::unitsByOffset() const {
    if (std::ranges::is_sorted(index_.units, {}, &UnitEntry::offset))
        return {};
    std::vector<UnitIndex> order(index_.units.size());
    // Backwards, so that a search finds the first of those with the same offset.
    std::iota(order.rbegin(), order.rend(), 0);
    std::ranges::stable_sort(order, {}, [this](UnitIndex unit) { return index_.units[unit].offset; });
    return order;
}

} // namespace codeclens
