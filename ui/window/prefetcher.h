#pragma once

#include "ui/api/session.h"

#include <deque>

namespace codeclens::ui {

/// Decodes the pictures on either side of the one on display, so that a step finds its picture in the store. This is
/// no work of the user's: it shows no progress, and a failure is left for that step to meet.
class Prefetcher : public QObject {
public:
    /// The picture so many steps from the requested one.
    using Neighbour = std::function<std::optional<PictureIndex>(int steps)>;

    Prefetcher(Session& session, Neighbour neighbour, QObject* parent);

    [[nodiscard]] bool busy() const { return pause_.isActive() || job_.running(); }

private:
    void follow();
    void stop();
    void plan();
    void fetchNext();

    Session& session_;
    Neighbour neighbour_;
    std::optional<PictureIndex> centre_; ///< The last picture whose neighbours were planned.
    std::optional<PictureIndex> fetching_;
    std::deque<PictureIndex> planned_;
    QTimer pause_;
    Activity unseen_;
    Job job_{unseen_};
};

} // namespace codeclens::ui
