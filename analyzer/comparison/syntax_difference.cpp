#include "analyzer/comparison/syntax_difference.h"

#include "analyzer/naming.h"
#include "analyzer/picture_job.h"

#include <fmt/core.h>

#include <unordered_set>
#include <utility>

namespace codeclens::comparison {

namespace {

using ByteString = std::vector<std::uint8_t>;

bool isRead(const SyntaxRecord& record) {
    return record.origin == SyntaxOrigin::Parsed || record.origin == SyntaxOrigin::Bytes;
}

bool sameElement(const SyntaxRecord& a, const SyntaxRecord& b) {
    return (a.element == b.element || a.element->name == b.element->name) && a.subscripts == b.subscripts;
}

/// Without the zeros that can pad it up to the next start code.
ByteString contentOf(const Stream& stream, UnitIndex unit) {
    ByteString bytes = stream.readUnit(unit);
    while (!bytes.empty() && bytes.back() == 0)
        bytes.pop_back();
    return bytes;
}

/// Moves a place to one byte of a payload.
void pointAtByte(SyntaxPlace& place, const ByteString& payload, std::size_t at) {
    constexpr std::size_t kBefore = 16;
    constexpr std::size_t kAfter = 24;
    place.bitOffset += 8 * at;
    place.value = at < payload.size() ? std::optional<std::int64_t>(payload[at]) : std::nullopt;
    const auto printable = [&](std::size_t i) { return payload[i] >= ' ' && payload[i] <= '~'; };
    std::size_t first = at;
    std::size_t end = at;
    while (first > 0 && at - first < kBefore && printable(first - 1))
        --first;
    while (end < payload.size() && end - at < kAfter && printable(end))
        ++end;
    // Any bytes have a few printable ones in a row.
    if (end - first >= kBefore / 2)
        place.text = '"' + std::string(payload.begin() + first, payload.begin() + end) + '"';
}

std::optional<SyntaxDifference> firstDifferingByte(SyntaxDifference places, const ByteString& a, const ByteString& b) {
    if (a == b)
        return std::nullopt;
    const auto at = std::size_t(std::ranges::mismatch(a, b).in1 - a.begin());
    pointAtByte(places.a, a, at);
    pointAtByte(places.b, b, at);
    return places;
}

/// Walks the elements that were read: those of a unit's headers, or of a picture's slice data.
class ElementWalk {
public:
    ElementWalk(const Stream& stream, UnitIndex unit, std::span<const SyntaxRecord> headers)
        : stream_(stream), unit_(unit), records_(headers) {
        skipUnread();
    }

    /// Of all slices, or of one.
    ElementWalk(const Stream& stream, const InspectedPicture& picture, std::optional<UnitIndex> slice = {})
        : stream_(stream), unit_(slice.value_or(stream.index().pictures[picture.index].summary.units.back())),
          events_(picture.events.get()) {
        for (const CtuRecord& ctu : events_->ctus) {
            if (slice && ctu.unit != slice)
                continue;
            at_ = records_.empty() ? ctu.syntax.begin : at_;
            records_ = std::span(events_->syntax).first(ctu.syntax.end);
            unit_ = ctu.unit;
        }
        skipUnread();
    }

    [[nodiscard]] bool done() const { return at_ >= records_.size(); }
    [[nodiscard]] const SyntaxRecord& record() const { return records_[at_]; }
    void advance() {
        ++at_;
        skipUnread();
    }

    [[nodiscard]] SyntaxPlace place() const {
        SyntaxPlace result{.unit = unit_, .inSliceData = events_ != nullptr, .name = "end of data"};
        if (done()) {
            result.bitOffset = records_.empty() ? 0 : records_.back().bitOffset + records_.back().bitSpan;
        } else {
            result.bitOffset = record().bitOffset;
            result.record = at_;
            result.name = nameOf(record());
            result.value = record().value;
            result.text = valueNameOf(record());
            if (events_)
                locateInPicture(result);
        }
        result.picture = stream_.index().units[result.unit].picture;
        return result;
    }

