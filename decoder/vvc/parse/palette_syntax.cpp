#include "decoder/vvc/parse/parse_state.h"

#include <bitset>

namespace codeclens::vvc {

namespace {

/// palette_coding (7.3.11.6)
class PaletteParser {
public:
    PaletteParser(ParseState& state, const CodingUnit& cu)
        : state_(state), in_(state.in), cu_(cu), format_(state.slice.format), first_(cu.hasLuma ? Luma : Cb),
          last_(cu.hasChroma ? Cr : Luma), size_(format_.scaled(cu.area, first_).size()),
          predictor_(state.palettePredictors[channelOf(first_)]) {}

    PaletteBlock parse() {
        const auto scope = in_.enter(el::palette_coding);
        const int maxSize = cu_.separateTree ? 15 : PaletteBlock::kMaxEntries;
        parseReusedEntries(maxSize);
        if (block_.size < maxSize)
            parseNewEntries(maxSize);
        updatePredictor();

        hasEscapes_ = block_.size == 0 || in_.bypassFlag(el::palette_escape_val_present_flag);
        indexCount_ = block_.size + int(hasEscapes_);
        transposed_ = indexCount_ > 1 && in_.flag(el::palette_transpose_flag);
        if (hasEscapes_ && cu_.hasLuma)
            state_.quantisation.parseDelta(in_);
        if (hasEscapes_ && cu_.hasChroma)
            state_.quantisation.parseChromaOffset(in_);
        parseIndexMap();
        return block_;
    }

private:
    static constexpr int kGroupSize = 16;

    enum class Run : std::uint8_t { Index, CopyAbove };

    struct Step {
        Run run = Run::Index;
        bool startsRun = false;
    };

    void parseReusedEntries(int maxSize) {
        for (int i = 0; i < predictor_.size && block_.size < maxSize; ++i) {
            const int run = in_.expGolomb(el::palette_predictor_run, 0);
            if (run == 1)
                return;
            i += std::max(run - 1, 0);
            if (i >= predictor_.size)
                throw StreamError("palette_predictor_run leads past the end of the palette predictor");
            reused_.set(i);
            block_.entries[block_.size++] = predictor_.entries[i];
        }
    }

    void parseNewEntries(int maxSize) {
        const int count = in_.expGolomb(el::num_signalled_palette_entries, 0);
        if (count > maxSize - block_.size)
            throw StreamError("num_signalled_palette_entries makes the palette too large");
        const auto added = std::span(block_.entries).subspan(block_.size, count);
        // The luma of a local dual tree passes grey chroma on to the predictor.
        for (PaletteEntry& entry : added)
            entry.fill(Sample(1 << (format_.bitDepth - 1)));
        for (int c = first_; c <= last_; ++c)
            for (int i = 0; i < count; ++i)
                added[i][c] = Sample(in_.fixedLength(el::new_palette_entries[c][i], format_.bitDepth));
        block_.size += count;
    }

    void updatePredictor() {
        const int maxSize = state_.slice.dualTree ? 31 : PalettePredictor::kMaxEntries;
        PalettePredictor next{.size = block_.size};
        std::copy_n(block_.entries.begin(), block_.size, next.entries.begin());
        for (int i = 0; i < predictor_.size && next.size < maxSize; ++i)
            if (!reused_[i])
                next.entries[next.size++] = predictor_.entries[i];
        predictor_ = next;
    }

    [[nodiscard]] int lineLength() const { return transposed_ ? size_.h : size_.w; }

    /// The scan snakes to and fro.
    [[nodiscard]] Point positionOf(int n) const {
        const int line = n / lineLength();
        const int along = line % 2 == 0 ? n % lineLength() : lineLength() - 1 - n % lineLength();
        return transposed_ ? Point{line, along} : Point{along, line};
    }

    std::uint8_t& indexAt(Point p) { return state_.blocks.paletteIndices[block_.firstIndex + p.y * size_.w + p.x]; }
    std::uint8_t indexAbove(Point p) { return indexAt(transposed_ ? Point{p.x - 1, p.y} : Point{p.x, p.y - 1}); }

