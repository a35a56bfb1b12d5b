#include "ui/workbench/comparison/file_choosers.h"

#include "analyzer/naming.h"
#include "ui/api/lens_widgets.h"
#include "ui/api/text.h"
#include "ui/workbench/comparison/comparison_page.h"
#include "ui/workbench/file_names.h"

#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>

namespace codeclens::ui {

namespace {

constexpr int kLeastYuvDepth = 8;
constexpr int kMostYuvDepth = 16;

} // namespace

FileChooser::FileChooser(Session& session, Wording wording, std::function<void()> replaced)
    : session_(session), wording_(std::move(wording)), replaced_(std::move(replaced)),
      name_(makePlainLabel(wording_.option + "Name")),
      unload_(makeActionButton(wording_.option + "Unload", "Unload", [this] { setPath({}); })),
      problem_(makePlainLabel(wording_.option + "Problem")), notes_(makeNote({}, wording_.option + "Notes")) {
    QPushButton* open = makeActionButton(wording_.option + "Open", wording_.button, [this] { openDialog(); });
    setFocusProxy(open);
    problem_->setProperty("role", "problem");
    problem_->setWordWrap(true);
    problem_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(makeRowWidget({open, name_, unload_}, name_));
    layout->addWidget(problem_);
    layout->addWidget(notes_);
    connect(&session, &Session::streamChanged, this, [this] { replace(); });
}

void FileChooser::addControls(QWidget* controls) {
    static_cast<QBoxLayout*>(layout())->insertWidget(1, controls);
}

void FileChooser::applyOptions(const ToolOptions& given) {
    const ToolOptions before = options();
    takeOptions(given);
    if (options() != before)
        replace();
    chosenByUser_ = false;
    reportsProblem_ = true;
}

void FileChooser::takeOptions(const ToolOptions& options) {
    const QString given = options.value(optionName(), path_);
    if (const QString path = absolutePathText(given); path != path_)
        setPath(path);
}

ToolOptions FileChooser::options() const {
    return {{optionName(), path_}};
}

void FileChooser::setPath(const QString& path) {
    path_ = path;
    replace();
}

void FileChooser::replace() {
    reportsProblem_ = false;
    replaced_();
}

void FileChooser::showState(const QString& problem, const QStringList& notes) {
    name_->setText(QFileInfo(path_).fileName());
    name_->setToolTip(path_.isEmpty() ? QString() : plainToolTip(path_));
    unload_->setVisible(!path_.isEmpty());
    problem_->setText(problem);
    problem_->setVisible(!problem.isEmpty());
    if (path_.isEmpty())
        notes_->setText(wording_.invitation);
    else
        notes_->setText(session_.stream() ? notes.join(' ') : "Open a stream to compare it with (Ctrl+O).");
    notes_->setVisible(!notes_->text().isEmpty());
    if (!problem.isEmpty() && std::exchange(reportsProblem_, false))
        emit session_.activity().failed(problem);
}

void FileChooser::openDialog() {
    auto* dialog = new QFileDialog(this, wording_.dialogTitle, {}, wording_.filter);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFile);
    if (!path_.isEmpty() || session_.stream())
        dialog->setDirectory(QFileInfo(path_.isEmpty() ? pathText(session_.stream()->path()) : path_).absolutePath());
    connect(dialog, &QFileDialog::fileSelected, this, [this](const QString& file) {
        chosenByUser_ = true;
        setPath(file);
    });
    dialog->open();
}

std::vector<Tool::Option> YuvChooser::toolOptions(const QString& name, const QString& help) {
    return {{name, "FILE", help},
            {name + "-format", "FMT", "its format if it is raw, such as 1920x1080,420,8; else guessed"},
            {name + "-start", "N", "its frame for the first output picture"}};
}

