#pragma once

#include "decoder/core/headers/unit_parsing.h"

#include <atomic>
#include <map>
#include <memory>
#include <mutex>

namespace codeclens {

/// Parameter sets of one kind, by id. Copies are cheap, and share all that is not replaced.
template <typename T>
class ParameterTable {
public:
    [[nodiscard]] int size() const { return entries_ ? int(entries_->size()) : 0; }
    /// Null where there is none.
    [[nodiscard]] std::shared_ptr<const T> find(int id) const { return id < size() ? (*entries_)[id] : nullptr; }
    void replace(int id, std::shared_ptr<const T> entry) {
        auto copy = entries_ ? std::make_shared<Entries>(*entries_) : std::make_shared<Entries>();
        copy->resize(std::size_t(std::max(size(), id + 1)));
        (*copy)[id] = std::move(entry);
        entries_ = std::move(copy);
    }

private:
    using Entries = std::vector<std::shared_ptr<const T>>;
    std::shared_ptr<const Entries> entries_;
};

/// The layouts of one stream. A few bytes of PPS can describe one of megabytes, so each is kept once, up to a limit.
template <typename Layout>
class LayoutPool {
public:
    /// Null beyond the limit.
    std::shared_ptr<const Layout> share(Layout layout) {
        constexpr std::size_t kMostRecent = 16;
        const std::scoped_lock lock(mutex_);
        for (const std::shared_ptr<const Layout>& known : recent_) {
            if (*known == layout)
                return known;
        }
        bytes_ += layout.byteSize();
        if (full())
            return nullptr;
        if (recent_.size() == kMostRecent)
            recent_.pop_back();
        return *recent_.insert(recent_.begin(), std::make_shared<const Layout>(std::move(layout)));
    }

    [[nodiscard]] bool full() const { return bytes_ > kMaxLayoutBytes; }

private:
    std::mutex mutex_;
    std::vector<std::shared_ptr<const Layout>> recent_;
    std::atomic<std::uint64_t> bytes_ = 0;
};

/// The SPSs and PPSs at one point of the stream, each PPS bound to the SPS that it names. Their layout comes from the
/// codec's makePictureLayout at first use: a PPS may come before its SPS, or outlive it.
template <typename Sps, typename Pps, typename Layout>
class BoundSets {
public:
    struct Active {
        std::shared_ptr<const Sps> sps;
        std::shared_ptr<const Pps> pps;
        std::shared_ptr<const Layout> layout;
    };

    void store(Sps sps) {
        if (!layouts_)
            layouts_ = std::make_shared<LayoutPool<Layout>>();
        const auto stored = std::make_shared<const Sps>(std::move(sps));
        sps_.replace(stored->id, stored);
        for (int id = 0; id < pps_.size(); ++id) {
            if (const auto binding = pps_.find(id); binding && binding->sets.pps->spsId == stored->id)
                pps_.replace(id, std::make_shared<Binding>(Active{stored, binding->sets.pps}));
        }
    }

    void store(Pps pps) {
        const auto stored = std::make_shared<const Pps>(std::move(pps));
        pps_.replace(stored->id, std::make_shared<Binding>(Active{sps_.find(stored->spsId), stored}));
    }

    /// Null where there is none.
    [[nodiscard]] std::shared_ptr<const Sps> sps(int id) const { return sps_.find(id); }

    /// Throws where the PPS or its SPS is missing, or they do not fit together.
    [[nodiscard]] Active activate(int ppsId) const {
        const auto binding = pps_.find(ppsId);
        if (!binding)
            throw MissingHeader(notSent("PPS", ppsId));
        const std::scoped_lock lock(binding->mutex);
        Active& sets = binding->sets;
        if (!sets.sps)
            throw MissingHeader(notSent("SPS", sets.pps->spsId));
        if (!sets.layout && binding->fault.empty() && !layouts_->full()) {
            try {
                sets.layout = layouts_->share(makePictureLayout(*sets.sps, *sets.pps));
            } catch (const StreamError& error) {
                binding->fault = "PPS " + std::to_string(ppsId) + " does not fit SPS " + std::to_string(sets.sps->id) +
                                 ": " + error.what();
            }
        }
        if (!sets.layout && binding->fault.empty())
            refuseMoreLayouts();
        if (!sets.layout)
            throw StreamError(binding->fault);
        return sets;
    }

private:
    struct Binding {
        explicit Binding(Active bound) : sets(std::move(bound)) {}

        mutable std::mutex mutex; ///< For the layout and the fault.
        mutable Active sets;
        mutable std::string fault;
    };

    ParameterTable<Sps> sps_;
    ParameterTable<Binding> pps_;
    std::shared_ptr<LayoutPool<Layout>> layouts_; ///< From the first SPS on.
};

/// Tells whether a parameter set differs from the last of its kind and id. One that is sent again unchanged stays the
/// same object, so repeats cost the index nothing.
class PayloadMemory {
public:
    /// The kind of set, and its id.
    using Key = std::pair<int, int>;

    bool isNew(Key key, std::span<const std::uint8_t> payload) {
        std::vector<std::uint8_t>& known = payloads_[key];
        if (std::equal(known.begin(), known.end(), payload.begin(), payload.end()))
            return false;
        known.assign(payload.begin(), payload.end());
        return true;
    }

private:
    std::map<Key, std::vector<std::uint8_t>> payloads_;
};

} // namespace codeclens
