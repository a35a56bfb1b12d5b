#include "analyzer/statistics.h"

#include "analyzer/naming.h"
#include "analyzer/pipeline.h"
#include "decoder/core/element_costs.h"

#include <fmt/core.h>

#include <bit>
#include <map>
#include <unordered_map>

namespace codeclens {

namespace {

struct Sum {
    std::uint64_t count = 0;
    double bits = 0;
    std::uint64_t area = 0;

    void operator+=(const Sum& other) {
        count += other.count;
        bits += other.bits;
        area += other.area;
    }
};

/// Keys with the same name become one row.
template <typename Sums, typename Namer>
std::vector<Tally> talliesOf(const Sums& sums, const Namer& nameOfKey) {
    std::map<std::string, Sum> byName;
    for (const auto& [key, sum] : sums)
        byName[std::string(nameOfKey(key))] += sum;
    std::vector<Tally> tallies;
    tallies.reserve(byName.size());
    for (const auto& [name, sum] : byName)
        tallies.push_back({name, sum.count, sum.bits, sum.area});
    std::stable_sort(tallies.begin(), tallies.end(), [](const Tally& a, const Tally& b) { return a.bits > b.bits; });
    return tallies;
}

class Accumulator {
public:
    explicit Accumulator(const Stream& stream) : stream_(stream) {}

    void addHeaders(UnitIndex unit) { addSyntax(stream_.headerSyntax(unit)); }

    void addPicture(PictureIndex picture, const PictureEvents& events) {
        ++result_.pictures;
        for (const UnitIndex unit : stream_.index().pictures.at(picture).summary.units)
            addHeaders(unit);
        addSyntax(events.syntax);
        if (events.elementCosts)
            for (const ElementCosts::Sum& sum : events.elementCosts->sums())
                elements_[sum.element] += {.count = sum.count, .bits = sum.bits};
        for (const BlockRecord& block : events.blocks)
            addBlock(block);
        result_.diagnostics.insert(result_.diagnostics.end(), events.diagnostics.begin(), events.diagnostics.end());
    }

    Statistics finish() {
        const std::span<const Term> tools = stream_.codec().description().tools;
        result_.elements = talliesOf(elements_, [](const Element* element) { return element->name; });
        result_.modes = talliesOf(modes_, [](const Mode& mode) { return mode.second ? "skip" : nameOf(mode.first); });
        result_.blockSizes = talliesOf(sizes_, [](const auto& s) { return fmt::format("{}x{}", s.first, s.second); });
        result_.tools = talliesOf(tools_, [tools](int tool) { return tools[tool].name; });
        return std::move(result_);
    }

private:
    /// With whether it is a skipped inter block.
    using Mode = std::pair<PredictionMode, bool>;

    void addSyntax(std::span<const SyntaxRecord> records) {
        for (const SyntaxRecord& record : records)
            if (record.origin == SyntaxOrigin::Parsed || record.origin == SyntaxOrigin::Bytes)
                elements_[record.element] += {.count = 1, .bits = record.bits};
    }

    void addBlock(const BlockRecord& block) {
        const Sum sum{1, block.bits, block.channels == Channels::ChromaOnly ? 0 : std::uint64_t(block.area.area())};
        modes_[{block.mode, block.mode == PredictionMode::Inter && block.skip}] += sum;
        sizes_[{block.area.w, block.area.h}] += sum;
        for (std::uint64_t tools = block.tools; tools != 0; tools &= tools - 1)
            tools_[std::countr_zero(tools)] += sum;
    }

    const Stream& stream_;
    Statistics result_;
    std::unordered_map<const Element*, Sum> elements_;
    std::map<Mode, Sum> modes_;
    std::map<std::pair<int, int>, Sum> sizes_;
    std::map<int, Sum> tools_;
};

} // namespace

Statistics pictureStatistics(const Stream& stream, PictureIndex picture, const PictureEvents& events) {
    Accumulator accumulator(stream);
    accumulator.addPicture(picture, events);
    return accumulator.finish();
}

Statistics streamStatistics(const Stream& stream, const Task& task) {
    Accumulator accumulator(stream);
    Pipeline pipeline(stream, {.stage = Stage::Parsed, .detail = Detail::Blocks, .elementCosts = true}, task);
    while (const std::optional<InspectedPicture> picture = pipeline.next())
        accumulator.addPicture(picture->index, *picture->events);

    const std::vector<UnitEntry>& units = stream.index().units;
    for (UnitIndex unit = 0; unit < units.size(); ++unit)
        if (!units[unit].picture)
            accumulator.addHeaders(unit);
    return accumulator.finish();
}

} // namespace codeclens
