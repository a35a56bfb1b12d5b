#include "analyzer/naming.h"
#include "plugins/resampling/parts.h"
#include "ui/api/luma_crop.h"

#include <QBoxLayout>
#include <QComboBox>

namespace codeclens::ui::resampling {

namespace {

/// The block and its footprint on one scale, and where in the reference that is.
class FootprintDrawing : public Drawing {
public:
    FootprintDrawing() : Drawing("resamplingFootprint") { setFixedHeight(190); }

    void setBlock(std::shared_ptr<const ShownPicture> picture, const ResampledRecord& record, Size referenceSize,
                  DecodedPicturePtr reference) {
        picture_ = std::move(picture);
        record_ = record;
        referenceBounds_ = {0, 0, referenceSize.w, referenceSize.h};
        reference_ = std::move(reference);
        update();
    }

protected:
    void draw(QPainter& painter) override {
        if (!picture_)
            return;
        const Rect footprint = footprintOf(record_);
        const int side = std::max({record_.area.w, record_.area.h, footprint.w, footprint.h}) * 5 / 4 + 2;
        const auto around = [&](const Rect& area) {
            return Rect{area.centre().x - side / 2, area.centre().y - side / 2, side, side};
        };
        drawView(painter, 0, "Block", picture_->decoded(), around(record_.area), record_.area);
        const Viewport view = drawView(painter, 1, "Footprint", reference_.get(), around(footprint), footprint);
        drawView(painter, 2, "Reference", reference_.get(), referenceBounds_, footprint);
        if (view.zoom * std::min(stepOf(record_.axes[0]), stepOf(record_.axes[1])) < 3.5)
            return;
        for (int y = 0; y < record_.area.h; ++y) {
            for (int x = 0; x < record_.area.w; ++x) {
                const QPointF at = view.map(positionOf(record_.axes[0], x).value() + 0.5,
                                            positionOf(record_.axes[1], y).value() + 0.5);
                painter.fillRect(QRectF(at - QPointF(1, 1), QSizeF(2, 2)), kWindowColours[0]);
            }
        }
    }

private:
    Viewport drawView(QPainter& painter, int column, const QString& title, const DecodedPicture* picture,
                      const Rect& shown, const Rect& marked) const {
        const double pitch = (width() - 6) / 3.0;
        const QRectF room(6 + column * pitch, 20, pitch - 6, height() - 26);
        const Viewport view = fitViewport(shown, room);
        painter.setPen(theme().text);
        painter.drawText(QRectF(room.x(), 0, room.width(), 20), Qt::AlignCenter, title);
        drawLumaCrop(painter, picture, shown, view.map(shown));
        painter.save();
        painter.setClipRect(room.adjusted(-2, -2, 2, 2));
        painter.setPen(QPen(column == 0 ? colours::kYellow : kWindowColours[0], 2));
        painter.drawRect(view.map(marked));
        painter.restore();
        return view;
    }

    std::shared_ptr<const ShownPicture> picture_;
    ResampledRecord record_;
    Rect referenceBounds_;
    DecodedPicturePtr reference_;
};

/// For each direction, the reference's samples as ticks, and the block's first positions as dots with their phases.
class PhaseDrawing : public Drawing {
public:
    PhaseDrawing() : Drawing("resamplingPhases") { setFixedHeight(2 * kRowHeight); }

    void setRecord(const ResampledRecord& record) {
        record_ = record;
        update();
    }

protected:
    void draw(QPainter& painter) override {
        if (record_.area.empty())
            return;
        drawAxis(painter, 0, "across", record_.area.w);
        drawAxis(painter, 1, "down", record_.area.h);
    }

private:
    static constexpr int kRowHeight = 54;
    static constexpr int kMostPositions = 12;

    void drawAxis(QPainter& painter, std::size_t direction, const QString& name, int length) const {
        const ResampledRecord::Axis& axis = record_.axes[direction];
        const int count = std::min(length, kMostPositions);
        const int first = positionOf(axis, 0).whole;
        const int last = positionOf(axis, count - 1).whole + 1;
        const double y = kRowHeight * (double(direction) + 0.5);
        const double pitch = (width() - 90.0) / (last - first);
        const auto xOf = [&](double position) { return 66 + (position - first) * pitch; };
        const auto write = [&](int number, double x, double top) {
            painter.drawText(QRectF(x - 40, top, 80, 16), Qt::AlignCenter, QString::number(number));
        };
        painter.setPen(theme().mutedText);
        painter.drawText(QRectF(6, y - 10, 56, 20), Qt::AlignVCenter, name);
        painter.fillRect(QRectF(xOf(first), y, xOf(last) - xOf(first), 1), theme().mutedText);
        const int labelStep = 1 + int((painter.fontMetrics().horizontalAdvance(QString::number(last)) + 8) / pitch);
        for (int sample = first; sample <= last; ++sample) {
            painter.fillRect(QRectF(xOf(sample), y - 4, 1, 11), theme().mutedText);
            if ((sample - first) % labelStep == 0)
                write(sample, xOf(sample), y + 7);
        }
        painter.save();
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setBrush(kWindowColours[0]);
        for (int i = 0; i < count; ++i) {
            const SamplePosition position = positionOf(axis, i);
            painter.setPen(Qt::NoPen);
            painter.drawEllipse(QPointF(xOf(position.value()) + 0.5, y + 0.5), 3.5, 3.5);
            painter.setPen(theme().text);
            write(position.phase, xOf(position.value()), y - 22);
        }
        painter.restore();
    }

