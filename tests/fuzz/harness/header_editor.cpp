#include "tests/fuzz/harness/header_editor.h"

#include "analyzer/input/annex_b_scanner.h"
#include "decoder/core/rbsp.h"

#include <bit>
#include <utility>

namespace codeclens::fuzz {

namespace {

using Field = HeaderEditor::Field;

constexpr int kMostRepairsPerUnit = 48;

Bytes bytesOf(std::string_view text) {
    return {reinterpret_cast<const std::uint8_t*>(text.data()), text.size()};
}

class DeafListener final : public IndexListener {
    void onPicture(PictureSummary /*picture*/) override {}
    void onOutput(PictureIndex /*picture*/) override {}
    void onDiagnostic(Diagnostic /*diagnostic*/) override {}
};

bool sameElement(const Field& a, const Field& b) {
    return a.element == b.element && a.subscripts == b.subscripts;
}

std::string bitsOf(std::span<const Field> fields) {
    std::string bits;
    for (const Field& field : fields)
        bits += field.bits;
    return bits;
}

} // namespace

Units splitUnits(std::string_view stream) {
    Units units;
    AnnexBScanner scanner(bytesOf(stream));
    while (const std::optional<ScannedUnit> unit = scanner.next())
        units.emplace_back(unit->bytes.begin(), unit->bytes.end());
    return units;
}

std::string joinUnits(const Units& units) {
    std::string stream;
    for (const std::string& unit : units)
        stream.append("\0\0\1", 3).append(unit);
    return stream;
}

std::string HeaderEditor::fixedBits(std::uint64_t value, std::size_t count) {
    std::string bits;
    while (count-- > 0)
        bits += count < 64 && (value >> count & 1) != 0 ? '1' : '0';
    return bits;
}

std::string HeaderEditor::expGolombBits(std::uint64_t value) {
    return fixedBits(value + 1, 2 * std::bit_width(value + 1) - 1);
}

// AVS3 escapes nothing in its sequence header, and next to nothing in its others.
HeaderEditor::HeaderEditor(const Codec& codec, Units units, unsigned seed)
    : codec_(codec), escaped_(codec.description().id != "avs3"), units_(std::move(units)), random_(seed) {
    index();
}

void HeaderEditor::index() {
    DeafListener listener;
    const std::unique_ptr<Indexer> indexer = codec_.createIndexer(listener);
    summaries_.clear();
    for (const std::string& unit : units_)
        summaries_.push_back(indexer->addUnit(UnitIndex(summaries_.size()), bytesOf(unit)));
}

std::vector<Field> HeaderEditor::fieldsOf(std::size_t unit) const {
    return parse(unit, units_[unit]).fields;
}

HeaderEditor::Parsed HeaderEditor::parse(std::size_t unit, const std::string& bytes) const {
    const Rbsp rbsp(bytesOf(bytes), escaped_ ? Escaping::Byte : Escaping::None);
    const Bytes payload = rbsp.bytes();
    Parsed parsed;
    std::size_t position = 0;
    const std::vector<SyntaxRecord> records =
        codec_.traceUnit({UnitIndex(unit), bytesOf(bytes), summaries_[unit].state.get()});
    for (const SyntaxRecord& record : records) {
        if (record.origin != SyntaxOrigin::Parsed &&
            (record.origin != SyntaxOrigin::Bytes || &record == &records.back()))
            continue;
        Field& field = parsed.fields.emplace_back(Field{record.element, record.subscripts, record.value});
        for (; field.bits.size() < std::size_t(record.bits) && position < 8 * payload.size(); ++position)
            field.bits += char('0' + (payload[position / 8] >> (7 - position % 8) & 1));
    }
    parsed.rest = bytes.substr(std::min<std::size_t>(rbsp.storedBit((position + 7) / 8 * 8) / 8, bytes.size()));
    return parsed;
}

std::string HeaderEditor::stored(const std::string& bits) const {
    std::string bytes;
    for (std::size_t i = 0; i < bits.size(); i += 8) {
        unsigned byte = 0;
        for (std::size_t j = i; j < i + 8; ++j)
            byte = byte << 1 | (j < bits.size() && bits[j] == '1' ? 1 : 0);
        if (escaped_ && byte <= 3 && bytes.ends_with(std::string_view("\0\0", 2)))
            bytes += '\3';
        bytes += char(byte);
    }
    return bytes;
}

/// Bits after which the parser goes on. Nothing tells how an element is coded, so it is shown some, and takes its
/// share.
std::string HeaderEditor::inventField(std::size_t unit, const std::string& bits, std::size_t count) {
    const std::string ones(64, '1');
    std::string taken;
    for (const std::string& offer : {fixedBits(random_(), 24), std::string("1"), std::string(24, '0')}) {
        const std::vector<Field> fields = parse(unit, stored(std::string(bits).append(offer).append(ones))).fields;
        if (fields.size() > count)
            taken = fields[count].bits;
        // The last alignment bit has no field after it, and is 0.
        if (fields.size() > count + 1)
            break;
    }
    return taken;
}

std::string HeaderEditor::complete(std::size_t unit, std::string bits, std::size_t count, const Parsed& old) {
    std::span<const Field> left = std::span(old.fields).subspan(count);
    for (int repairs = 0; repairs < kMostRepairsPerUnit; ++repairs) {
        // The ones let the parser name the next element where the old ones have run out.
        const std::vector<Field> now = parse(unit, stored(bits + bitsOf(left) + std::string(64, '1'))).fields;
        for (;
             count < now.size() && !left.empty() && sameElement(now[count], left[0]) && now[count].bits == left[0].bits;
             ++count) {
            bits += left[0].bits;
            left = left.subspan(1);
        }
        if (count >= now.size())
            return stored(bits + (bits.size() % 8 == 0 ? "" : bitsOf(left))) + old.rest;
        const auto next =
            std::ranges::find_if(left, [&](const Field& field) { return sameElement(field, now[count]); });
        if (next != left.begin() && next != left.end()) {
            left = {next, left.end()};
            continue;
        }
        if (next != left.end()) { // Its length has changed.
            bits += fixedBits(std::uint64_t(next->value), now[count].bits.size());
            left = left.subspan(1);
        } else {
            bits += inventField(unit, bits, count);
        }
        ++count;
    }
    return stored(bits + bitsOf(left)) + old.rest;
}

void HeaderEditor::replace(std::size_t unit, std::size_t field, const std::string& bits) {
    const auto othersDependOn = [this](std::size_t i) {
        return summaries_[i].role == UnitRole::ParameterSet || summaries_[i].role == UnitRole::PictureHeader;
    };
    std::vector<Parsed> old;
    for (std::size_t i = unit; i < (othersDependOn(unit) ? units_.size() : unit + 1); ++i)
        old.push_back(parse(i, units_[i]));
    for (std::size_t i = unit; i < unit + old.size(); ++i) {
        const Parsed& before = old[i - unit];
        if (i > unit && summaries_[i].role == UnitRole::Supplemental)
            continue;
        const std::string bytes =
            i == unit ? complete(i, bitsOf(std::span(before.fields).first(field)) + bits, field + 1, before)
                      : complete(i, {}, 0, before);
        if (!bytes.empty() && std::exchange(units_[i], bytes) != bytes && othersDependOn(i))
            index();
    }
}

void HeaderEditor::replace(std::string_view element, const std::string& bits) {
    for (std::size_t unit = 0; unit < units_.size(); ++unit) {
        const std::vector<Field> fields = fieldsOf(unit);
        for (std::size_t field = 0; field < fields.size(); ++field) {
            if (fields[field].element->name == element)
                return replace(unit, field, bits);
        }
    }
    throw std::invalid_argument("the stream has no " + std::string(element));
}

} // namespace codeclens::fuzz
