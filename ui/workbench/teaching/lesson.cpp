#include "ui/workbench/teaching/lesson.h"

#include "ui/workbench/file_names.h"
#include "ui/workbench/views/view_json.h"

#include <QCoreApplication>
#include <QDir>
#include <QRegularExpression>

namespace codeclens::ui {

namespace {

constexpr JsonFormat kLessonFormat{"codeclens-lesson", "a lesson", 1};
constexpr JsonFormat kCatalogueFormat{"codeclens-catalogue", "a catalogue of lessons", 1};

QStringList quotedFacts(const LessonStep& step) {
    static const QRegularExpression quote(R"(\{([^{}]+)\})");
    QStringList names;
    for (const QRegularExpressionMatch& match : quote.globalMatch(step.paragraphs.join('\n')))
        names.append(match.captured(1));
    names.removeDuplicates();
    return names;
}

LessonStep readStep(const JsonFields& fields, const JsonFields& commonView, const QString& path) {
    fields.require({"title", "text", "expect"});
    const JsonFields view = viewFieldsOf(fields).over(commonView);
    LessonStep step{fields.text("title"), fields.texts("text"), readView(view, path), fields.textsByName("expect")};
    if (std::ranges::any_of(step.view.tools.keys(), namesFile))
        view.refuse("tools", "without options that name files: a lesson reads nothing but its streams");
    return step;
}

Catalogue readCatalogue(const QDir& share) {
    Catalogue catalogue;
    try {
        const QString path = share.filePath("lessons/catalogue.json");
        const JsonFields root = JsonFields::parse(readSmallFile(path), path, kCatalogueFormat, {"lessons", "samples"});
        for (const JsonFields& sample : root.objects("samples", {"file", "summary"}))
            catalogue.samples.push_back({share.filePath("samples/" + sample.text("file")), sample.text("summary")});
        for (const QString& name : root.texts("lessons")) {
            catalogue.lessons.push_back(readLesson(share.filePath("lessons/" + name + ".json")));
            catalogue.lessons.back().name = name;
        }
    } catch (const FileError& error) {
        catalogue.problem = QString("The lessons are not fully installed. ") + error.what();
    }
    return catalogue;
}

} // namespace

Lesson readLesson(const QString& path) {
    const JsonFields root =
        JsonFields::parse(readSmallFile(path), path, kLessonFormat, {"title", "summary", "view", "steps"});
    root.require({"title"});
    Lesson lesson{absolutePathText(path), root.text("title"), root.text("summary")};
    for (const JsonFields& step : root.objects("steps", {"title", "text", "view", "expect"}))
        lesson.steps.push_back(readStep(step, viewFieldsOf(root), path));
    if (lesson.steps.empty())
        root.refuse("steps", "a list of at least one step");
    return lesson;
}

const Catalogue& bundledCatalogue() {
    static const Catalogue catalogue =
        readCatalogue(QDir::cleanPath(QCoreApplication::applicationDirPath() + "/../share/codeclens"));
    return catalogue;
}

QString stepHtml(const LessonStep& step, const Facts& facts) {
    static const QRegularExpression bold(R"(\*\*(.+?)\*\*)");
    static const QRegularExpression code("`(.+?)`");
    QString html;
    for (const QString& paragraph : step.paragraphs)
        html += "<p>" + paragraph.toHtmlEscaped().replace(bold, "<b>\\1</b>").replace(code, "<tt>\\1</tt>") + "</p>";
    for (const QString& name : quotedFacts(step)) {
        constexpr int kLongestUnbroken = 16; // A vector or an area stays on one line.
        const QString fact = facts.value(name, "?");
        html.replace('{' + name.toHtmlEscaped() + '}',
                     QString("<span class=fact style='white-space:%1'>%2</span>")
                         .arg(fact.size() > kLongestUnbroken ? "normal" : "nowrap", fact.toHtmlEscaped()));
    }
    return html;
}

QStringList mismatchesOf(const LessonStep& step, const Facts& facts) {
    QStringList names = step.expected.keys() + quotedFacts(step);
    names.removeDuplicates();
    QStringList mismatches;
    for (const QString& name : std::as_const(names)) {
        if (!facts.contains(name))
            mismatches.append("There is no " + name + " here.");
        else if (step.expected.value(name, facts[name]) != facts[name])
            mismatches.append(QString("%1 is %2, not %3.").arg(name, facts[name], step.expected[name]));
    }
    return mismatches;
}

} // namespace codeclens::ui
