#include "ui/workbench/views/view_restorer.h"

#include "ui/api/text.h"
#include "ui/picture/picture_pane.h"
#include "ui/workbench/tools.h"
#include "ui/workbench/views/place.h"

#include <QAbstractButton>
#include <QTabBar>

namespace codeclens::ui {

ViewRestorer::ViewRestorer(Host& host) : host_(host), session_(host.session()), pause_(session_.activity()) {
    const Activity& activity = session_.activity();
    connect(&activity, &Activity::changed, this, [this] {
        if (ready_ && ready_())
            later(next_);
    });
    connect(&activity, &Activity::failed, this, [this](const QString& message) {
        if (ready_)
            finish({.problem = message});
    });
    connect(&activity, &Activity::cancelled, this, [this] { finish({.problem = "Cancelled."}); });
}

void ViewRestorer::restore(WindowView view, Done done) {
    const bool anotherMayBeOpening = ready_ && next_ == &ViewRestorer::requestPicture;
    abandon();
    view_ = std::move(view);
    done_ = std::move(done);
    if (streamIsOpen() && !anotherMayBeOpening) {
        requestPicture();
        return;
    }
    session_.openAs(toPath(view_.stream), view_.opening, view_.picture);
    when([this, before = session_.stream()] { return session_.stream() != before; }, &ViewRestorer::requestPicture);
}

void ViewRestorer::abandon() {
    ready_ = {};
    done_ = {};
    pause_.cancel();
}

void ViewRestorer::later(Step step) {
    ready_ = {};
    pause_.start("Going to the view", [this, step](const Task&) -> Job::Result {
        return [this, step] {
            if (step == &ViewRestorer::requestPicture ? !streamIsOpen() : userWentElsewhere())
                finish({.problem = "Something else was chosen meanwhile."});
            else
                (this->*step)();
        };
    });
}

void ViewRestorer::when(std::function<bool()> ready, Step step) {
    next_ = step;
    ready_ = std::move(ready);
    if (ready_())
        later(step);
}

void ViewRestorer::finish(const Outcome& outcome) {
    const Done done = done_;
    abandon();
    if (done)
        done(outcome);
}

bool ViewRestorer::streamIsOpen() const {
    const Stream* open = session_.stream().get();
    std::error_code unreadable;
    return open && open->complete() && std::filesystem::equivalent(open->path(), toPath(view_.stream), unreadable) &&
           open->options().codec == view_.opening.codec && open->options().track == view_.opening.track;
}

bool ViewRestorer::userWentElsewhere() const {
    return !streamIsOpen() || session_.requestedPicture().value_or(0) != view_.picture;
}

void ViewRestorer::requestPicture() {
    // A stream without pictures still has units.
    if (view_.picture > 0 && view_.picture >= session_.stream()->index().pictures.size()) {
        finish({true, QString("The stream has no picture %1.").arg(view_.picture)});
        return;
    }
    session_.selectPicture(view_.picture);
    when([this] { return !session_.decoding(); }, &ViewRestorer::selectAndArrange);
}

void ViewRestorer::selectAndArrange() {
    const QString missed = selectPlace(session_, view_.place);
    lacking_ = missed.isEmpty() ? QString() : "The stream has no " + missed + ". ";
    for (const QString& name : std::as_const(view_.overlays)) {
        if (!host_.registry().overlayNames().contains(name))
            lacking_ += "There is no overlay '" + name + "'. ";
    }
    host_.setOverlays(view_.overlays);
    PictureView& shown = host_.picturePane().view();
    Display display = shown.display();
    display.plane = view_.plane;
    display.cropped = view_.cropped;
    shown.setDisplay(std::move(display));
    arrangeTools();
    for (const QString& name : std::as_const(view_.panels)) {
        QWidget* panel = host_.panel(name);
        if (!panel)
            lacking_ += "There is no panel '" + name + "'. ";
        if (!panel || isGuide(name))
            continue;
        host_.showPanel(name);
        if (auto* introduction = panel->findChild<QAbstractButton*>(name + "Lesson"))
            introduction->setChecked(false);
        panel->grab({0, 0, 1, 1}); // A lens makes its panel when it is first painted.
    }
    later(&ViewRestorer::paintPages);
}

void ViewRestorer::arrangeTools() {
    ToolOptions options;
    for (const Tool& tool : workbenchTools()) {
        if (isGuide(tool.name))
            continue;
        const auto isSet = [this](const Tool::Option& option) { return view_.tools.contains(option.name); };
        if (!view_.panels.contains(tool.name) && std::ranges::none_of(tool.options, isSet)) {
            host_.closeTool(tool.name);
            continue;
        }
        for (const Tool::Option& option : tool.options)
            options.insert(option.name, view_.tools.value(option.name));
    }
    host_.applyToolOptions(options);
}

// Tabs can depend on the selection, with which a page catches up only after it has been painted.
void ViewRestorer::paintPages() {
    for (const QString& name : view_.pages.keys()) {
        if (QWidget* panel = host_.panel(name))
            panel->grab();
    }
    later(&ViewRestorer::turnPages);
}

void ViewRestorer::turnPages() {
    for (auto page = view_.pages.cbegin(); page != view_.pages.cend(); ++page) {
        const QWidget* panel = host_.panel(page.key());
        auto* tabs = panel ? panel->findChild<QTabBar*>() : nullptr;
        QStringList titles;
        for (int i = 0; tabs && i < tabs->count(); ++i)
            titles.append(tabs->tabText(i).toLower());
        if (const qsizetype index = titles.indexOf(page->trimmed().toLower()); index >= 0)
            tabs->setCurrentIndex(int(index));
        else if (panel)
            lacking_ += "There is no page '" + page.value() + "'. ";
    }
    later(&ViewRestorer::zoom);
}

void ViewRestorer::zoom() {
    PictureView& shown = host_.picturePane().view();
    if (view_.zoom) {
        shown.zoomToSelection();
        shown.zoomBy(*view_.zoom / shown.viewport().zoom);
    } else {
        shown.zoomToFit();
    }
    finish({true, lacking_.trimmed()});
}

} // namespace codeclens::ui
