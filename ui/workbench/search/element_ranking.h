#pragma once

#include "analyzer/query/element_costs.h"
#include "ui/api/session.h"
#include "ui/panels/table_view.h"

class QLabel;

namespace codeclens::ui {

/// The syntax elements of the selected block, the costliest first. Choosing one selects its costliest instance.
class ElementRanking : public QWidget {
public:
    explicit ElementRanking(Session& session);

    void followSelection();

private:
    [[nodiscard]] QVariant cell(int row, int column, int role) const;
    [[nodiscard]] QString headingText() const;

    Session& session_;
    std::shared_ptr<const ShownPicture> picture_;
    RecordIndex block_ = kNoRecord;
    std::vector<ElementCost> costs_;
    QLabel* heading_;
    TableView* table_;
};

} // namespace codeclens::ui
