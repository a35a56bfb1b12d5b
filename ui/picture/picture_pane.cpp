#include "ui/picture/picture_pane.h"

#include "analyzer/naming.h"
#include "ui/api/legend_bar.h"
#include "ui/api/text.h"
#include "ui/api/theme.h"
#include "ui/picture/picture_text.h"

#include <QBoxLayout>
#include <QLabel>

namespace codeclens::ui {

PicturePane::PicturePane(Session& session)
    : session_(session), view_(new PictureView(session)), caption_(makePlainLabel("caption")),
      state_(makePlainLabel("pictureState")), problem_(makePlainLabel("problem")), legend_(new LegendBar) {
    state_->setProperty("role", "muted");
    state_->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Preferred);
    problem_->setProperty("role", "problem");
    problem_->setWordWrap(true);
    problem_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    legend_->setObjectName("legend");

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
    layout->addWidget(view_, 1);
    layout->addWidget(legend_);

    connect(&session, &Session::stateChanged, this, &PicturePane::updateTexts);
    connect(&session, &Session::diagnosticsChanged, this, &PicturePane::updateTexts);
    connect(view_, &PictureView::viewportChanged, this, &PicturePane::updateTexts);
    connect(&session, &Session::pictureChanged, this, &PicturePane::updateLegend);
    connect(view_, &PictureView::displayChanged, this, &PicturePane::updateLegend);
    updateTexts();
}

void PicturePane::updateTexts() {
    const ShownPicture* picture = session_.picture().get();
    caption_->setText(picture ? captionText(picture->entry()) : QString());
    QStringList state;
    if (picture && !picture->decoded() && session_.decoding())
        state.append("decoding samples…");
    if (picture && picture->decoded() && picture->decoded()->hash != HashCheck::Absent)
        state.append("hash " + toQString(nameOf(picture->decoded()->hash)));
    if (picture)
        state.append(QString("%1%").arg(qRound(100 * view_->viewport().zoom * devicePixelRatioF())));
    state_->setText(dotted(state));
    problem_->setText(problemText(session_));
    problem_->setVisible(!problem_->text().isEmpty());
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
