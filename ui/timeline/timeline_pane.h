#pragma once

#include "ui/timeline/timeline.h"

class QComboBox;

namespace codeclens::ui {

/// A session's timeline, beside the choice of its order and colours.
class TimelinePane : public QWidget {
public:
    explicit TimelinePane(Session& session);

    /// Selects the picture so many places on, in the timeline's order.
    void step(std::int64_t places);
    [[nodiscard]] const Timeline& timeline() const { return *timeline_; }
    [[nodiscard]] TimelineOrder order() const;
    void setOrder(TimelineOrder order);

private:
    Session& session_;
    Timeline* timeline_;
    QComboBox* order_;
};

} // namespace codeclens::ui
