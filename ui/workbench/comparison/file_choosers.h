#pragma once

#include "analyzer/comparison/fitted_yuv.h"
#include "ui/api/session.h"
#include "ui/workbench/comparison/background_result.h"
#include "ui/workbench/tool.h"

class QComboBox;
class QLabel;
class QLineEdit;
class QPushButton;
class QSpinBox;

namespace codeclens::ui {

/// The file that a stream is held against: a button to choose it, its name, and what is to be said about it.
class FileChooser : public QWidget {
public:
    struct Wording {
        QString option; ///< Its widgets' names begin with it too.
        QString button;
        QString dialogTitle;
        QString filter;
        QString invitation; ///< Shown until a file is chosen.
    };

    /// `replaced` runs when what was worked out from the file no longer holds, as with another stream.
    FileChooser(Session& session, Wording wording, std::function<void()> replaced);

    [[nodiscard]] const QString& path() const { return path_; }
    /// False where the path came as an option.
    [[nodiscard]] bool chosenByUser() const { return chosenByUser_; }
    void applyOptions(const ToolOptions& given);
    [[nodiscard]] virtual ToolOptions options() const;
    /// A problem with a file that came as an option goes to Activity::failed too.
    void showState(const QString& problem, const QStringList& notes);

protected:
    virtual void takeOptions(const ToolOptions& options);
    virtual void setPath(const QString& path);
    virtual void replace();
    /// Goes between the name and the notes.
    void addControls(QWidget* controls);
    [[nodiscard]] Session& session() const { return session_; }
    [[nodiscard]] const QString& optionName() const { return wording_.option; }

private:
    void openDialog();

    Session& session_;
    Wording wording_;
    std::function<void()> replaced_;
    QString path_;
    bool chosenByUser_ = false;
    bool reportsProblem_ = false;
    QLabel* name_;
    QPushButton* unload_;
    QLabel* problem_;
    QLabel* notes_;
};

/// A Y4M or raw file, with its format and start, which it fits to the stream.
class YuvChooser : public FileChooser {
public:
    /// NAME, NAME-format and NAME-start.
    static std::vector<Tool::Option> toolOptions(const QString& name, const QString& help);

    YuvChooser(Session& session, Wording wording, comparison::YuvRole role, std::function<void()> replaced,
               std::function<void()> fitted);

    [[nodiscard]] ToolOptions options() const override;
    /// Has the file fitted to the stream. Null until it is.
    std::shared_ptr<const comparison::FittedYuv> fit();
    /// Shows how that went, after the page's own notes.
    void showFit(QStringList notes);
    void suspend() { fit_.dropUnfinished(); }
    [[nodiscard]] bool cancelled() const { return fit_.cancelled(); }

protected:
    void takeOptions(const ToolOptions& options) override;
    void setPath(const QString& path) override;
    void replace() override;

private:
    void takeFormatFromControls();
    void showFormat();

    comparison::YuvRole role_;
    comparison::YuvOptions options_;
    BackgroundResult<comparison::FittedYuv> fit_;
    QLineEdit* size_;
    QComboBox* chroma_;
    QComboBox* depth_;
    QPushButton* guess_;
    QSpinBox* start_;
    QWidget* controls_;
};

} // namespace codeclens::ui
