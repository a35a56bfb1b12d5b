#include "ui/api/text.h"
#include "ui/picture/picture_pane.h"
#include "ui/workbench/search/element_ranking.h"
#include "ui/workbench/search/match_marks.h"
#include "ui/workbench/search/match_table.h"
#include "ui/workbench/search/query_help.h"
#include "ui/workbench/tools.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QPointer>
#include <QSplitter>
#include <QStackedWidget>
#include <QToolButton>

namespace codeclens::ui {

namespace {

/// About 25 MB. Another order is searched for anew where there are more.
constexpr std::size_t kMostListed = 100'000;
constexpr const char* kQueryOption = "find";
constexpr const char* kOrderOption = "find-sort";

enum class Heading : std::uint8_t { Backwards, Forwards };

QString summaryOf(const MatchList& list) {
    if (list.total == 0)
        return "No block matches.";
    const auto pictures = std::ranges::count_if(list.pictures, [](const PictureMatches& p) { return p.count > 0; });
    return QString("%1 in %2, %3 bits.%4")
        .arg(countText(list.total, "block"), countText(pictures, "picture"), bitsText(list.bits),
             list.complete() ? "" : " The first " + numberText(list.rows.size()) + " are listed.");
}

class FindPanel : public ToolPanel {
public:
    explicit FindPanel(Desk& desk)
        : session_(desk.session()), view_(&desk.picturePane().view()), job_(session_.activity()),
          help_(new QueryHelp([this](const QString& query, const QString& order) {
              applyOptions({{kQueryOption, query}, {kOrderOption, order}});
              table_->setFocus();
          })),
          strip_(new MatchStrip([this](BlockPlace place) { goTo(place); })),
          table_(
              new MatchTable([this](BlockPlace place) { goTo(place); }, [this](BlockOrder order) { sortBy(order); })),
          elements_(new ElementRanking(session_)) {
        arrange();
        for (const Heading heading : {Heading::Forwards, Heading::Backwards}) {
            const bool next = heading == Heading::Forwards;
            desk.addCommand(Desk::Menu::Tools, next ? "&Next Match" : "&Previous Match", {next ? "F4" : "Shift+F4"},
                            [this, &desk, heading] {
                                if (!isVisible() || asked_.isEmpty())
                                    desk.showPanel("find");
                                step(heading);
                            });
        }
        connect(field_, &QLineEdit::returnPressed, this, [this] {
            if (list_ && field_->text() == asked_)
                step(Heading::Forwards);
            else
                search();
        });
        connect(field_, &QLineEdit::textEdited, this, [this](const QString& text) {
            if (text.isEmpty())
                search();
        });
        connect(&session_, &Session::streamChanged, this, &FindPanel::followStream);
        // Queued, so that a block that is selected on its picture's arrival is all that they see.
        connect(&session_, &Session::selectionChanged, this, &FindPanel::followSelection, Qt::QueuedConnection);
        connect(&session_, &Session::stateChanged, this, &FindPanel::takeStep, Qt::QueuedConnection);
        connect(&session_.activity(), &Activity::cancelled, this, &FindPanel::giveUp);
        connect(&session_.activity(), &Activity::failed, this, &FindPanel::giveUp);
        showState();
    }

    void applyOptions(const ToolOptions& options) override {
        const QString order = options.value(kOrderOption).trimmed();
        try {
            order_ = order.isEmpty() ? BlockOrder() : BlockOrder::parse(order.toStdString());
        } catch (const QueryError& error) {
            emit session_.activity().failed(toQString(error.what()));
            return;
        }
        field_->setText(options.value(kQueryOption, asked_.isEmpty() && order_.field ? "all" : asked_));
        if (const QString problem = search(); !problem.isEmpty())
            emit session_.activity().failed(problem);
    }

    [[nodiscard]] ToolOptions options() const override {
        if (!query_ || !isVisible())
            return {};
        ToolOptions options{{kQueryOption, asked_}};
        if (order_.field)
            options.insert(kOrderOption, toQString(order_.text()));
        return options;
    }

protected:
    void showEvent(QShowEvent* /*event*/) override {
        showOverlay(true);
        followSelection();
    }

    void hideEvent(QHideEvent* event) override {
        if (event->spontaneous())
            return;
        showOverlay(false);
        stale_ = stale_ || job_.running();
        job_.cancel();
        pendingStep_.reset();
    }

