#include "decoder/core/picture_hash.h"
#include "tests/streams/stream_test.h"
#include "tests/support/bundled_samples.h"
#include "tests/support/damage.h"
#include "tests/support/run_program.h"

namespace codeclens::test {
namespace {

struct Decoded {
    PictureEntry entry;
    Digest samples{};
    bool marked = false;
    bool hasError = false; ///< In its headers or its slice data.
    std::shared_ptr<const PictureEvents> events;

    [[nodiscard]] bool isSamePicture(const Decoded& other) const {
        return entry.summary.layer == other.entry.summary.layer && samples == other.samples;
    }
};

struct DecodedStream {
    std::vector<Decoded> pictures; ///< Those that are decodable.
    std::vector<Digest> output;
    std::vector<Diagnostic> errors;
};

DecodedStream decodeUnits(const std::vector<std::string>& units, const Codec& codec) {
    const ScratchFolder scratch;
    const auto stream =
        Stream::openAs(scratch.write("stream", framed(units)), {.codec = std::string(codec.description().id)});
    DecodedStream result{.output = std::vector<Digest>(stream->index().outputOrder.size())};
    const auto noteErrors = [&](const std::vector<Diagnostic>& diagnostics) {
        std::ranges::copy_if(diagnostics, std::back_inserter(result.errors),
                             [](const Diagnostic& diagnostic) { return diagnostic.severity != Severity::Warning; });
    };
    noteErrors(stream->index().diagnostics);
    Pipeline pipeline(*stream, {.detail = Detail::Blocks, .threads = 1});
    while (const std::optional<InspectedPicture> picture = pipeline.next()) {
        noteErrors(picture->events->diagnostics);
        if (!picture->decoded)
            continue;
        const PictureEntry& entry = stream->index().pictures[picture->index];
        const bool hasError = std::ranges::count(result.errors, picture->index, &Diagnostic::picture) > 0;
        result.pictures.push_back(
            {entry, hashFrame(picture->decoded->frame), picture->decoded->damaged, hasError, picture->events});
        if (entry.outputIndex)
            result.output[*entry.outputIndex] = result.pictures.back().samples;
    }
    return result;
}

std::ptrdiff_t uncoveredSamples(const PictureEvents& events, Size size) {
    std::vector<std::uint8_t> covered(std::size_t(size.area()));
    const View<std::uint8_t> map{covered.data(), size.w};
    for (const BlockRecord& block : events.blocks)
        fillBlock<std::uint8_t>(map.from(block.area.origin()), block.area.size(), 1);
    for (const Rect& area : events.concealed)
        fillBlock<std::uint8_t>(map.from(area.origin()), area.size(), 1);
    return std::ranges::count(covered, 0);
}

/// Each sample is in a block or concealed, and the mark passes from a reference to all that use it.
void expectMarks(const DecodedStream& stream) {
    std::map<PictureIndex, bool> marked;
    for (const Decoded& picture : stream.pictures) {
        const PictureSummary& summary = picture.entry.summary;
        SCOPED_TRACE("picture " + std::to_string(summary.index));
        EXPECT_EQ(uncoveredSamples(*picture.events, summary.format.size), 0);
        const bool inherits = std::ranges::any_of(summary.references, [&](PictureIndex each) { return marked[each]; });
        EXPECT_TRUE(picture.marked || (!inherits && picture.events->concealed.empty()));
        EXPECT_TRUE(!picture.marked || inherits || picture.hasError || !summary.exact) << "marked for no reason";
        marked[summary.index] = picture.marked;
    }
}

class Recovery {
public:
    explicit Recovery(const Stream& stream)
        : stream_(stream), units_(clipOf(stream.path()).units()), clean_(decodeUnits(units_, stream.codec())) {}

