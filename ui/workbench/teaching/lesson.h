#pragma once

#include "ui/workbench/teaching/facts.h"
#include "ui/workbench/views/view.h"

namespace codeclens::ui {

struct LessonStep {
    QString title;
    QStringList paragraphs; ///< With **bold**, `code` and {facts}.
    WindowView view;
    Facts expected;
};

struct Lesson {
    QString name; ///< For --lesson: a bundled one's name, or else its file.
    QString title;
    QString summary;
    std::vector<LessonStep> steps; ///< At least one.
};

struct SampleStream {
    QString path;
    QString summary;
};

/// What comes with the program.
struct Catalogue {
    std::vector<Lesson> lessons;
    std::vector<SampleStream> samples;
    QString problem; ///< Why some of it is missing, or nothing.
};

/// Throws FileError.
Lesson readLesson(const QString& path);
/// From ../share/codeclens beside the program's folder.
const Catalogue& bundledCatalogue();

/// The step's text with its facts filled in, as HTML.
QString stepHtml(const LessonStep& step, const Facts& facts);
/// A sentence for each fact that the step expects or quotes, and that the stream does not bear out.
QStringList mismatchesOf(const LessonStep& step, const Facts& facts);

} // namespace codeclens::ui
