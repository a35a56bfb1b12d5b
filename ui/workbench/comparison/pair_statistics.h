#pragma once

#include "analyzer/comparison/stream_pair.h"
#include "ui/api/session.h"
#include "ui/workbench/comparison/background_result.h"

#include <QWidget>

class QComboBox;
class QLabel;

namespace codeclens::ui {

class FigurePlot;
class FigureTable;

/// The bits of two streams' pictures, and their statistics next to each other.
class PairStatistics : public QWidget {
public:
    /// `changed` asks for another sync().
    PairStatistics(Session& session, const std::function<void()>& changed);

    /// `ofB` is the partner of the picture on display, where that is there.
    void sync(const comparison::StreamPair& pair, const std::shared_ptr<const ShownPicture>& ofB);
    void reset();
    void suspend();
    [[nodiscard]] bool cancelled() const { return ofStreams_.cancelled(); }

private:
    using Both = std::array<Statistics, 2>;

    void showBits(const comparison::StreamPair& pair);
    void showRows(const Both* both);

    Session& session_;
    BackgroundResult<Both> ofPictures_;
    BackgroundResult<Both> ofStreams_;
    QComboBox* subject_;
    QComboBox* scope_;
    QLabel* state_;
    FigureTable* table_;
    FigurePlot* plot_;
};

} // namespace codeclens::ui
