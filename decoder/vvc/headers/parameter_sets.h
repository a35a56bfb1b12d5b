#pragma once

#include "decoder/vvc/headers/aps.h"
#include "decoder/vvc/headers/picture_layout.h"
#include "decoder/vvc/headers/vps.h"

namespace codeclens::vvc {

/// A header needs another that the stream has not delivered. That is to be expected just after random access.
class MissingHeader : public StreamError {
public:
    using StreamError::StreamError;
};

/// "PPS 3 has not been sent"
[[nodiscard]] std::string notSent(std::string_view kind, int id);

struct ActiveSets {
    std::shared_ptr<const Sps> sps;
    std::shared_ptr<const Pps> pps;
    std::shared_ptr<const PictureLayout> layout;
};

/// The parameter sets at one point of the stream. Copies are cheap, and share all that is not replaced.
class ParameterSets {
public:
    void store(Vps vps);
    void store(Sps sps);
    void store(Pps pps);
    void store(const Aps& aps);

    // Null where there is none.
    [[nodiscard]] std::shared_ptr<const Vps> vps(int id) const { return vps_.find(id); }
    [[nodiscard]] std::shared_ptr<const AlfAps> alf(int id) const { return alf_.find(id); }
    [[nodiscard]] std::shared_ptr<const LmcsAps> lmcs(int id) const { return lmcs_.find(id); }
    [[nodiscard]] std::shared_ptr<const ScalingListAps> scalingList(int id) const { return scalingLists_.find(id); }

    /// Throws where the PPS or its SPS is missing, or they do not fit together.
    [[nodiscard]] ActiveSets activate(int ppsId) const;

private:
    template <typename T>
    class Table {
    public:
        [[nodiscard]] int size() const { return entries_ ? int(entries_->size()) : 0; }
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

    class Binding;

    Table<Vps> vps_;
    Table<Sps> sps_;
    Table<Binding> pps_;
    Table<AlfAps> alf_;
    Table<LmcsAps> lmcs_;
    Table<ScalingListAps> scalingLists_;
};

} // namespace codeclens::vvc
