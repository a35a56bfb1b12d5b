#pragma once

#include "analyzer/query/query_error.h"
#include "ui/api/lens_widgets.h"

class QListWidget;

namespace codeclens::ui {

/// Example queries and the fields, below what is wrong with the query if anything is.
class QueryHelp : public QScrollArea {
public:
    /// Gets an example's query, and its order as BlockOrder::parse reads it.
    explicit QueryHelp(const std::function<void(const QString& query, const QString& order)>& onChosen);

    /// Null while no stream is open.
    void showCodec(const CodecDescription* codec);
    /// Null takes it away.
    void showError(const QueryError* error);
    void focusExamples();

private:
    QWidget* error_;
    QLabel* problem_;
    QLabel* caret_;
    QLabel* known_;
    QListWidget* examples_;
    FactTable* fields_;
    QLabel* toolHeading_;
    FactTable* tools_;
};

} // namespace codeclens::ui
