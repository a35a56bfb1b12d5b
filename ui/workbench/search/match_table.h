#pragma once

#include "analyzer/query/matches.h"
#include "ui/panels/table_view.h"

namespace codeclens::ui {

/// The rows of a MatchList. A click on a heading asks for another order.
class MatchTable : public TableView {
public:
    MatchTable(const std::function<void(BlockPlace)>& onChosen, const std::function<void(BlockOrder)>& onOrder);

    /// Call it again when the list has changed. Both can be null.
    void showList(std::shared_ptr<const MatchList> list, const CodecDescription* codec);
    /// Selects its row, or none if it is not listed.
    void showPlace(BlockPlace place);

private:
    [[nodiscard]] QVariant cell(int row, int column, int role) const;
    void fitColumn(int column, const QString& title);

    std::shared_ptr<const MatchList> list_;
    const CodecDescription* codec_ = nullptr;
};

} // namespace codeclens::ui