    Step parseStep(int n) {
        if (n > 0) {
            constexpr std::array kCopyContexts{5, 6, 6, 7, 7};
            const int length = std::min(n - runStart_ - 1, 4);
            if (in_.flag(el::run_copy_flag[n], run_ == Run::Index ? length : kCopyContexts[length]))
                return {run_, false};
        }
        const bool mayCopy = n >= lineLength() && run_ == Run::Index;
        run_ = mayCopy && in_.flag(el::copy_above_palette_indices_flag) ? Run::CopyAbove : Run::Index;
        runStart_ = n;
        return {run_, true};
    }

    /// A new run never has the index that would have continued the previous one.
    int parseNewIndex(int n, Run previous) {
        const int count = indexCount_ - int(n > 0);
        const int code = count > 1 ? in_.truncatedBinary(el::palette_idx_idc, count) : 0;
        if (n == 0)
            return code;
        const int excluded = previous == Run::Index ? indexAt(positionOf(n - 1)) : indexAbove(positionOf(n));
        return code + int(code >= excluded);
    }

    void parseIndices(int begin, int end) {
        Run previous = run_;
        std::array<Step, kGroupSize> steps;
        for (int n = begin; n < end; ++n)
            steps[n - begin] = parseStep(n);
        for (int n = begin; n < end; ++n) {
            const Step step = steps[n - begin];
            const Point p = positionOf(n);
            if (step.run == Run::CopyAbove)
                indexAt(p) = indexAbove(p);
            else
                indexAt(p) = step.startsRun ? parseNewIndex(n, previous) : indexAt(positionOf(n - 1));
            previous = step.run;
        }
    }

    void parseEscapes(Component c, int begin, int end, std::vector<Coefficient>& out) {
        const int shiftX = format_.shiftX(c) - format_.shiftX(first_);
        const int shiftY = format_.shiftY(c) - format_.shiftY(first_);
        for (int n = begin; n < end; ++n) {
            const Point p = positionOf(n);
            if (indexAt(p) != block_.size || (p.x & shiftX) != 0 || (p.y & shiftY) != 0)
                continue;
            const int value = in_.expGolomb(el::palette_escape_val[c], 5);
            if (value >= 2 << format_.bitDepth)
                throw StreamError("palette_escape_val is too large for the bit depth");
            out.push_back({std::uint8_t(p.x >> shiftX), std::uint8_t(p.y >> shiftY), Level(value)});
        }
    }

    void parseIndexMap() {
        CodedBlocks& blocks = state_.blocks;
        block_.firstIndex = blocks.paletteIndices.size();
        blocks.paletteIndices.resize(block_.firstIndex + size_.area());
        std::array<std::vector<Coefficient>, 3> escapes;
        for (int begin = 0; begin < size_.area(); begin += kGroupSize) {
            if (indexCount_ > 1)
                parseIndices(begin, begin + kGroupSize);
            for (int c = first_; hasEscapes_ && c <= last_; ++c)
                parseEscapes(Component(c), begin, begin + kGroupSize, escapes[c]);
        }
        for (int c = first_; c <= last_; ++c) {
            const auto begin = RecordIndex(blocks.coefficients.size());
            blocks.coefficients.insert(blocks.coefficients.end(), escapes[c].begin(), escapes[c].end());
            block_.escapes[c] = {begin, RecordIndex(blocks.coefficients.size())};
        }
    }

    ParseState& state_;
    ElementReader& in_;
    const CodingUnit& cu_;
    const FrameFormat& format_;
    Component first_;
    Component last_;
    Size size_;
    PalettePredictor& predictor_;
    PaletteBlock block_;
    std::bitset<PalettePredictor::kMaxEntries> reused_;
    bool hasEscapes_ = false;
    bool transposed_ = false;
    int indexCount_ = 0;
    Run run_ = Run::Index;
    int runStart_ = 0;
};

} // namespace

void parsePalette(ParseState& state, CodingUnit& cu) {
    CodedBlocks& blocks = state.blocks;
    cu.detail = RecordIndex(blocks.palettes.size());
    blocks.palettes.push_back(PaletteParser(state, cu).parse());
    // One unit whatever the size: deblocking finds no edge inside a palette block.
    blocks.transformUnits.push_back(
        {.area = cu.area, .codingUnit = RecordIndex(blocks.codingUnits.size()), .hasChroma = cu.hasChroma});
}

} // namespace codeclens::vvc
