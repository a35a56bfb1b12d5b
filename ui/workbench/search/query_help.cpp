#include "ui/workbench/search/query_help.h"

#include "analyzer/query/block_fields.h"
#include "ui/api/text.h"
#include "ui/api/theme.h"

#include <QBoxLayout>
#include <QLabel>
#include <QListWidget>
#include <QScrollBar>

namespace codeclens::ui {

namespace {

struct Example {
    QString title;
    QString query;
    QString order;
};

enum ExampleRole : std::uint16_t { QueryRole = Qt::UserRole, OrderRole };

std::vector<Example> examplesFor(const CodecDescription* codec) {
    std::vector<Example> examples{
        {"The costliest blocks", "all", "bits"},
        {"Blocks above 200 bits", "bits > 200"},
        {"Intra blocks among inter ones", "mode == intra && type != I"},
        {"Large block copies", "mode == ibc && w >= 16"},
        {"The fastest motion", "mv > 0", "mv"},
        {"Tall blocks with a residual", "h > w && coded"},
    };
    if (codec && !codec->tools.empty()) {
        const Term& tool = codec->blendTools.empty() ? codec->tools.front() : codec->blendTools.front().term;
        examples.push_back({"Where a tool is used", "tool == " + toQString(tool.name)});
    }
    return examples;
}

std::vector<Fact> fieldFacts() {
    std::vector<Fact> facts;
    for (const BlockField& field : blockFields()) {
        QStringList names;
        for (const std::string_view name : field.names)
            names.append(toQString(name));
        facts.push_back(
            {toQString(field.name), toQString(field.meaning) + (names.isEmpty() ? "" : ": " + names.join(", "))});
    }
    return facts;
}

QLabel* makeHelpHeading(const QString& text) {
    QLabel* heading = makePlainLabel();
    heading->setProperty("role", "heading");
    heading->setText(text);
    return heading;
}

} // namespace

QueryHelp::QueryHelp(const std::function<void(const QString&, const QString&)>& onChosen)
    : error_(new QWidget), problem_(makePlainLabel("queryProblem")), caret_(makePlainLabel("queryCaret")),
      known_(makeNote({}, "queryKnown")), examples_(new QListWidget), fields_(new FactTable("queryFields")),
      toolHeading_(makeHelpHeading("Tools")), tools_(new FactTable("queryTools")) {
    setWidgetResizable(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    problem_->setProperty("role", "problem");
    problem_->setWordWrap(true);
    caret_->setFont(fixedFont());
    examples_->setObjectName("queryExamples");
    examples_->setAccessibleName("Example queries");
    examples_->setFont(smallFont());
    examples_->setSpacing(2);
    examples_->setCursor(Qt::PointingHandCursor);
    examples_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    fields_->setAccessibleName("Fields");
    fields_->setFacts(fieldFacts());

    auto* errorColumn = new QVBoxLayout(error_);
    errorColumn->setContentsMargins({});
    for (QLabel* label : {problem_, caret_, known_})
        errorColumn->addWidget(label);
    auto* page = new QWidget;
    auto* column = new QVBoxLayout(page);
    column->setContentsMargins(0, 0, 4, 0);
    column->setSpacing(4);
    for (QWidget* part : std::initializer_list<QWidget*>{
             error_, makeHelpHeading("Try an example"), examples_, makeHelpHeading("Fields"),
             makeNote("Compare with  ==  !=  <  <=  >  >=\nCombine with  &&  ||  !  ( )"), fields_, toolHeading_,
             tools_})
        column->addWidget(part);
    column->addStretch(1);
    setWidget(page);

    const auto choose = [onChosen](const QListWidgetItem* item) {
        onChosen(item->data(QueryRole).toString(), item->data(OrderRole).toString());
    };
    connect(examples_, &QListWidget::itemClicked, this, choose);
    connect(examples_, &QListWidget::itemActivated, this, choose);
    showCodec(nullptr);
    showError(nullptr);
}

void QueryHelp::showCodec(const CodecDescription* codec) {
    examples_->clear();
    const int rowHeight = 2 * examples_->fontMetrics().lineSpacing() + 4;
    for (const Example& example : examplesFor(codec)) {
        const QString sorting = example.order.isEmpty() ? "" : ", sorted by " + example.order;
        auto* item = new QListWidgetItem(example.title + "\n    " + example.query + sorting, examples_);
        item->setData(QueryRole, example.query);
        item->setData(OrderRole, example.order);
        item->setSizeHint({0, rowHeight});
    }
    examples_->setFixedHeight(examples_->count() * (rowHeight + 2 * examples_->spacing()) + 4);
    std::vector<Fact> tools;
    for (const Term& tool : codec ? codec->tools : std::span<const Term>())
        tools.push_back({toQString(tool.name), toQString(tool.meaning)});
    toolHeading_->setVisible(!tools.empty());
    tools_->setFacts(std::move(tools));
}

void QueryHelp::showError(const QueryError* error) {
    constexpr int kFewestCharacters = 30;
    error_->setVisible(error != nullptr);
    if (!error)
        return;
    const int characters = width() / caret_->fontMetrics().horizontalAdvance('^') - 3;
    problem_->setText(toQString(error->problem()));
    caret_->setText(
        toQString(error->marked(isVisible() ? std::max(characters, kFewestCharacters) : kFewestCharacters)));
    known_->setText(toQString(error->help()));
    verticalScrollBar()->setValue(0);
}

void QueryHelp::focusExamples() {
    examples_->setFocus();
    examples_->setCurrentRow(0);
}

} // namespace codeclens::ui
