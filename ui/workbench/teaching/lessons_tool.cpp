#include "ui/api/session.h"
#include "ui/api/text.h"
#include "ui/api/theme.h"
#include "ui/workbench/file_names.h"
#include "ui/workbench/teaching/choice_button.h"
#include "ui/workbench/teaching/lesson.h"
#include "ui/workbench/tools.h"
#include "ui/workbench/views/json_file.h"
#include "ui/workbench/views/view_restorer.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>
#include <QShortcut>
#include <QStackedWidget>
#include <QTextBrowser>
#include <QToolButton>

namespace codeclens::ui {

namespace {

/// Throws FileError.
Lesson lessonNamed(const QString& name) {
    const Catalogue& catalogue = bundledCatalogue();
    QStringList names;
    for (const Lesson& lesson : catalogue.lessons) {
        if (lesson.name == name)
            return lesson;
        names.append(lesson.name);
    }
    if (name.contains('/') || name.contains('.') || fileExists(name))
        return readLesson(name);
    throw FileError("There is no lesson '" + name + "'. " +
                    (catalogue.problem.isEmpty() ? "The lessons are: " + names.join(", ") + '.' : catalogue.problem));
}

/// The list of lessons, or one step of one.
class LessonsPanel : public ToolPanel {
public:
    explicit LessonsPanel(Host& host)
        : host_(host), restorer_(host), pages_(new QStackedWidget), problem_(makePlainLabel("lessonProblem")),
          progress_(makePlainLabel("lessonProgress")), text_(new QTextBrowser) {
        problem_->setProperty("role", "problem");
        problem_->setWordWrap(true);
        pages_->addWidget(makeList());
        pages_->addWidget(makeStepPage());
        auto* column = new QVBoxLayout(this);
        column->setContentsMargins({});
        column->addWidget(problem_);
        column->addWidget(pages_, 1);
        connect(&themeNotifier(), &ThemeNotifier::changed, this, &LessonsPanel::showText);
        for (const Lesson& lesson : bundledCatalogue().lessons)
            offerInLens(lesson);
        showList();
    }

    void applyOptions(const ToolOptions& options) override {
        const QString value = options.value("lesson");
        if (value.isEmpty()) {
            showList();
            return;
        }
        bool numbered = false;
        const int number = value.section(':', -1).toInt(&numbered);
        numbered = numbered && value.contains(':');
        try {
            Lesson lesson = lessonNamed(numbered ? value.section(':', 0, -2) : value);
            if (numbered && (number < 1 || number > std::ssize(lesson.steps)))
                throw FileError(
                    QString("There is no step %1: the steps are 1 to %2.").arg(number).arg(lesson.steps.size()));
            lesson_ = std::move(lesson);
            goTo(numbered ? number - 1 : 0);
        } catch (const FileError& error) {
            showList();
            fail(error.what());
        }
    }

    [[nodiscard]] ToolOptions options() const override {
        return lesson_ ? ToolOptions{{"lesson", lesson_->name + ':' + QString::number(step_ + 1)}} : ToolOptions();
    }

private:
    QWidget* makeList() {
        auto* list = new QWidget;
        auto* column = new QVBoxLayout(list);
        column->setContentsMargins({});
        column->setSpacing(0);
        for (const Lesson& lesson : bundledCatalogue().lessons) {
            auto* choice = new ChoiceButton("lesson-" + lesson.name, lesson.title, lesson.summary,
                                            [this, &lesson] { start(lesson); });
            column->addWidget(choice);
            if (!firstChoice_)
                firstChoice_ = choice;
        }
        column->addStretch(1);
        auto* scroller = new QScrollArea;
        scroller->setWidgetResizable(true);
        scroller->setWidget(list);
        return scroller;
    }

    QWidget* makeStepPage() {
        const auto makeButton = [this](QAbstractButton* button, const QString& name, const QString& toolTip, auto run) {
            button->setObjectName("lesson" + name);
            button->setText(name);
            button->setToolTip(toolTip);
            connect(button, &QAbstractButton::clicked, this, run);
            return button;
        };
        auto* buttons = new QHBoxLayout;
        buttons->setSpacing(4);
        buttons->addWidget(makeButton(new QToolButton, "Lessons", "List all lessons", [this] { showList(); }));
        buttons->addWidget(makeButton(new QToolButton, "Again", "Return to this step's view", [this] { goTo(step_); }));
        buttons->addStretch(1);
        back_ = makeButton(new QToolButton, "Back", "Previous step (Alt+Left)", [this] { goTo(step_ - 1); });
        next_ = makeButton(new QPushButton, "Next", "Next step (Alt+Right)", [this] { advance(); });
        // A button's own shortcut clicks it with a delay, in which a second press is lost.
        (new QShortcut(QKeySequence("Alt+Left"), back_, back_, &QAbstractButton::click))->setWhatsThis("Previous step");
        (new QShortcut(QKeySequence("Alt+Right"), next_, next_, &QAbstractButton::click))->setWhatsThis("Next step");
        buttons->addWidget(back_);
        buttons->addWidget(next_);
        progress_->setProperty("role", "muted");
        text_->setObjectName("lessonText");
        text_->document()->setDocumentMargin(8);
        QFont reading = font();
        reading.setPointSizeF(QFontInfo(reading).pointSizeF() * 1.1);
        text_->setFont(reading);
        auto* page = new QWidget;
        auto* column = new QVBoxLayout(page);
        column->setContentsMargins({});
        column->setSpacing(4);
        column->addWidget(progress_);
        column->addWidget(text_, 1);
        column->addLayout(buttons);
        return page;
    }

