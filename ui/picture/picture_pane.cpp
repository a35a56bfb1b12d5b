#include "ui/picture/picture_pane.h"

#include "analyzer/naming.h"
#include "ui/api/legend_bar.h"
#include "ui/api/text.h"
#include "ui/api/theme.h"
#include "ui/picture/picture_text.h"
#include "ui/picture/picture_times.h"

#include <QBoxLayout>
#include <QLabel>

namespace codeclens::ui {

namespace {

QWidget* makeHalf(QLabel* title) {
    title->setFont(smallFont());
    title->setContentsMargins(4, 0, 4, 2);
    auto* half = new QWidget;
    auto* column = new QVBoxLayout(half);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(title);
    return half;
}

} // namespace

PicturePane::PicturePane(Session& session)
    : session_(session), view_(new PictureView(session)), caption_(makePlainLabel("caption")),
      state_(makePlainLabel("pictureState")), problem_(makePlainLabel("problem")), legend_(new LegendBar),
      halves_(new QHBoxLayout), ownTitle_(makePlainLabel("viewTitle")),
      companionTitle_(makePlainLabel("companionTitle")), companionHalf_(makeHalf(companionTitle_)) {
    state_->setProperty("role", "muted");
    state_->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Preferred);
    problem_->setProperty("role", "problem");
    problem_->setWordWrap(true);
    problem_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    legend_->setObjectName("legend");

    QWidget* ownHalf = makeHalf(ownTitle_);
    view_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    ownHalf->layout()->addWidget(view_);
    halves_->setSpacing(4);
    halves_->addWidget(ownHalf, 1);
    halves_->addWidget(companionHalf_, 1);
    ownTitle_->hide();
    companionHalf_->hide();

    auto* top = new QHBoxLayout;
    top->setContentsMargins(4, 3, 4, 4);
    top->setSpacing(12);
    top->addWidget(caption_, 1);
    top->addWidget(state_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(top);
    layout->addWidget(problem_);
    layout->addLayout(halves_, 1);
    layout->addWidget(legend_);

    connect(&session, &Session::stateChanged, this, &PicturePane::updateTexts);
    connect(&session, &Session::diagnosticsChanged, this, &PicturePane::updateTexts);
    connect(view_, &PictureView::viewportChanged, this, &PicturePane::updateState);
    connect(&session, &Session::pictureChanged, this, &PicturePane::updateLegend);
    connect(view_, &PictureView::displayChanged, this, &PicturePane::updateLegend);
    updateTexts();
}

void PicturePane::showCompanion(QWidget& companion, Qt::Orientation orientation, const QString& ownTitle,
                                const QString& companionTitle) {
    ownTitle_->setText(ownTitle);
    companionTitle_->setText(companionTitle);
    const auto direction = orientation == Qt::Horizontal ? QBoxLayout::LeftToRight : QBoxLayout::TopToBottom;
    if (companion_ == &companion && halves_->direction() == direction)
        return;
    if (companion_)
        hideCompanion(*companion_);
    companion_ = &companion;
    companion.setSizePolicy(view_->sizePolicy());
    companion.setMinimumSize(view_->minimumSize());
    companionHalf_->layout()->addWidget(&companion);
    halves_->setDirection(direction);
    for (QWidget* part : std::initializer_list<QWidget*>{&companion, ownTitle_, companionHalf_})
        part->show();
    layout()->activate(); // So that the view can be zoomed to its new size at once.
}

void PicturePane::hideCompanion(const QWidget& companion) {
    if (companion_ != &companion)
        return;
    companionHalf_->layout()->removeWidget(companion_);
    for (QWidget* part : std::initializer_list<QWidget*>{companion_, ownTitle_, companionHalf_})
        part->hide();
    companion_ = nullptr;
}

void PicturePane::updateTexts() {
    const ShownPicture* picture = session_.picture().get();
    caption_->setText(picture ? captionText(picture->entry(), timestampsText(*session_.stream(), picture->index()))
                              : QString());
    caption_->setToolTip(plainToolTip(caption_->text()));
    problem_->setText(problemText(session_));
    problem_->setVisible(!problem_->text().isEmpty());
    updateState();
}

void PicturePane::updateState() {
    const ShownPicture* picture = session_.picture().get();
    QStringList state;
    if (picture && !picture->decoded() && session_.decoding())
        state.append("decoding samples…");
    if (picture && picture->decoded() && picture->decoded()->hash != HashCheck::Absent)
        state.append("hash " + toQString(nameOf(picture->decoded()->hash)));
    if (picture)
        state.append(QString("%1×").arg(qRound(100 * view_->viewport().zoom * devicePixelRatioF()) / 100.0));
    state_->setText(dotted(state));
}

void PicturePane::updateLegend() {
    std::vector<LegendBar::Group> groups;
    if (const ShownPicture* picture = session_.picture().get()) {
        for (const Overlay* overlay : view_->display().overlays) {
            if (overlay->legend && (!overlay->appliesTo || overlay->appliesTo(picture->codec())))
                groups.push_back({overlay->title, overlay->legend(*picture)});
        }
        if (!picture->events().concealed.empty())
            groups.push_back({"Concealed", {{LegendEntry::Mark::Patch, colours::kVermilion, "hatched"}}});
        const PictureSummary& summary = picture->summary();
        if (displayedArea(view_->display(), summary) != summary.outputWindow)
            groups.push_back({"Conformance window", {{LegendEntry::Mark::Line, colours::kWhite, "dashed"}}});
    }
    legend_->setGroups(std::move(groups));
}

} // namespace codeclens::ui