    /// Eight bits a byte, wherever it begins.
    [[nodiscard]] ByteString payload() {
        if (const UnitIndex unit = events_ ? ctu().unit : unit_; std::exchange(bytesUnit_, unit) != unit)
            bytes_ = stream_.readUnit(unit);
        ByteString result((record().bitSpan + 7) / 8);
        for (std::size_t i = 0; i < record().bitSpan; ++i) {
            const std::size_t bit = record().bitOffset + i;
            if (bit / 8 < bytes_.size())
                result[i / 8] |= (bytes_[bit / 8] >> (7 - bit % 8) & 1) << (7 - i % 8);
        }
        return result;
    }

private:
    void skipUnread() {
        while (!done() && !isRead(record()))
            ++at_;
    }

    [[nodiscard]] const CtuRecord& ctu() const {
        return *std::ranges::partition_point(events_->ctus, [&](const CtuRecord& c) { return c.syntax.end <= at_; });
    }

    void locateInPicture(SyntaxPlace& result) const {
        const CtuRecord& owner = ctu();
        const std::span blocks = owner.blocks.of(events_->blocks);
        const std::span splits = owner.splits.of(events_->splits);
        result.unit = owner.unit;
        for (RecordIndex node = at_; node != kNoRecord && !result.block; node = records_[node].parent) {
            if (const auto block = std::ranges::find(blocks, node, &BlockRecord::syntax); block != blocks.end())
                result.block = block->area;
            else if (const auto split = std::ranges::find(splits, node, &SplitRecord::syntax); split != splits.end())
                result.block = split->area;
        }
        result.block = result.block.value_or(owner.area);
    }

    const Stream& stream_;
    UnitIndex unit_; ///< In which the walk ends.
    const PictureEvents* events_ = nullptr;
    std::span<const SyntaxRecord> records_;
    RecordIndex at_ = 0;
    std::optional<UnitIndex> bytesUnit_;
    ByteString bytes_;
};

std::optional<SyntaxDifference> firstDifference(ElementWalk a, ElementWalk b) {
    for (; !a.done() && !b.done() && sameElement(a.record(), b.record()); a.advance(), b.advance()) {
        if (a.record().origin == SyntaxOrigin::Bytes) {
            if (auto found = firstDifferingByte({a.place(), b.place()}, a.payload(), b.payload()))
                return found;
        } else if (a.record().value != b.record().value) {
            break;
        }
    }
    return a.done() && b.done() ? std::nullopt : std::optional(SyntaxDifference{a.place(), b.place()});
}

/// Walks a stream's units.
class UnitWalk {
public:
    explicit UnitWalk(const Stream& stream) : stream_(stream) {}

    [[nodiscard]] UnitIndex unit() const { return unit_; }
    [[nodiscard]] bool done() const { return unit_ >= stream_.index().units.size(); }
    [[nodiscard]] const Term* type() const { return done() ? nullptr : entry().summary.type; }
    [[nodiscard]] ByteString content() const { return contentOf(stream_, unit_); }
    void advance() { ++unit_; }

    /// Multiplexers add and drop delimiters, and copy or move parameter sets and the messages that come with them.
    [[nodiscard]] bool couldBePackaging(UnitWalk& other) const {
        if (done())
            return false;
        return entry().summary.role == UnitRole::Other || (isMovable(entry()) && other.hasMovable(content()));
    }

    [[nodiscard]] ElementWalk headers() {
        headers_ = stream_.headerSyntax(unit_);
        return {stream_, unit_, headers_};
    }

    [[nodiscard]] bool hasSliceData() const { return entry().summary.role == UnitRole::Slice && entry().picture; }
    [[nodiscard]] ElementWalk sliceData() {
        PictureJob job(stream_, *entry().picture, Detail::Bins);
        job.parse();
        picture_ = job.takeResult();
        return {stream_, picture_, unit_};
    }

    [[nodiscard]] SyntaxPlace unparsed() const {
        return {.picture = entry().picture, .unit = unit_, .name = "unparsed data"};
    }