    // Tabs behind the front one count as visible, so only painting tells that it has come into sight.
    void paintEvent(QPaintEvent* /*event*/) override {
        if (stale_)
            QMetaObject::invokeMethod(
                this, [this] { catchUp(); }, Qt::QueuedConnection);
    }

    void keyPressEvent(QKeyEvent* event) override {
        if (event->key() != Qt::Key_Down || !field_->hasFocus()) {
            ToolPanel::keyPressEvent(event);
        } else if (pages_->currentWidget() == help_) {
            help_->focusExamples();
        } else {
            table_->setFocus();
            table_->selectRow(0);
        }
    }

private:
    QToolButton* addButton(QBoxLayout& row, const QString& name, const QString& text, const QString& toolTip) {
        auto* button = new QToolButton;
        button->setObjectName(name);
        button->setText(text);
        button->setToolTip(toolTip);
        button->setAccessibleName(toolTip);
        row.addWidget(button);
        return button;
    }

    void arrange() {
        field_->setObjectName("queryField");
        field_->setAccessibleName("Query");
        field_->setPlaceholderText("bits > 200, then Enter");
        field_->setClearButtonEnabled(true);
        setFocusProxy(field_);
        auto* top = new QHBoxLayout;
        top->setSpacing(2);
        top->addWidget(field_, 1);
        connect(addButton(*top, "previousMatch", "◀", "Previous match in the stream (Shift+F4)"), &QToolButton::clicked,
                this, [this] { step(Heading::Backwards); });
        connect(addButton(*top, "nextMatch", "▶", "Next match in the stream (F4)"), &QToolButton::clicked, this,
                [this] { step(Heading::Forwards); });
        helpButton_ = addButton(*top, "queryHelp", " ? ", "Examples and fields");
        helpButton_->setCheckable(true);
        connect(helpButton_, &QToolButton::clicked, this, &FindPanel::showState);

        auto* tables = new QSplitter(Qt::Vertical);
        tables->setChildrenCollapsible(false);
        tables->addWidget(table_);
        tables->addWidget(elements_);
        tables->setSizes({300, 240});
        auto* results = new QWidget;
        auto* column = new QVBoxLayout(results);
        column->setContentsMargins({});
        column->setSpacing(4);
        column->addWidget(strip_);
        column->addWidget(tables, 1);
        pages_->addWidget(help_);
        pages_->addWidget(results);

        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(0, 4, 0, 0);
        layout->setSpacing(4);
        layout->addLayout(top);
        layout->addWidget(summary_);
        layout->addWidget(pages_, 1);
    }

    /// Takes up what is in the field. Returns what is wrong with it.
    QString search() {
        forget();
        asked_ = field_->text().trimmed().isEmpty() ? QString() : field_->text();
        QString problem;
        try {
            if (session_.stream() && !asked_.isEmpty())
                query_ = std::make_shared<const Query>(asked_.toStdString(), session_.stream()->codec().description());
        } catch (const QueryError& error) {
            help_->showError(&error);
            problem = toQString(error.what());
        }
        if (query_)
            startListing();
        showOverlay(isVisible());
        showState();
        return problem;
    }

    void startListing() {
        job_.start("Searching", [this, stream = session_.stream(), query = query_, order = order_](const Task& task) {
            return [this, list = std::make_shared<MatchList>(listMatches(*stream, *query, order, kMostListed, task))] {
                session_.addDiagnostics(std::exchange(list->diagnostics, {}));
                list_ = list;
                showList();
                takeStep();
            };
        });
    }

    void forget() {
        job_.cancel();
        query_.reset();
        list_.reset();
        pendingStep_.reset();
        stale_ = false;
        helpButton_->setChecked(false);
        help_->showError(nullptr);
        showOverlay(false);
        showList();
    }

    void giveUp() {
        if (!job_.running())
            pendingStep_.reset();
        showState();
    }

    void followStream() {
        forget();
        help_->showCodec(&session_.stream()->codec().description());
        stale_ = !asked_.isEmpty();
        if (!visibleRegion().isEmpty())
            catchUp();
    }

    void catchUp() {
        if (stale_)
            search();
    }

    void sortBy(BlockOrder order) {
        order_ = order;
        if (list_->complete())
            list_->reorder(order);
        else
            startListing();
        showList();
    }

    void showOverlay(bool wanted) {
        const bool shown = wanted && query_;
        if (shown)
            overlay_ = matchOverlay(query_);
        if (view_ && (std::exchange(overlayShown_, shown) || shown))
            view_->showToolOverlay(overlay_, shown);
    }

