#pragma once

#include "ui/api/lens_widgets.h"

class QSpinBox;

namespace codeclens::ui {

QWidget* createContextsPage(Session& session);
QWidget* createStepperPage(Session& session);
QWidget* createRowsPage(Session& session);
QWidget* createSchedulePage(Session& session);
QWidget* createPoliciesPage(Session& session);
QWidget* createDeliveryPage(Session& session);

/// A tab of the lens. All of them need bins.
class EntropyPage : public LensPage {
public:
    using LensPage::LensPage;

protected:
    /// The picture has CTUs and bins.
    virtual void present(const std::shared_ptr<const ShownPicture>& picture) = 0;

    /// A number that refreshes the page when it changes.
    QSpinBox* makeSetting(const QString& name, int least, int most, int value, const QString& suffix = {});
    /// Controls side by side, each after its caption.
    static QBoxLayout* makeSettingsRow(std::initializer_list<std::pair<QString, QWidget*>> settings);
    void selectCtu(RecordIndex ctu);

private:
    QString refresh(const std::shared_ptr<const ShownPicture>& picture) final;
};

/// Background work whose result a page keeps until it needs another. After Esc the next request starts it anew.
class PageJob {
public:
    using Key = std::array<std::uint32_t, 3>;

    /// `status` tells the user while the result is missing.
    PageJob(Session& session, QLabel* status);

    /// Whether the result for this key has arrived. If not, it is under way.
    bool request(const Key& key, const QString& label, const Job::Work& work);

private:
    void forget(const QString& status);

    QLabel* status_;
    std::optional<Key> key_;
    bool arrived_ = false;
    QObject connections_;
    Job job_;
};

} // namespace codeclens::ui
