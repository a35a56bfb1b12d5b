#include "ui/timeline/timeline_pane.h"

#include "ui/api/legend_bar.h"
#include "ui/api/session.h"

#include <QBoxLayout>
#include <QComboBox>

namespace codeclens::ui {

TimelinePane::TimelinePane(Session& session)
    : session_(session), timeline_(new Timeline([this](PictureIndex picture) { session_.selectPicture(picture); })),
      order_(new QComboBox) {
    order_->setAccessibleName("Order of the timeline");
    order_->setToolTip("Bars carry picture numbers in decode order, and POCs in output order (O)");
    order_->addItems({"Decode order", "Output order"});
    auto* colouring = new QComboBox;
    colouring->setAccessibleName("Colours of the timeline");
    colouring->addItems({"Picture type", "Temporal layer", "Layer"});
    auto* legend = new LegendBar;
    legend->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);

    auto* controls = new QVBoxLayout;
    controls->setSpacing(3);
    controls->addWidget(order_);
    controls->addWidget(colouring);
    controls->addWidget(legend);
    controls->addStretch();
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(controls);
    layout->addWidget(timeline_, 1);
    setFocusProxy(timeline_);

    const auto updateLegend = [this, legend] { legend->setGroups({{{}, timeline_->legend()}}); };
    connect(order_, &QComboBox::currentIndexChanged, this, [this] { timeline_->setOrder(order()); });
    connect(colouring, &QComboBox::currentIndexChanged, this, [this, updateLegend](int choice) {
        timeline_->setColouring(TimelineColour(choice));
        updateLegend();
    });
    connect(&session, &Session::streamChanged, this, [this, updateLegend] {
        timeline_->setPictures(session_.stream()->index(), session_.diagnostics());
        if (!session_.picture())
            timeline_->rewind();
        updateLegend();
    });
    connect(&session, &Session::stateChanged, this, [this] { timeline_->setCurrent(session_.requestedPicture()); });
    connect(&session, &Session::diagnosticsChanged, this, [this] { timeline_->followDiagnostics(); });
}

void TimelinePane::step(std::int64_t places) {
    if (const auto picture = timeline_->pictureAfter(places))
        session_.selectPicture(*picture);
}

TimelineOrder TimelinePane::order() const {
    return TimelineOrder(order_->currentIndex());
}

void TimelinePane::setOrder(TimelineOrder order) {
    order_->setCurrentIndex(int(order));
}

} // namespace codeclens::ui