    void showList() {
        table_->showList(list_, list_ ? &session_.stream()->codec().description() : nullptr);
        strip_->showList(list_);
        showState();
        table_->scrollToTop();
        // A new list is read from its top, so it follows the selection only once that moves.
        followed_ = selectedPlace();
        followSelection();
    }

    void showState() {
        QStringList lines;
        if (!session_.stream())
            lines.append("Open a stream to search its blocks.");
        else if (job_.running())
            lines.append("Searching…");
        else if (query_)
            lines.append(list_ ? summaryOf(*list_) : "The search was stopped. Enter starts it again.");
        for (const std::string& note : query_ ? query_->notes() : std::vector<std::string>())
            lines.append(toQString(note));
        summary_->setText(lines.join('\n'));
        summary_->setVisible(!lines.isEmpty());
        helpButton_->setEnabled(query_ != nullptr);
        pages_->setCurrentIndex(query_ && !helpButton_->isChecked() ? 1 : 0);
    }

    void followSelection() {
        if (!isVisible() || !query_)
            return;
        elements_->followSelection();
        strip_->showPicture(session_.requestedPicture());
        if (const std::optional<BlockPlace> place = selectedPlace(); place && std::exchange(followed_, place) != place)
            table_->showPlace(*place);
    }

    /// Empty while another picture is on its way.
    [[nodiscard]] std::optional<BlockPlace> selectedPlace() const {
        if (!session_.picture() || session_.picture()->index() != session_.requestedPicture())
            return std::nullopt;
        return BlockPlace{session_.picture()->index(), session_.selection().block};
    }

    void goTo(BlockPlace place) {
        followed_.reset();
        session_.selectPicture(place.picture, [this, place] { session_.selectBlock(place.block); });
    }

    void step(Heading heading) {
        if (stale_ || field_->text() != asked_ || (!list_ && !job_.running()))
            search();
        if (!query_) {
            field_->setFocus();
            return;
        }
        session_.setPlaying(false);
        pendingStep_ = heading;
        takeStep();
    }

    /// Waits for the search, and for the picture that it starts from.
    void takeStep() {
        const std::shared_ptr<const ShownPicture> picture = session_.picture();
        if (!pendingStep_ || !list_ || !picture)
            return;
        const bool arrived = picture->index() == session_.requestedPicture() && picture->hasBins();
        if (session_.decoding() && !(arrived && canAnswer(*picture, *query_)))
            return;
        const bool forwards = std::exchange(pendingStep_, std::nullopt) == Heading::Forwards;
        const std::vector<RecordIndex> here = matchesIn(*picture, *query_);
        const RecordIndex from = session_.selection().block;
        const auto next = from == kNoRecord ? here.begin() : std::ranges::upper_bound(here, from);
        const auto pastPrevious = std::ranges::lower_bound(here, from);
        if (forwards && next != here.end())
            goTo({picture->index(), *next});
        else if (!forwards && pastPrevious != here.begin())
            goTo({picture->index(), *std::prev(pastPrevious)});
        else if (const std::optional<BlockPlace> place = list_->beyondPicture(picture->index(), forwards))
            goTo(*place);
    }

    Session& session_;
    QPointer<PictureView> view_; ///< It can go first when the window does.
    Job job_;
    QString asked_;
    BlockOrder order_;
    std::shared_ptr<const Query> query_;
    std::shared_ptr<MatchList> list_;
    bool stale_ = false; ///< The query is to be asked again once the panel is in sight.
    std::optional<Heading> pendingStep_;
    std::optional<BlockPlace> followed_;
    Overlay overlay_;
    bool overlayShown_ = false;

    QLineEdit* field_ = new QLineEdit;
    QToolButton* helpButton_ = nullptr;
    QLabel* summary_ = makeNote({}, "matchSummary");
    QStackedWidget* pages_ = new QStackedWidget;
    QueryHelp* help_;
    MatchStrip* strip_;
    MatchTable* table_;
    ElementRanking* elements_;
};

} // namespace

Tool findTool() {
    return {.name = "find",
            .title = "Find Blocks",
            .key = "Ctrl+Shift+F",
            .side = Panel::Side::Left,
            .options = {{kQueryOption, "QUERY", "list and highlight the blocks that match, such as 'bits > 200'"},
                        {kOrderOption, "FIELD", "sort them by a field, the largest first, or by FIELD:asc"}},
            .create = [](Desk& desk) { return new FindPanel(desk); }};
}

} // namespace codeclens::ui