YuvChooser::YuvChooser(Session& session, Wording wording, comparison::YuvRole role, std::function<void()> replaced,
                       std::function<void()> fitted)
    : FileChooser(session, std::move(wording), std::move(replaced)), role_(role),
      fit_(session.activity(), std::move(fitted)), size_(new QLineEdit), chroma_(new QComboBox), depth_(new QComboBox),
      guess_(makeActionButton(optionName() + "Guess", "Guess",
                              [this] {
                                  options_.format.clear();
                                  replace();
                              })),
      start_(new QSpinBox), controls_(makeRowWidget({size_, chroma_, depth_, guess_, start_})) {
    const auto introduce = [this](QWidget* control, const QString& name, const QString& meaning) {
        control->setObjectName(optionName() + name);
        control->setAccessibleName(meaning);
        control->setToolTip(meaning);
    };
    introduce(size_, "Size", "The file's width and height");
    introduce(chroma_, "Chroma", "The file's chroma format");
    introduce(depth_, "Depth", "The file's bit depth");
    introduce(start_, "Start", "The frame of the file, from 0, that belongs to the first output picture");
    guess_->setToolTip("Guess the format again, from the stream and the file's name, length and samples");
    size_->setFixedWidth(fontMetrics().horizontalAdvance("00000x00000"));
    for (int chroma = 0; chroma <= int(ChromaFormat::Yuv444); ++chroma)
        chroma_->addItem(toQString(nameOf(ChromaFormat(chroma))));
    for (int depth = kLeastYuvDepth; depth <= kMostYuvDepth; ++depth)
        depth_->addItem(QString("%1-bit").arg(depth));
    start_->setRange(0, 999'999);
    start_->setPrefix("start ");
    start_->setKeyboardTracking(false);
    addControls(controls_);

    connect(size_, &QLineEdit::editingFinished, this, [this] {
        if (size_->isModified())
            takeFormatFromControls();
    });
    for (QComboBox* box : {chroma_, depth_})
        connect(box, &QComboBox::activated, this, &YuvChooser::takeFormatFromControls);
    connect(start_, &QSpinBox::valueChanged, this, [this](int start) {
        if (std::exchange(options_.start, unsigned(start)) != unsigned(start))
            replace();
    });
}

void YuvChooser::takeFormatFromControls() {
    options_.format =
        QStringList{size_->text().remove(' '), chroma_->currentText(), depth_->currentText()}.join(' ').toStdString();
    size_->setModified(false);
    replace();
}

void YuvChooser::takeOptions(const ToolOptions& options) {
    FileChooser::takeOptions(options);
    options_.format = options.value(optionName() + "-format", toQString(options_.format)).toStdString();
    const QString start = options.value(optionName() + "-start", QString::number(options_.start));
    bool valid = true;
    const unsigned frame = start.isEmpty() ? 0 : start.toUInt(&valid);
    if (valid && frame <= unsigned(start_->maximum()))
        start_->setValue(int(frame));
    else
        emit session().activity().failed(
            QString("--%1-start takes a frame's number, from 0, not '%2'.").arg(optionName(), start));
}

ToolOptions YuvChooser::options() const {
    ToolOptions result = FileChooser::options();
    result.insert(optionName() + "-format", toQString(options_.format));
    result.insert(optionName() + "-start", options_.start > 0 ? QString::number(options_.start) : QString());
    return result;
}

void YuvChooser::setPath(const QString& path) {
    options_ = {};
    start_->setValue(0);
    FileChooser::setPath(path);
}

void YuvChooser::replace() {
    fit_.reset();
    FileChooser::replace();
}

std::shared_ptr<const comparison::FittedYuv> YuvChooser::fit() {
    if (!path().isEmpty() && session().stream())
        fit_.ensure("Reading " + QFileInfo(path()).fileName(),
                    [stream = session().stream(), file = toPath(path()), role = role_, options = options_](
                        const Task& task) { return comparison::FittedYuv(stream, file, role, options, task); });
    return fit_.latest();
}

void YuvChooser::showFit(QStringList notes) {
    if (fit_.latest())
        notes.append(sentencesOf(fit_.latest()->notes()));
    notes.removeAll(QString());
    showFormat();
    showState(fit_.failure(), notes);
}

void YuvChooser::showFormat() {
    controls_->setVisible(!path().isEmpty() && session().stream());
    if (fit_.running() || !session().picture())
        return;
    const comparison::FittedYuv* file = fit_.latest().get();
    for (QWidget* control : std::initializer_list<QWidget*>{size_, chroma_, depth_})
        control->setEnabled(!file || !file->isY4m());
    guess_->setEnabled(!options_.format.empty());
    if (size_->isModified() || (!file && !options_.format.empty() && !size_->text().isEmpty()))
        return;
    // For a file that does not fit, the stream's format is something to start from.
    const PictureSummary& picture = session().picture()->summary();
    const FrameFormat format =
        file ? file->layout().format
             : FrameFormat{picture.outputWindow.size(), picture.format.chroma, picture.format.bitDepth};
    if (const QString size = toQString(comparison::dimensionsText(format.size)); size != size_->text())
        size_->setText(size);
    chroma_->setCurrentIndex(int(format.chroma));
    depth_->setCurrentIndex(format.bitDepth - kLeastYuvDepth);
}

} // namespace codeclens::ui