    /// For a unit that has no counterpart to be read against.
    [[nodiscard]] SyntaxPlace start() const {
        if (!done())
            return {.picture = entry().picture, .unit = unit_, .name = "start of unit"};
        const UnitEntry& last = stream_.index().units.back();
        return {.unit = unit_ - 1, .bitOffset = 8 * std::uint64_t(last.size), .name = "end of stream"};
    }

private:
    [[nodiscard]] const UnitEntry& entry() const { return stream_.index().units[unit_]; }

    static bool isMovable(const UnitEntry& unit) {
        return unit.summary.role == UnitRole::ParameterSet || unit.summary.role == UnitRole::Supplemental;
    }

    bool hasMovable(const ByteString& bytes) {
        const auto hashOf = [](const ByteString& b) { return std::hash<std::string>()({b.begin(), b.end()}); };
        if (!movables_) {
            movables_.emplace();
            for (UnitIndex i = 0; i < stream_.index().units.size(); ++i)
                if (isMovable(stream_.index().units[i]))
                    movables_->insert(hashOf(contentOf(stream_, i)));
        }
        return movables_->contains(hashOf(bytes));
    }

    const Stream& stream_;
    UnitIndex unit_ = 0;
    std::optional<std::unordered_set<std::size_t>> movables_;
    // What the element walks point into.
    std::vector<SyntaxRecord> headers_;
    InspectedPicture picture_;
};

/// The units are known to differ.
SyntaxDifference differenceBetween(UnitWalk& a, UnitWalk& b) {
    if (a.done() || b.done())
        return {a.start(), b.start()};
    std::optional<SyntaxDifference> found = firstDifference(a.headers(), b.headers());
    if (!found && a.hasSliceData() && b.hasSliceData())
        found = firstDifference(a.sliceData(), b.sliceData());
    return found ? *found : *firstDifferingByte({a.unparsed(), b.unparsed()}, a.content(), b.content());
}

} // namespace

std::string describe(const SyntaxPlace& place) {
    return place.name + (place.value ? fmt::format(" = {}", *place.value) : "") +
           (place.text.empty() ? "" : " (" + place.text + ')');
}

std::optional<SyntaxDifference> firstSyntaxDifference(const Stream& a, const Stream& b, const Task& task) {
    UnitWalk walkA(a);
    UnitWalk walkB(b);
    if (&a.codec() != &b.codec())
        return SyntaxDifference{walkA.start(), walkB.start()};
    const bool packaged = a.index().container || b.index().container;
    while (!walkA.done() || !walkB.done()) {
        task.advance(walkA.unit(), a.index().units.size());
        if (!walkA.done() && !walkB.done() && walkA.content() == walkB.content()) {
            walkA.advance();
            walkB.advance();
            continue;
        }
        const bool skipA = packaged && walkA.couldBePackaging(walkB);
        const bool skipB = packaged && walkB.couldBePackaging(walkA);
        // Two units of one type are each other's counterparts, unless both can be explained away.
        if (walkA.type() == walkB.type() ? !(skipA && skipB) : !(skipA || skipB))
            return differenceBetween(walkA, walkB);
        (skipA ? walkA : walkB).advance();
    }
    return std::nullopt;
}

std::optional<SyntaxDifference> firstSliceDataDifference(const Stream& a, const InspectedPicture& pictureA,
                                                         const Stream& b, const InspectedPicture& pictureB) {
    return firstDifference({a, pictureA}, {b, pictureB});
}

bool readAlike(std::span<const SyntaxRecord> a, std::span<const SyntaxRecord> b) {
    auto x = a.begin();
    auto y = b.begin();
    for (;; ++x, ++y) {
        x = std::find_if(x, a.end(), isRead);
        y = std::find_if(y, b.end(), isRead);
        if (x == a.end() || y == b.end())
            return x == a.end() && y == b.end();
        if (!sameElement(*x, *y) || x->value != y->value)
            return false;
    }
}

} // namespace codeclens::comparison
