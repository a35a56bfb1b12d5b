#include "decoder/avs3/avs3_codec.h"
#include "tests/unit/decoder/avs3/decoded_stream.h"

#include <gmock/gmock.h>

#include <random>

namespace codeclens::avs3::test {
namespace {

struct Known {
    std::string name;
    std::string md5; ///< Of HPM 15.0's output.

    [[nodiscard]] ByteVector bytes() const {
        return readFile((name == "demo" ? "resources/samples/" : "tests/streams/avs3/") + name + ".avs3");
    }
    // NOLINTNEXTLINE(readability-identifier-naming): GoogleTest's name
    friend void PrintTo(const Known& stream, std::ostream* out) { *out << stream.name; }
};

class Avs3Stream : public testing::TestWithParam<Known> {};

INSTANTIATE_TEST_SUITE_P(Own, Avs3Stream,
                         testing::Values(Known{"demo", "c0a10c4ba26d5aa75a58ee40c66af50c"},
                                         Known{"high_awp_only_ra", "e2e6ce0d3d67b456bd3130604497ac56"},
                                         Known{"high_lowdelay_p", "d5471ccc8ae83880f29bb23b9be4dafb"},
                                         Known{"high_screen_ibc", "5e153ac5537ee457e8b591d4aa23ab2a"},
                                         Known{"high_screen_strings", "e07c45fa97d8fc4edf06afaf61bd055c"},
                                         Known{"main10_weighted_quant", "a10572be1e883bfe5c1abf0e14dc23f1"},
                                         Known{"high_ctu64", "e2cd799183a4270441b38ebaf07a54fc"},
                                         Known{"high_ctu32_patches", "ffb7b5b4cd5564db44edac2813a372c6"},
                                         Known{"high_pcm", "a4fe16f179867b61a99c34ea28eeacbb"},
                                         Known{"high_block_qp", "024f5989778aaa2315a712a975126f1b"},
                                         Known{"high_weights", "09251daf536b9e5cc8efdaa3b4b36983"},
                                         Known{"high8_screen_patches", "346b8a3ec87a9a3a7e217f0da5a7b219"},
                                         Known{"high_strings_ctu32", "44c24ed9b166554a46681804163e0559"},
                                         Known{"high_strings_ctu128", "84fa2fe3b4bd602884fed05defd52047"},
                                         Known{"main10_ctu32_patches", "75f3a48adfcecd08c23ed129fb778475"}),
                         [](const auto& row) { return row.param.name; });

TEST_P(Avs3Stream, DecodesAsTheReferenceDecoderDoesAtEachDetail) {
    for (const Detail detail : {Detail::None, Detail::Blocks, Detail::Bins}) {
        const DecodedStream stream(GetParam().bytes(), detail);
        EXPECT_THAT(stream.messages(Severity::Error), testing::IsEmpty());
        EXPECT_EQ(stream.md5(), GetParam().md5);
    }
}

TEST_P(Avs3Stream, TheProbabilityModelReplaysEveryBin) {
    const ProbabilityModel& model = *codec().description().probabilityModel;
    for (const auto& [summary, events, decoded] : DecodedStream(GetParam().bytes(), Detail::Bins).pictures) {
        ASSERT_EQ(events.contextSyncs.size(), events.substreams.size());
        for (std::size_t patch = 0; patch < events.substreams.size(); ++patch) {
            std::vector<ContextState> states = model.initialStates(events.contextSyncs[patch].seed);
            const auto ctus = events.substreams[patch].ctus.of(events.ctus);
            for (const BinRecord& bin : RecordRange{ctus.front().bins.begin, ctus.back().bins.end}.of(events.bins)) {
                if (bin.coding != BinCoding::Context)
                    continue;
                const bool joint = bin.partner != kNoContext;
                ASSERT_EQ(bin.p1, joint ? model.jointP1(states[bin.context], states[bin.partner])
                                        : model.p1(states[bin.context]));
                states[bin.context] = model.updated(bin.context, states[bin.context], bin.value != 0);
                if (joint)
                    states[bin.partner] = model.updated(bin.partner, states[bin.partner], bin.value != 0);
            }
        }
    }
}

TEST_P(Avs3Stream, TheBinsCostWhatThePatchesHold) {
    for (const auto& [summary, events, decoded] : DecodedStream(GetParam().bytes(), Detail::Bins).pictures) {
        double unexplained = 0;
        for (const SubstreamRecord& patch : events.substreams)
            unexplained += patch.bytes;
        for (const BinRecord& bin : events.bins)
            unexplained -= bin.bits() / 8;
        // The arithmetic decoder also ends and starts again around raw samples.
        std::size_t starts = events.substreams.size();
        for (const SyntaxRecord& record : events.syntax) {
            if (record.origin == SyntaxOrigin::Bytes) {
                unexplained -= double(record.value);
                ++starts;
            }
        }
        EXPECT_NEAR(unexplained, 0, 4.0 * double(starts)) << "picture " << summary.index;
    }
}

TEST_P(Avs3Stream, EachBlockIsALeafAndEachSplitIsAllowedOrHasARule) {
    for (const auto& [summary, events, decoded] : DecodedStream(GetParam().bytes(), Detail::Blocks).pictures) {
        std::size_t leaves = 0;
        for (const SplitRecord& node : events.splits) {
            SplitSet ruledOut;
            for (const PrunedSplit& pruned : node.pruned.of(events.prunedSplits))
                ruledOut.add(pruned.mode);
            ASSERT_EQ(ruledOut.mask ^ node.allowed.mask, codec().description().splitModes.mask);
            ASSERT_TRUE(node.allowed.has(node.chosen));
            if (node.chosen == SplitMode::None) {
                const BlockRecord& block = events.blocks.at(leaves++);
                ASSERT_TRUE(block.area == node.area && node.chroma == (block.channels == Channels::ChromaOnly));
            }
        }
        EXPECT_EQ(leaves, events.blocks.size());
    }
}

TEST_P(Avs3Stream, FlippedBitsConcealNothingInSilence) {
    int noticed = 0;
    for (unsigned seed = 0; seed < 8; ++seed) {
        std::mt19937 random(seed);
        ByteVector bytes = GetParam().bytes();
        for (int flips = 0; flips < 3; ++flips)
            bytes[16 + random() % (bytes.size() - 16)] ^= std::uint8_t(1 << random() % 8);
        const DecodedStream stream(bytes, seed % 2 == 0 ? Detail::Bins : Detail::None);
        const bool reported = !stream.messages(Severity::Error).empty();
        for (const DecodedStream::Picture& picture : stream.pictures)
            EXPECT_TRUE(reported || picture.events.concealed.empty()) << "seed " << seed;
        noticed += int(reported);
    }
    EXPECT_GT(noticed, 4);
}

TEST(Avs3Blend, TheWeightLineAndThePredictorsGiveEachSample) {
    std::size_t refined = 0;
    for (const char* path : {"resources/samples/demo.avs3", "tests/streams/avs3/high_lowdelay_p.avs3"}) {
        for (const auto& [summary, events, decoded] : DecodedStream(readFile(path), Detail::Bins).pictures) {
            for (const BlendRecord& blend : events.blends) {
                const Size size = events.blocks[blend.block].area.size();
                for (int i = 0; i < size.area(); ++i) {
                    const int weight = blend.weightLine.value_or(WeightLine{}).weightOf({i % size.w, i / size.w});
                    ASSERT_EQ(events.weights[blend.lumaWeights.begin + i], weight);
                    const int sum = events.samples[blend.predictors[0].begin + i] * weight +
                                    events.samples[blend.predictors[1].begin + i] * (8 - weight);
                    ASSERT_EQ(events.samples[blend.blended.begin + i], (sum + 4) >> 3);
                }
                for (std::size_t part = 0; part < 2; ++part) {
                    const std::size_t list = blend.parts[part].reference[0] >= 0 ? 0 : 1;
                    ASSERT_EQ(blend.parts[part].vector[list], blend.bases[part].vector[list] + blend.refinements[part]);
                    refined += std::size_t(blend.refinements[part] != Point{});
                }
            }
        }
    }
    EXPECT_GT(refined, 0U);
}

} // namespace
} // namespace codeclens::avs3::test