    /// A second, sound copy follows the damaged stream, so that there always is a random access point to resume at.
    void check(Damage damage, UnitIndex victim, UnitIndex partner) const {
        SCOPED_TRACE(std::string(nameOf(damage)) + " unit " + std::to_string(victim));
        std::vector<std::string> units = withDamage(units_, damage, victim, partner);
        units.insert(units.end(), units_.begin(), units_.end());
        const DecodedStream damaged = decodeUnits(units, stream_.codec());
        expectIntactBefore(damaged, victim);
        expectResumption(damaged, damage == Damage::Reordered ? partner : victim);
        expectMarks(damaged);
        expectNothingWrongInSilence(damaged);
    }

private:
    void expectIntactBefore(const DecodedStream& damaged, UnitIndex victim) const {
        for (std::size_t i = 0; i < clean_.pictures.size() && clean_.pictures[i].entry.summary.units.back() < victim;
             ++i) {
            ASSERT_LT(i, damaged.pictures.size());
            EXPECT_TRUE(damaged.pictures[i].isSamePicture(clean_.pictures[i])) << "picture " << i;
            EXPECT_FALSE(damaged.pictures[i].marked) << "picture " << i;
        }
        const auto first = std::ranges::min_element(damaged.errors, {}, &Diagnostic::unit);
        if (const auto picture = stream_.index().units[victim].picture; picture && first != damaged.errors.end()) {
            EXPECT_GE(first->unit, stream_.index().pictures[*picture].summary.units.front()) << first->message;
        }
    }

    /// From the next random access point on, but for the pictures that lead it.
    void expectResumption(const DecodedStream& damaged, UnitIndex lastVictim) const {
        const std::size_t count = clean_.pictures.size();
        ASSERT_GE(damaged.pictures.size(), count);
        for (std::size_t i = 0; i < count; ++i) {
            const Decoded& picture = damaged.pictures[damaged.pictures.size() - count + i];
            EXPECT_TRUE(picture.isSamePicture(clean_.pictures[i]) && !picture.marked && !picture.hasError)
                << "picture " << i << " of the sound copy";
        }
        ASSERT_GE(damaged.output.size(), clean_.output.size());
        EXPECT_TRUE(std::ranges::equal(std::span(damaged.output).last(clean_.output.size()), clean_.output));

        const auto access = std::ranges::find_if(clean_.pictures, [&](const Decoded& picture) {
            return picture.entry.summary.randomAccess && picture.entry.summary.units.front() > lastVictim;
        });
        if (stream_.index().units[lastVictim].summary.role == UnitRole::ParameterSet)
            return; // A later picture may need it.
        const auto firstCopy = std::span(damaged.pictures).first(damaged.pictures.size() - count);
        for (auto picture = access; picture != clean_.pictures.end(); ++picture) {
            const auto isBack = [&](const Decoded& each) { return each.isSamePicture(*picture) && !each.marked; };
            EXPECT_TRUE(picture->entry.summary.poc < access->entry.summary.poc ||
                        std::ranges::any_of(firstCopy, isBack))
                << "picture " << picture->entry.summary.index;
        }
    }

    /// Without hashes, a change that still parses cannot be told from what the encoder meant.
    void expectNothingWrongInSilence(const DecodedStream& damaged) const {
        if (unitsWithRole(stream_, UnitRole::Supplemental).size() < clean_.pictures.size())
            return;
        std::vector<Digest> twice = clean_.output;
        twice.insert(twice.end(), clean_.output.begin(), clean_.output.end());
        EXPECT_TRUE(damaged.output == twice || !damaged.errors.empty());
        for (const Decoded& picture : damaged.pictures) {
            const auto same = [&](const Decoded& each) { return each.isSamePicture(picture); };
            EXPECT_TRUE(picture.marked || std::ranges::any_of(clean_.pictures, same))
                << "picture " << picture.entry.summary.index << " is wrong, and not marked";
        }
    }