    ResampledRecord record_;
};

QString axisText(const ResampledRecord::Axis& axis) {
    const SamplePosition start = positionOf(axis, 0);
    return QString("from %1 + %2/16 in steps of %3/1024 = %4\n%5 filters. %6")
        .arg(start.whole)
        .arg(start.phase)
        .arg(axis.step)
        .arg(stepOf(axis), 0, 'f', 4)
        .arg(toQString(axis.filters->name), toQString(axis.filters->meaning));
}

QString switchedOffText(const PictureEvents& events, RecordIndex block) {
    QStringList lines;
    for (const ExclusionRecord& lost : recordsOfBlock(events.resamplingExclusions, block))
        lines.append(titleText(lost.tool->name) + ": " + toQString(describe(lost.reason)));
    return lines.isEmpty() ? "nothing: the block would not have used DMVR, BDOF, PROF or wraparound anyway"
                           : lines.join('\n');
}

QString whyNotResampled(const ShownPicture& picture, RecordIndex block) {
    if (readsOtherLayer(picture.events(), block))
        return "This block predicts from another layer whose pictures have the same size and scaling window, so "
               "nothing is resampled.";
    if (picture.events().blocks[block].mode != PredictionMode::Inter)
        return "This block is not inter predicted, so it reads no reference.";
    if (std::ranges::any_of(picture.events().references, [](const ReferenceRecord& r) { return !r.picture; }))
        return "This block resamples nothing. A reference of its picture is missing or refused: see \"Picture\".";
    return "The references of this block have the picture's own size and scaling window.";
}

class BlockPage : public LensPage {
public:
    explicit BlockPage(Session& session) : LensPage("resamplingBlock", session), loader_(session.activity()) {
        predictions_->setObjectName("resamplingPrediction");
        predictions_->setAccessibleName("Prediction of the block");
        column().addWidget(predictions_);
        column().addWidget(footprint_);
        addSection("Phases of the first samples, over the reference's grid", phases_);
        column().addWidget(facts_);
        connect(predictions_, &QComboBox::activated, this, [this] { invalidate(); });
        connect(&session, &Session::streamChanged, this, [this] {
            loader_.cancel();
            loaded_ = {};
        });
    }

protected:
    QString refresh(const std::shared_ptr<const ShownPicture>& picture) override {
        const PictureEvents& events = picture->events();
        const RecordIndex block = session().selection().block;
        if (picture->summary().scalingWindow.empty())
            return toQString(picture->codec().name) + " does not resample references.";
        if (!picture->decoded())
            return picture->summary().decodable ? "Footprints come with the samples."
                                                : "This picture cannot be decoded.";
        if (block == kNoRecord)
            return "Select a block to see where it reads its reference.";
        const ResampledRecord* record = choosePrediction(recordsOfBlock(events.resampled, block));
        const ReferenceRecord* reference = record ? referenceOf(events, *record) : nullptr;
        if (!reference || !reference->picture)
            return whyNotResampled(*picture, block);

        const PictureSummary& summary = summaryOf(session(), *reference->picture);
        const Rect footprint = footprintOf(*record);
        const bool whole = record->area == events.blocks[block].area;
        footprint_->setBlock(picture, *record, summary.format.size, samplesOf(summary.index));
        phases_->setRecord(*record);
        facts_->setFacts(
            {{whole ? "Block" : "Sub-block", areaText(record->area)},
             {"Reference", dotted({QString("L%1[%2]").arg(record->list).arg(record->index),
                                   pictureText(summary, reference->interLayer), sizeText(summary.format.size)})},
             {"Footprint",
              areaText(footprint) + ", plus the reach of the filters" +
                  (summary.format.bounds().contains(footprint) ? "" : ". Edge samples repeat beyond the picture")},
             {"Across", axisText(record->axes[0])},
             {"Down", axisText(record->axes[1])},
             {"Switched off", switchedOffText(events, block)}});
        return {};
    }

private:
    /// Of those that cover the selected sample: a block can have two predictions, and sub-blocks.
    const ResampledRecord* choosePrediction(std::span<const ResampledRecord> records) {
        if (records.empty())
            return nullptr;
        Point position = session().selection().position.value_or(records.front().area.origin());
        if (std::ranges::none_of(records, [&](const ResampledRecord& r) { return r.area.contains(position); }))
            position = records.front().area.origin();
        const int chosen = std::max(predictions_->currentIndex(), 0);
        std::vector<const ResampledRecord*> covering;
        predictions_->clear();
        for (const ResampledRecord& record : records) {
            if (!record.area.contains(position))
                continue;
            predictions_->addItem(
                QString("Prediction %1, from L%2[%3]").arg(covering.size()).arg(record.list).arg(record.index));
            covering.push_back(&record);
        }
        predictions_->setCurrentIndex(std::min(chosen, predictions_->count() - 1));
        predictions_->setVisible(covering.size() > 1);
        return covering[std::size_t(predictions_->currentIndex())];
    }

    /// Null until they are loaded. Playing does not wait for them.
    DecodedPicturePtr samplesOf(PictureIndex reference) {
        if (loaded_.decoded && loaded_.index == reference)
            return loaded_.decoded;
        if (!session().playing()) {
            loader_.start(QString("Decoding picture %1").arg(reference),
                          [this, reference, store = session().store()](const Task& task) -> Job::Result {
                              return [this, picture = store->decode(reference, Detail::None, task)] {
                                  loaded_ = {picture.index, picture.decoded, {}};
                                  if (picture.decoded)
                                      invalidate();
                              };
                          });
        }
        return nullptr;
    }

    QComboBox* predictions_ = new QComboBox;
    FootprintDrawing* footprint_ = new FootprintDrawing;
    PhaseDrawing* phases_ = new PhaseDrawing;
    FactTable* facts_ = new FactTable("resamplingBlockFacts");
    InspectedPicture loaded_;
    Job loader_;
};

} // namespace

QWidget* makeBlockPage(Session& session) {
    return new BlockPage(session);
}

} // namespace codeclens::ui::resampling
