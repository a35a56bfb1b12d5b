#pragma once

#include "plugins/splits/parts.h"

class QComboBox;

namespace codeclens::ui {

/// A page whose figures are gathered in the background, over the picture or the whole stream. Its chooser is the
/// widget NAMEScope, and the line beside it NAMEStatus.
class SurveyPage : public LensPage {
public:
    SurveyPage(const QString& name, Session& session, Detail detail);

protected:
    struct Survey {
        /// Runs off the GUI thread, for each picture.
        std::function<void(const PictureSummary&, const PictureEvents&)> add;
        /// Shows the figures, and returns a summary of them.
        std::function<QString()> show;
    };

    virtual Survey newSurvey() = 0;
    /// Takes away figures that no longer hold.
    virtual void clearFigures() = 0;
    /// For when newSurvey() would give another.
    void surveyAgain();

    QString refresh(const std::shared_ptr<const ShownPicture>& picture) final;

private:
    Detail detail_;
    QComboBox* scope_;
    QLabel* status_;
    std::weak_ptr<const void> subject_; ///< The picture or stream of the latest survey.
    bool waiting_ = false;
    Job job_;
};

} // namespace codeclens::ui
