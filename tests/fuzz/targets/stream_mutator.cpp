// Mutations that know a stream's units and header elements. Blind ones rarely get past the first parameter set.

#include "decoder/registry.h"
#include "tests/fuzz/harness/header_editor.h"

#include <cstring>

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size, std::size_t room);

namespace codeclens::fuzz {

namespace {

class Mutator {
public:
    Mutator(const std::uint8_t* data, std::size_t size, unsigned seed) : units_(unitsOf(data, size)), random_(seed) {}

    [[nodiscard]] bool empty() const { return units_.empty(); }

    void mutate() {
        const std::size_t kind = below(16);
        const std::size_t unit = below(units_.size());
        if (kind < 7)
            editHeader(unit);
        else if (kind < 10)
            scrambleTail(*std::ranges::max_element(units_, {}, [this](auto& u) { return below(u.size() + 1); }));
        else if (kind < 13)
            mutateBytes(units_[unit]);
        else
            moveUnit(unit, kind != 13, kind != 14);
    }

    /// Takes a run of units from another stream, in addition or as the end.
    void splice(const std::uint8_t* data, std::size_t size) {
        const Units other = unitsOf(data, size);
        const std::size_t first = below(other.size() + 1);
        const std::size_t count = below(other.size() - first + 1);
        const std::size_t place = below(units_.size() + 1);
        if (below(2) == 0)
            units_.resize(place);
        const auto run = std::span(other).subspan(first, count);
        units_.insert(units_.begin() + std::ptrdiff_t(place), run.begin(), run.end());
    }

    std::size_t writeTo(std::uint8_t* data, std::size_t room) const {
        const std::string stream = joinUnits(units_).substr(0, room);
        std::ranges::copy(stream, data);
        return stream.size();
    }

private:
    static Units unitsOf(const std::uint8_t* data, std::size_t size) {
        return splitUnits({reinterpret_cast<const char*>(data), size});
    }

    std::size_t below(std::size_t end) { return random_() % end; }

    [[nodiscard]] const Codec* codec() const {
        std::vector<Bytes> views;
        for (const std::string& unit : units_)
            views.emplace_back(reinterpret_cast<const std::uint8_t*>(unit.data()), unit.size());
        const auto found = std::ranges::find_if(codecs(), [&](const Codec* each) { return each->recognises(views); });
        return found == codecs().end() ? nullptr : *found;
    }

    /// Near the old value, small, or at the edge of a power of two.
    std::uint64_t valueLike(std::uint64_t old) {
        const std::array<std::uint64_t, 8> values{old + 1,  old - 1,   old / 2,     old ^ 8,
                                                  below(4), below(64), below(1024), (1ULL << below(33)) - below(3)};
        return values[below(values.size())] & UINT32_MAX;
    }

    void editHeader(std::size_t unit) {
        if (below(2) == 0) // Parameter sets come first, and have the most to change.
            unit = below(std::min<std::size_t>(units_.size(), 3));
        const Codec* known = codec();
        if (known == nullptr)
            return mutateBytes(units_[unit]);
        HeaderEditor editor(*known, units_, unsigned(random_()));
        const std::vector<HeaderEditor::Field> fields = editor.fieldsOf(unit);
        if (fields.empty())
            return;
        const std::size_t field = below(fields.size());
        const std::string& old = fields[field].bits;
        const std::uint64_t value = valueLike(std::uint64_t(std::abs(fields[field].value)));
        const bool mayBeExpGolomb = old.size() < 64 && old.size() == 2 * old.find('1') + 1;
        if (old.size() == 1 && (old == "0" || fields[field].value == 1))
            editor.replace(unit, field, old == "0" ? "1" : "0");
        else if (mayBeExpGolomb && std::int64_t(std::stoull(old, nullptr, 2)) != fields[field].value)
            editor.replace(unit, field, HeaderEditor::expGolombBits(value));
        else
            editor.replace(unit, field, HeaderEditor::fixedBits(value, old.size()));
        units_ = editor.units();
    }

    /// Slice data goes astray at its first change, and then needs bytes enough to reach the picture's end. Long runs
    /// of one bit make the largest values.
    void scrambleTail(std::string& unit) {
        unit.resize(1 + below(unit.size()));
        for (std::size_t runs = 1 + below(4); runs > 0; --runs) {
            const bool ones = below(4) == 0;
            for (std::size_t count = below(ones ? 24 : 200); count > 0; --count)
                unit += char(ones ? 0xFF : random_() >> 8);
        }
    }

    void mutateBytes(std::string& unit) {
        const std::size_t size = unit.size();
        unit.resize(size + 16);
        unit.resize(LLVMFuzzerMutate(reinterpret_cast<std::uint8_t*>(unit.data()), size, unit.size()));
    }

    /// Loses, repeats or reorders it.
    void moveUnit(std::size_t unit, bool insert, bool erase) {
        const std::string moved = units_[unit];
        if (erase)
            units_.erase(units_.begin() + std::ptrdiff_t(unit));
        if (insert)
            units_.insert(units_.begin() + std::ptrdiff_t(below(units_.size() + 1)), moved);
    }

    Units units_;
    std::mt19937 random_;
};

} // namespace

// NOLINTBEGIN(readability-identifier-naming): libFuzzer's names
extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size, std::size_t room, unsigned seed) {
    Mutator mutator(data, size, seed);
    if (mutator.empty())
        return LLVMFuzzerMutate(data, size, room);
    mutator.mutate();
    return mutator.writeTo(data, room);
}

extern "C" std::size_t LLVMFuzzerCustomCrossOver(const std::uint8_t* data, std::size_t size, const std::uint8_t* other,
                                                 std::size_t otherSize, std::uint8_t* out, std::size_t room,
                                                 unsigned seed) {
    Mutator mutator(data, size, seed);
    if (seed % 4 == 0 || mutator.empty())
        mutator.splice(other, otherSize);
    else // libFuzzer would spend half of its runs on splices.
        mutator.mutate();
    return mutator.writeTo(out, room);
}
// NOLINTEND(readability-identifier-naming)

} // namespace codeclens::fuzz
