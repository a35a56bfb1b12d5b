#pragma once

#include "ui/api/diagnostic_log.h"
#include "ui/api/job.h"
#include "ui/api/selection.h"
#include "ui/api/shown_picture.h"

#include <QTimer>

namespace codeclens::ui {

/// The open stream, its current picture and the one selection. Views read it, call it and follow its signals; they
/// never talk to each other. For the GUI thread only. It outlives every view.
class Session : public QObject {
    Q_OBJECT
public:
    Session();
    ~Session() override;

    /// The stream that is open stays so until the new one is ready, and if that fails.
    void open(const std::filesystem::path& path, PictureIndex firstPicture = 0);
    void openAs(const std::filesystem::path& path, const OpenOptions& options, PictureIndex firstPicture = 0);
    /// Shows the head of a large file at once, and puts the whole stream in its place when that is ready.
    void openInSteps(const std::filesystem::path& path, const OpenOptions& options = {});

    /// Null until a file is open, as is the store.
    [[nodiscard]] const std::shared_ptr<const Stream>& stream() const { return stream_; }
    [[nodiscard]] const std::shared_ptr<PictureStore>& store() const { return store_; }
    /// What the selection refers to. Null until the first one is parsed.
    [[nodiscard]] const std::shared_ptr<const ShownPicture>& picture() const { return picture_; }
    /// The picture last asked for. It is ahead of picture() while that loads.
    [[nodiscard]] std::optional<PictureIndex> requestedPicture() const { return requested_; }
    [[nodiscard]] bool decoding() const { return decodeJob_.running(); }
    [[nodiscard]] const Selection& selection() const { return selection_; }
    /// The header syntax of the selected unit.
    [[nodiscard]] const std::vector<SyntaxRecord>& headers() const { return headers_; }
    [[nodiscard]] const DiagnosticLog& diagnostics() const { return diagnostics_; }
    /// Why the last piece of work failed, or nothing.
    [[nodiscard]] const QString& failure() const { return failure_; }
    [[nodiscard]] Activity& activity() { return activity_; }
    [[nodiscard]] bool playing() const { return playing_; }

    /// `then` runs once the picture is there with its bins, unless something else is selected first.
    void selectPicture(PictureIndex picture, std::function<void()> then = {});
    void selectSample(Point position, Tree tree = Tree::Luma);
    void selectBlock(RecordIndex block);
    void selectSyntax(RecordIndex syntax);
    void selectBin(RecordIndex bin);
    void selectContext(ContextIndex context);
    void selectUnit(UnitIndex unit, RecordIndex header = kNoRecord);
    /// The element that was read from these bits, in a header or in slice data.
    void selectBits(UnitIndex unit, BitRange bits);
    void selectDiagnostic(const Diagnostic& diagnostic);

    /// Plays in output order, without syntax and bins.
    void setPlaying(bool playing);
    void addDiagnostics(std::span<const Diagnostic> diagnostics);

signals:
    /// stream() and store() are other objects; pictureChanged follows. picture() is null, unless the whole stream has
    /// taken the place of its head: then the picture's number and the selection stay.
    void streamChanged();
    /// picture() is another object; selectionChanged follows.
    void pictureChanged();
    void selectionChanged();
    void diagnosticsChanged();
    /// requestedPicture(), decoding(), playing() or failure() changed.
    void stateChanged();

private:
    void adopt(std::shared_ptr<const Stream> stream, PictureIndex firstPicture);
    void replaceStream(std::shared_ptr<const Stream> stream, std::shared_ptr<PictureStore> store);
    void extendStream(std::shared_ptr<const Stream> whole);
    void announceStream();
    void cancelLoading();
    void request(PictureIndex picture);
    void startParsing();
    void show(std::shared_ptr<const ShownPicture> picture);
    [[nodiscard]] Selection carriedSelection(Tree tree) const;
    void playNext();
    void stopPlaying();
    void fail(const QString& message);
    /// For a choice within the picture.
    void choose(const Selection& selection);
    void chooseInUnit(UnitIndex unit, RecordIndex header, BitRange bits);
    void setSelection(const Selection& selection);
    void loadHeaders(std::optional<UnitIndex> unit);

    std::shared_ptr<const Stream> stream_;
    std::shared_ptr<PictureStore> store_;
    std::shared_ptr<const ShownPicture> picture_;
    std::optional<PictureIndex> requested_;
    std::function<void()> onArrival_;
    Selection selection_;
    bool unitChosen_ = false;    ///< A picture that arrives leaves the unit as it is.
    bool contextChosen_ = false; ///< Else each picture brings a busy context of its own.
    std::optional<UnitIndex> headersUnit_;
    std::vector<SyntaxRecord> headers_;
    DiagnosticLog diagnostics_;
    QString failure_;
    bool playing_ = false;
    QTimer frameTimer_;
    QTimer parseTimer_;
    Activity activity_;
    Job openJob_{activity_};
    Job decodeJob_{activity_};
    Job parseJob_{activity_};
    std::optional<Ratio> stampedRate_; ///< Found when playing starts.
};

} // namespace codeclens::ui