    const Stream& stream_;
    std::vector<std::string> units_;
    DecodedStream clean_;
};

TEST_P(StreamTest, DamageToAPictureIsReportedMarkedAndLeftBehind) {
    std::vector<UnitIndex> coded = unitsWithRole(*stream, UnitRole::Slice);
    std::ranges::copy(unitsWithRole(*stream, UnitRole::PictureHeader), std::back_inserter(coded));
    std::ranges::sort(coded);
    // The first picture of each layer is spared: without it, a stream is a capture that starts late, which is no
    // damage.
    const StreamIndex& index = stream->index();
    std::erase_if(coded, [&](UnitIndex unit) {
        return index.pictures[*index.units[unit].picture].summary.poc == index.pictures[0].summary.poc;
    });
    const bool large = index.pictures.size() > 10;
    const std::size_t step = std::max<std::size_t>(1, coded.size() / (large ? 1 : 4));
    const Recovery recovery(*stream);
    for (std::size_t i = 0; i < coded.size() && !HasFailure(); i += step)
        for (const Damage damage : kDamages)
            if (damage != Damage::Reordered || i + 1 < coded.size())
                recovery.check(damage, coded[i], coded[std::min(i + 1, coded.size() - 1)]);
}

TEST_P(StreamTest, TheFirstBadBlockAndElementAreNamed) {
    const auto parseFirst = [](const Stream& from) {
        return Pipeline(from, {.end = 1, .stage = Stage::Parsed, .detail = Detail::Bins}).next()->events;
    };
    const std::shared_ptr<const PictureEvents> whole = parseFirst(*stream);
    const SubstreamRecord& substream = *std::ranges::max_element(whole->substreams, {}, &SubstreamRecord::bytes);
    const std::uint32_t firstBad = substream.byteOffset + substream.bytes / 2;
    std::vector<std::string> units = clipOf(stream->path()).units();
    // Enough to reach beyond any raw samples, in which a change breaks nothing.
    for (std::uint32_t byte = firstBad; byte < substream.byteOffset + substream.bytes - 1; ++byte)
        units[substream.unit][byte] ^= 0x5A;
    const ScratchFolder scratch;
    const std::shared_ptr<const PictureEvents> events = parseFirst(*Stream::open(scratch.write("s", framed(units))));

    std::size_t intact = 0;
    for (const SyntaxRecord& record :
         std::span(whole->syntax).subspan(whole->ctus[substream.ctus.begin].syntax.begin)) {
        const SyntaxRecord& now = events->syntax.at(&record - whole->syntax.data());
        // The arithmetic decoder is two bytes ahead.
        if (record.origin != SyntaxOrigin::Structure && record.bitOffset + record.bitSpan >= 8 * (firstBad - 2))
            break;
        ASSERT_TRUE(now.element == record.element && now.value == record.value) << record.element->name;
        ++intact;
    }
    EXPECT_GT(intact, 0U);
    const auto fault = std::ranges::find(events->diagnostics, Severity::Error, &Diagnostic::severity);
    ASSERT_NE(fault, events->diagnostics.end());
    EXPECT_EQ(fault->unit, substream.unit);
    EXPECT_GE(fault->bitOffset, 8 * (firstBad - 2));
    ASSERT_TRUE(fault->area);
    // The tree of that CTU ends with the element at the diagnostic's bit.
    const auto ctu = std::ranges::find_if(events->ctus, [&](const CtuRecord& each) {
        return each.unit == fault->unit && each.area.contains(fault->area->origin());
    });
    ASSERT_NE(ctu, events->ctus.end());
    const SyntaxRecord& last = events->syntax.at(ctu->syntax.end - 1);
    EXPECT_NEAR(double(last.bitOffset + last.bitSpan), double(fault->bitOffset), 16) << fault->message;
}

class DamagedSample : public testing::TestWithParam<std::string> {};

INSTANTIATE_TEST_SUITE_P(Samples, DamagedSample, testing::ValuesIn(bundledSamples()), sampleSuffix);

TEST_P(DamagedSample, EndsWithStatusOneAndNamesThePlace) {
    const std::vector<UnitIndex> slices = unitsWithRole(*Stream::open(GetParam()), UnitRole::Slice);
    const std::size_t victim = slices.size() / 8;
    const std::vector<std::string> units = clipOf(GetParam()).units();
    const ScratchFolder scratch;
    for (const Damage damage : kDamages) {
        const std::string path =
            scratch.write("s", framed(withDamage(units, damage, slices[victim], slices[victim + 1])));
        const Outcome outcome = runProgram({CODECLENS_CLI, "decode", path});
        EXPECT_EQ(outcome.status, 1) << nameOf(damage);
        EXPECT_THAT(outcome.err, testing::ContainsRegex("error: picture [0-9]+, unit [0-9]+, byte [0-9]+"))
            << nameOf(damage);
    }
}

} // namespace
} // namespace codeclens::test
