#include "plugins/entropy/pages.h"

#include <QBoxLayout>
#include <QLabel>
#include <QSpinBox>

namespace codeclens::ui {

QString EntropyPage::refresh(const std::shared_ptr<const ShownPicture>& picture) {
    if (!picture->summary().decodable)
        return "This picture cannot be decoded, so it has no bins.";
    if (!picture->hasBins())
        return session().playing() ? "Pause to see the bins." : "The bins are on their way.";
    if (picture->events().bins.empty())
        return "No bin of this picture could be read.";
    present(picture);
    return {};
}

QSpinBox* EntropyPage::makeSetting(const QString& name, int least, int most, int value, const QString& suffix) {
    auto* box = new QSpinBox;
    box->setObjectName(name);
    box->setRange(least, most);
    box->setValue(value);
    box->setSuffix(suffix);
    box->setKeyboardTracking(false);
    connect(box, &QSpinBox::valueChanged, this, [this] { invalidate(); });
    return box;
}

QBoxLayout* EntropyPage::makeSettingsRow(std::initializer_list<std::pair<QString, QWidget*>> settings) {
    auto* row = new QHBoxLayout;
    for (const auto& [caption, control] : settings) {
        control->setAccessibleName(caption);
        row->addWidget(new QLabel(caption));
        row->addWidget(control);
        row->addSpacing(8);
    }
    row->addStretch(1);
    return row;
}

void EntropyPage::selectCtu(RecordIndex ctu) {
    if (session().picture() && ctu < session().picture()->events().ctus.size())
        session().selectSample(session().picture()->events().ctus[ctu].area.origin());
}

PageJob::PageJob(Session& session, QLabel* status) : status_(status), job_(session.activity()) {
    QObject::connect(&session, &Session::streamChanged, &connections_, [this] {
        job_.cancel();
        forget({});
    });
    QObject::connect(&session.activity(), &Activity::cancelled, &connections_, [this] {
        if (key_ && !arrived_)
            forget("Cancelled. Select something to start again.");
    });
    QObject::connect(&session.activity(), &Activity::failed, &connections_, [this](const QString& message) {
        if (key_ && !arrived_ && !job_.running())
            status_->setText(message);
    });
}

bool PageJob::request(const Key& key, const QString& label, const Job::Work& work) {
    if (std::exchange(key_, key) == key)
        return arrived_;
    arrived_ = false;
    status_->setText(label + "…");
    status_->show();
    job_.start(label, [this, work](const Task& task) -> Job::Result {
        return [this, result = work(task)] {
            arrived_ = true;
            status_->hide();
            result();
        };
    });
    return false;
}

void PageJob::forget(const QString& status) {
    key_.reset();
    status_->setText(status);
}

} // namespace codeclens::ui
