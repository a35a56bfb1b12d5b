#include "tests/unit/decoder/headers/indexed_units.h"

#include <gtest/gtest.h>

#include <fstream>
#include <sstream>

namespace codeclens::test {

Units sampleUnits(const std::string& name) {
    std::ostringstream content;
    content << std::ifstream(CODECLENS_SOURCE_DIR "/resources/samples/" + name, std::ios::binary).rdbuf();
    const std::string file = content.str();
    constexpr std::string_view kStartCode("\0\0\1", 3);
    Units units;
    for (std::size_t start = file.find(kStartCode); start != std::string::npos;) {
        const std::size_t next = file.find(kStartCode, start + kStartCode.size());
        const std::string unit = file.substr(start + kStartCode.size(), next - start - kStartCode.size());
        units.emplace_back(unit.data(), unit.data() + unit.find_last_not_of('\0') + 1);
        start = next;
    }
    return units;
}

IndexedUnits::IndexedUnits(IndexerFactory createIndexer, Units units) : units_(std::move(units)) {
    const auto indexer = createIndexer(*this);
    for (UnitIndex i = 0; i < units_.size(); ++i)
        summaries.push_back(indexer->addUnit(i, units_[i]));
    indexer->finish();
}

void IndexedUnits::onOutput(PictureIndex picture) {
    EXPECT_LT(picture, pictures.size());
    outputs.push_back(picture);
}

void IndexedUnits::onBuffers(const PictureBuffers& state) {
    EXPECT_EQ(state.picture + 1, pictures.size());
    buffers.push_back(state);
}

std::vector<UnitData> IndexedUnits::dataOf(PictureIndex picture) const {
    std::vector<UnitData> units;
    for (const UnitIndex unit : pictures.at(picture).units)
        units.push_back(data(unit));
    return units;
}

std::vector<int> IndexedUnits::pocs() const {
    std::vector<int> values(pictures.size());
    std::transform(pictures.begin(), pictures.end(), values.begin(), [](const PictureSummary& p) { return p.poc; });
    return values;
}

std::vector<int> IndexedUnits::outputPocs() const {
    std::vector<int> values(outputs.size());
    std::transform(outputs.begin(), outputs.end(), values.begin(), [&](PictureIndex i) { return pictures[i].poc; });
    return values;
}

std::vector<std::string> IndexedUnits::messages(Severity severity) const {
    std::vector<std::string> found;
    for (const Diagnostic& diagnostic : diagnostics) {
        if (diagnostic.severity == severity)
            found.push_back(diagnostic.message);
    }
    return found;
}

std::string_view elementAt(const std::vector<SyntaxRecord>& records, std::uint64_t bit) {
    const auto found = std::find_if(records.begin(), records.end(), [&](const SyntaxRecord& record) {
        return record.origin == SyntaxOrigin::Parsed && record.bitOffset == bit;
    });
    return found == records.end() ? std::string_view() : found->element->name;
}

std::string heldText(const PictureBuffers& buffers) {
    std::string text;
    for (const HeldPicture& held : buffers.held) {
        const bool unused = held.marking == ReferenceMarking::Unused;
        text += text.empty() ? "" : " ";
        text += unused ? "(" : "";
        text += std::to_string(held.poc);
        text += held.marking == ReferenceMarking::LongTerm ? "L" : "";
        text += held.waiting ? "*" : "";
        text += unused ? ")" : "";
    }
    return text;
}

} // namespace codeclens::test
