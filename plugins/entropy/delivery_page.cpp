#include "analyzer/lenses/entropy_what_ifs.h"
#include "analyzer/lenses/substream_delivery.h"
#include "plugins/entropy/lane_chart.h"
#include "plugins/entropy/pages.h"
#include "ui/api/legend_bar.h"
#include "ui/api/text.h"
#include "ui/api/theme.h"

#include <QBoxLayout>
#include <QSpinBox>

namespace codeclens::ui {

namespace {

constexpr double kKilo = 1000;
constexpr int kMostKilo = 9'999'999;
constexpr QColor kStallColour = colours::kVermilion;

QString millisecondsText(double seconds) {
    return QString::number(kKilo * seconds, 'f', seconds < 0.01 ? 2 : 1) + " ms";
}

class DeliveryPage : public EntropyPage {
public:
    explicit DeliveryPage(Session& session)
        : EntropyPage("entropyDelivery", session), rate_(makeSetting("entropyRate", 1, kMostKilo, 1, " kbit/s")),
          speed_(makeSetting("entropySpeed", 1, kMostKilo, 1, " kbin/s")),
          threads_(makeSetting("entropyDeliveryThreads", 1, 64, kStandardWavefrontThreads)),
          chunk_(makeSetting("entropyChunk", 1, 65536, kStandardChunkBytes, " bytes")),
          consecutive_{new FactTable("entropyConsecutiveFacts"), new LaneChart("entropyConsecutive", 130)},
          interleaved_{new FactTable("entropyInterleavedFacts"), new LaneChart("entropyInterleaved", 130)} {
        auto* box = new EstimateBox(toQString(kDeliveryWhatIf.question), toQString(kDeliveryWhatIf.assumption));
        box->column().addLayout(makeSettingsRow({{"Channel", rate_}, {"Chunks", chunk_}}));
        box->column().addLayout(makeSettingsRow({{"Threads", threads_}, {"each decoding", speed_}}));
        for (const Order& order : {consecutive_, interleaved_}) {
            box->column().addWidget(order.facts);
            box->column().addWidget(order.chart);
        }
        auto* legend = new LegendBar;
        legend->setGroups({{"A colour a row", {{LegendEntry::Mark::Line, kStallColour, "stalled for bytes"}}}});
        box->column().addWidget(legend);
        column().addWidget(box);
    }

protected:
    void present(const std::shared_ptr<const ShownPicture>& picture) override {
        if (stream_.lock() != session().stream()) {
            stream_ = session().stream();
            const double rate = std::min<double>(meanBitRate(*session().stream()) / kKilo, kMostKilo);
            const QSignalBlocker quietRate(rate_);
            const QSignalBlocker quietSpeed(speed_);
            rate_->setValue(int(std::lround(rate)));
            speed_->setValue(int(std::lround(standardBinRate(rate))));
        }
        const PictureWork work = pictureWork(picture->summary(), picture->events());
        const DeliveryComparison both = compareDelivery(
            work, {kKilo * rate_->value(), kKilo * speed_->value(), threads_->value(), chunk_->value()});
        const double length = std::max(both.consecutive.schedule.end, both.interleaved.schedule.end);
        showOrder(consecutive_, "Consecutive", "entry points", work, both.consecutive, length);
        showOrder(interleaved_, "Interleaved", "chunk headers", work, both.interleaved, length);
    }

private:
    struct Order {
        FactTable* facts;
        LaneChart* chart;
    };

    void showOrder(const Order& order, const QString& title, const QString& overhead, const PictureWork& work,
                   const Delivery& delivery, double length) {
        const std::vector<RecordRange> rows = work.layout.rows();
        std::vector<LaneBox> boxes;
        for (const SentPiece& piece : delivery.pieces)
            boxes.push_back(
                {0, kKilo * piece.start, kKilo * piece.end, laneColour(piece.row),
                 [=] {
                     return QString("Bytes of row %1, there at %2").arg(piece.row).arg(millisecondsText(piece.end));
                 },
                 [this, first = rows[piece.row].begin] { selectCtu(first); }});
        for (std::size_t row = 0; row < rows.size(); ++row) {
            for (RecordIndex ctu = rows[row].begin; ctu < rows[row].end; ++ctu) {
                const CtuTiming& timing = delivery.schedule.ctus[ctu];
                const auto toolTip = [ctu, timing, arrival = delivery.arrivals[ctu]] {
                    return QString("CTU %1: arrives at %2, stalls for %3, is decoded at %4")
                        .arg(ctu)
                        .arg(millisecondsText(arrival), millisecondsText(timing.stall), millisecondsText(timing.end));
                };
                const auto select = [this, ctu] { selectCtu(ctu); };
                if (timing.stall > 0)
                    boxes.push_back({timing.thread + 1, kKilo * (timing.start - timing.stall), kKilo * timing.start,
                                     kStallColour, toolTip, select, false, true});
                boxes.push_back({timing.thread + 1, kKilo * timing.start, kKilo * timing.end, laneColour(row), toolTip,
                                 select, ctu == session().selection().ctu});
            }
        }
        order.chart->setBoxes(QStringList{"Channel"} + threadLanes(threads_->value()), std::move(boxes), kKilo * length,
                              "ms");
        order.facts->setFacts(
            {{title, QString("arrived at %1, decoded at %2\nstalls of %3 in all, %4 of %5")
                         .arg(millisecondsText(delivery.arrived), millisecondsText(delivery.schedule.end),
                              millisecondsText(delivery.stall), countText(delivery.overheadBits, "bit"), overhead)}});
    }

    QSpinBox* rate_;
    QSpinBox* speed_;
    QSpinBox* threads_;
    QSpinBox* chunk_;
    Order consecutive_;
    Order interleaved_;
    std::weak_ptr<const Stream> stream_; ///< The one that the rates were fitted to.
};

} // namespace

QWidget* createDeliveryPage(Session& session) {
    return new DeliveryPage(session);
}

} // namespace codeclens::ui
