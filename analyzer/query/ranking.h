#pragma once

#include "analyzer/query/block_fields.h"

namespace codeclens {

/// An order of blocks by one field. Empty values come last, and names go in the order in which the field lists them.
struct BlockOrder {
    const BlockField* field = nullptr; ///< Null stands for decode order.
    bool ascending = false;

    /// Reads "bits", "bits:desc" or "bits:asc". Throws QueryError.
    static BlockOrder parse(std::string_view text);
    /// What `parse` reads; nothing for decode order.
    [[nodiscard]] std::string text() const;

    [[nodiscard]] FieldValue keyOf(const BlockInPicture& block) const {
        return field ? field->read(block) : FieldValue();
    }
    [[nodiscard]] bool before(const FieldValue& a, const FieldValue& b) const {
        return ascending && a.index() == b.index() ? a < b : b < a;
    }
    friend bool operator==(BlockOrder, BlockOrder) = default;
};

/// Keeps the first `limit` items of an order, and never holds more than twice as many. Ties stay as they came.
template <typename Item>
class Ranking {
public:
    Ranking(BlockOrder order, std::size_t limit) : order_(order), limit_(limit) {}

    /// `make` gives the item, and is called only if that could rank.
    template <typename Make>
    void offer(const FieldValue& key, const Make& make) {
        if (limit_ == 0 || (full_ && !order_.before(key, entries_[limit_ - 1].first)))
            return;
        entries_.emplace_back(key, make());
        if (entries_.size() / 2 >= limit_)
            trim();
    }

    [[nodiscard]] std::vector<Item> take() && {
        trim();
        std::vector<Item> items;
        items.reserve(entries_.size());
        for (auto& entry : entries_)
            items.push_back(std::move(entry.second));
        return items;
    }

private:
    void trim() {
        std::stable_sort(entries_.begin(), entries_.end(),
                         [this](const auto& a, const auto& b) { return order_.before(a.first, b.first); });
        full_ = entries_.size() >= limit_;
        if (full_)
            entries_.resize(limit_);
    }

    BlockOrder order_;
    std::size_t limit_;
    bool full_ = false; ///< The first `limit_` entries are in order.
    std::vector<std::pair<FieldValue, Item>> entries_;
};

} // namespace codeclens
