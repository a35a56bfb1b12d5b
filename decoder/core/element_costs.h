#pragma once

#include "decoder/core/syntax.h"

#include <vector>

namespace codeclens {

/// How often each element of slice data is read and what it costs, without a record for each.
class ElementCosts {
public:
    struct Sum {
        const Element* element = nullptr;
        std::uint64_t count = 0;
        double bits = 0;
    };

    void add(const Element* element, double bits) {
        Sum& sum = sumOf(element);
        ++sum.count;
        sum.bits += bits;
    }

    /// Around an element's bins, with the arithmetic decoder's fractional position.
    void open(const Element* element, double position) {
        open_ = element;
        start_ = position;
    }
    void close(double position) { add(open_, position - start_); }

    [[nodiscard]] std::vector<Sum> sums() const {
        std::vector<Sum> used;
        for (const Sum& sum : slots_)
            if (sum.element)
                used.push_back(sum);
        return used;
    }

private:
    /// Several times the elements that any codec has in slice data.
    static constexpr std::size_t kSlots = 512;

    Sum& sumOf(const Element* element) {
        // Elements mostly lie side by side, so this seldom collides.
        std::size_t slot = reinterpret_cast<std::uintptr_t>(element) / sizeof(Element) % kSlots;
        while (slots_[slot].element != element)
            [[unlikely]] {
                if (slots_[slot].element)
                    slot = (slot + 1) % kSlots;
                else
                    slots_[slot].element = element;
            }
        return slots_[slot];
    }

    std::array<Sum, kSlots> slots_{};
    const Element* open_ = nullptr;
    double start_ = 0;
};

} // namespace codeclens