    /// The introduction of the lens of the same name ends in a button that leads here.
    void offerInLens(const Lesson& lesson) {
        const QWidget* lens = host_.panel(lesson.name);
        auto* introduction = lens ? lens->findChild<QAbstractButton*>(lesson.name + "Lesson") : nullptr;
        if (!introduction)
            return;
        auto* button = new QPushButton("See it step by step in a sample stream");
        button->setObjectName(lesson.name + "GuidedLesson");
        lens->layout()->addWidget(button);
        button->hide();
        connect(introduction, &QAbstractButton::toggled, button, &QWidget::setVisible);
        connect(button, &QAbstractButton::clicked, this, [this, &lesson] { start(lesson); });
    }

    void showList() {
        restorer_.abandon();
        lesson_.reset();
        setProblem(bundledCatalogue().problem);
        showPage(0, firstChoice_);
    }

    void showPage(int page, QWidget* firstControl) {
        const bool turnsWithFocus = page != pages_->currentIndex() && isAncestorOf(window()->focusWidget());
        if (turnsWithFocus)
            pages_->setFocus(); // A hidden page would pass it to another panel.
        pages_->setCurrentIndex(page);
        setFocusProxy(firstControl);
        if (turnsWithFocus)
            setFocus();
    }

    void start(const Lesson& lesson) {
        host_.showPanel("lessons");
        lesson_ = lesson;
        goTo(0);
    }

    void advance() {
        if (step_ + 1 < lesson_->steps.size())
            goTo(step_ + 1);
        else
            showList();
    }

    void goTo(std::size_t step) {
        step_ = step;
        facts_.reset();
        setProblem({});
        showText();
        progress_->setText(dotted({QString("Step %1 of %2").arg(step + 1).arg(lesson_->steps.size()), lesson_->title}));
        back_->setEnabled(step > 0);
        next_->setText(step + 1 < lesson_->steps.size() ? "Next" : "Finish");
        showPage(1, next_);
        restorer_.restore(lesson_->steps[step].view, [this](const ViewRestorer::Outcome& outcome) { land(outcome); });
    }

    void land(const ViewRestorer::Outcome& outcome) {
        if (!outcome.shown) {
            setProblem(outcome.problem + " Press Again to go to this step.");
            return;
        }
        facts_ = factsOf(host_.session());
        showText();
        QStringList problems = mismatchesOf(lesson_->steps[step_], *facts_);
        if (!outcome.problem.isEmpty())
            problems.prepend(outcome.problem);
        if (!problems.isEmpty())
            fail("This step does not fit its stream. " + problems.mid(0, 3).join(' '));
    }

    void showText() {
        if (!lesson_)
            return;
        const LessonStep& step = lesson_->steps[step_];
        text_->document()->setDefaultStyleSheet("p { margin: 6px 0 0 0 } .fact { color: " + theme().accent.name() +
                                                " }");
        text_->setHtml("<b>" + step.title.toHtmlEscaped() + "</b>" + (facts_ ? stepHtml(step, *facts_) : QString()));
    }

    void setProblem(const QString& problem) {
        problem_->setText(problem);
        problem_->setVisible(!problem.isEmpty());
    }

    void fail(const QString& problem) {
        setProblem(problem);
        emit host_.session().activity().failed(problem);
    }

    Host& host_;
    ViewRestorer restorer_;
    std::optional<Lesson> lesson_;
    std::size_t step_ = 0;
    std::optional<Facts> facts_; ///< As they were on arrival, so that the text stays while the student looks around.
    QStackedWidget* pages_;
    QLabel* problem_;
    QLabel* progress_;
    QTextBrowser* text_;
    QWidget* firstChoice_ = nullptr;
    QAbstractButton* back_ = nullptr;
    QAbstractButton* next_ = nullptr;
};

} // namespace

Tool lessonsTool() {
    return {.name = "lessons",
            .title = "Lessons",
            .key = "Ctrl+Shift+L",
            .side = Panel::Side::Left,
            .options = {{"lesson", "NAME[:STEP]", "start a bundled lesson, or the one in this file"}},
            .create = [](Desk& desk) { return new LessonsPanel(hostOf(desk)); }};
}

} // namespace codeclens::ui
