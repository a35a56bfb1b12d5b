#include "analyzer/bit_rate.h"
#include "analyzer/block_numbers.h"
#include "analyzer/coded_buffer.h"
#include "analyzer/decoded_buffer.h"
#include "analyzer/export/block_export.h"
#include "analyzer/input/unit_finder.h"
#include "analyzer/picture_job.h"
#include "analyzer/replay.h"
#include "analyzer/statistics.h"
#include "analyzer/what_if.h"
#include "tests/fuzz/harness/exercises.h"
#include "tests/fuzz/harness/memory_file.h"
#include "tests/fuzz/harness/promises.h"

namespace codeclens::fuzz {

namespace {

/// Null where the input is refused.
std::shared_ptr<const Stream> openInput(std::string_view input, const OpenOptions& options = {}) {
    std::shared_ptr<const Stream> stream;
    try {
        stream = Stream::openAs(MemoryFile(input).path(), options);
    } catch (const InputError&) {
        return nullptr;
    }
    checkIndex(*stream);
    return stream;
}

/// How many pictures are decoded. A few bytes can ask for a large picture, which is slow without being a fault.
PictureIndex affordablePictures(const StreamIndex& index) {
    std::int64_t samplesLeft = 800'000;
    PictureIndex count = 0;
    for (const PictureEntry& picture : index.pictures) {
        samplesLeft -= picture.summary.decodable ? picture.summary.format.bounds().area() : 0;
        if (samplesLeft < 0)
            break;
        ++count;
    }
    return count;
}

void analyseHeaders(const StreamIndex& index) {
    const BitRate rate(index);
    (void)rate.peak(1);
    (void)rate.series(rate.duration() / 8);
    bufferDiagnostics(index, CodedBuffer(index));
    for (std::size_t i = 0; i < index.buffers->pictures.size(); ++i)
        for (const int slice : slicesWithOwnLists(index.buffers->pictures[i]))
            bufferRows(index.buffers->pictures[i], index.pictures.at(i).summary.poc, slice);
}

/// The last CTU is where parsing failed, if it did.
void analyseStages(const StagedPicture& picture) {
    const std::vector<CtuRecord>& ctus = picture.events().ctus;
    if (ctus.empty())
        return;
    const Replay replay(picture, RecordIndex(ctus.size() - 1));
    (void)replay.nodesAt(replay.steps().size() - 1);
    (void)replay.frameAt(replay.steps().size() - 1);
    for (const BlockRecord& block : ctus.back().blocks.of(picture.events().blocks))
        for (int c = 0; c < picture.format().componentCount(); ++c)
            for (const BlockPart& part : partsAt(picture, block.area.origin(), Component(c)))
                numbersOf(picture, part, block.area.origin(), nullptr);
}

void evaluateWhatIf(const WhatIf& whatIf, const Stream& stream, RecordRange pictures) {
    WhatIfRequest request{pictures};
    for (const WhatIfParameter& parameter : whatIf.parameters)
        if (parameter.standard)
            request.parameters.emplace(parameter.name, *parameter.standard);
    try {
        whatIf.evaluate(stream, request, {});
    } catch (const InputError&) {
        return; // The stream lacks the tool in question.
    }
}

} // namespace

void exerciseDecoder(std::string_view input, const std::string& codec, unsigned way) {
    const std::shared_ptr<const Stream> stream = openInput(input, {.codec = codec});
    if (!stream)
        return;
    const StreamIndex& index = stream->index();
    for (UnitIndex unit = 0; unit < index.units.size(); ++unit)
        checkSyntaxTree(stream->unitSyntax(unit));

    constexpr std::array<Detail, kDecodingWays> kDetails{Detail::None, Detail::Blocks, Detail::Bins, Detail::Blocks};
    std::vector<DecodedPicturePtr> decoded(affordablePictures(index));
    for (PictureIndex picture = 0; picture < decoded.size(); ++picture) {
        PictureJob job(*stream, picture, kDetails.at(way));
        if (!job.summary().decodable)
            continue;
        job.parse();
        if (way == kDecodingWays - 1)
            job.recordStages();
        std::vector<DecodedPicturePtr> references;
        for (const PictureIndex reference : job.summary().references)
            references.push_back(decoded[reference]);
        job.reconstruct(references);
        decoded[picture] = job.decoded();
        checkPicture(*stream, job.takeResult());
    }
}

void exerciseAnalyses(std::string_view input) {
    const std::shared_ptr<const Stream> stream = openInput(input);
    const PictureIndex count = stream ? affordablePictures(stream->index()) : 0;
    if (count == 0)
        return;
    analyseHeaders(stream->index());
    // Each of the others decodes the pictures again, so an input gets one of them.
    PictureStore store(stream);
    const std::size_t choice = input.size() % (whatIfs().size() + 4);
    if (choice >= 4)
        evaluateWhatIf(*whatIfs()[choice - 4], *stream, {0, count});
    else if (choice >= 2)
        exportBlocks(*stream, {0, count}, BlockFormat(choice - 2), [](std::string_view) {});
    else if (choice == 1)
        pictureStatistics(*stream, count - 1, *store.parse(count - 1, Detail::Bins).events);
    else if (stream->index().pictures[count - 1].summary.decodable)
        analyseStages(StagedPicture(stream, store, count - 1));
}

void exerciseContainer(std::string_view input) {
    for (const std::optional<unsigned> track : {std::optional<unsigned>(), std::optional(1U)}) {
        const std::shared_ptr<const Stream> stream = openInput(input, {.track = track});
        if (!stream)
            continue;
        const StreamIndex& index = stream->index();
        for (UnitIndex unit = 0; unit < index.units.size(); ++unit) {
            std::string gathered;
            for (const FileRange& range : stream->rangesOf(unit))
                gathered += input.substr(range.offset, range.size);
            const std::vector<std::uint8_t> bytes = stream->readUnit(unit);
            promise(gathered == std::string(bytes.begin(), bytes.end()), "a unit lies where its ranges say");
            findUnitByte(*stream, stream->fileBit(unit, std::uint64_t{4} * bytes.size()) / 8);
        }
        if (!index.pictures.empty())
            analyseHeaders(index);
    }
}

} // namespace codeclens::fuzz
