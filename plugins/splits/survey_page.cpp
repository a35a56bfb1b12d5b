#include "plugins/splits/survey_page.h"

#include "analyzer/lenses/split_what_if.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>

namespace codeclens::ui {

SurveyPage::SurveyPage(const QString& name, Session& session, Detail detail)
    : LensPage(name, session), detail_(detail), scope_(new QComboBox), status_(makeNote({}, name + "Status")),
      job_(session.activity()) {
    scope_->setObjectName(name + "Scope");
    scope_->setAccessibleName("Scope");
    scope_->addItems({"This picture", "Whole stream"});
    auto* bar = new QHBoxLayout;
    bar->addWidget(scope_);
    bar->addWidget(status_, 1);
    column().addLayout(bar);
    connect(scope_, &QComboBox::activated, this, &SurveyPage::surveyAgain);
    const auto stop = [this](const QString& status) {
        waiting_ = false;
        clearFigures();
        status_->setText(status);
    };
    connect(&session, &Session::streamChanged, this, [this, stop] {
        job_.cancel();
        scope_->setCurrentIndex(0);
        stop({});
        surveyAgain();
    });
    const auto interrupted = [this, stop] {
        if (waiting_ && !job_.running())
            stop("Stopped. Choose the scope again to count.");
    };
    connect(&session.activity(), &Activity::changed, this, interrupted, Qt::QueuedConnection);
}

void SurveyPage::surveyAgain() {
    subject_.reset();
    invalidate();
}

QString SurveyPage::refresh(const std::shared_ptr<const ShownPicture>& picture) {
    const std::shared_ptr<const Stream> stream = scope_->currentIndex() == 1 ? session().stream() : nullptr;
    const auto subject = stream ? std::shared_ptr<const void>(stream) : std::shared_ptr<const void>(picture);
    if (subject_.lock() == subject)
        return {};
    subject_ = subject;
    waiting_ = true;
    // One picture takes an instant, and its figures would only flicker.
    if (stream) {
        clearFigures();
        status_->setText("Counting…");
    }
    job_.start("Counting splits",
               [this, stream, picture, detail = detail_, survey = newSurvey()](const Task& task) -> Job::Result {
                   if (stream)
                       forEachParsedPicture(*stream, {0, PictureIndex(stream->index().pictures.size())}, detail, task,
                                            survey.add);
                   else
                       survey.add(picture->summary(), picture->events());
                   return [this, show = survey.show] {
                       waiting_ = false;
                       status_->setText(show());
                   };
               });
    return {};
}

} // namespace codeclens::ui
