#pragma once

#include "ui/api/session.h"

#include <QWidget>

class QLabel;

namespace codeclens::ui {

/// Two buttons that step through marked blocks in decode order, across pictures and round the stream's ends.
class BlockStepper : public QWidget {
public:
    /// A picture's marked blocks, ascending. It runs off the GUI thread, so it must own what it reads.
    using Marks = std::function<std::vector<RecordIndex>(PictureIndex, const Task&)>;

    /// `adjective` is what the marked blocks are: "differing". Its widgets' names begin with that too.
    BlockStepper(Session& session, const QString& adjective);

    /// `current` holds the marks of the picture on display, where they are known.
    void setMarks(std::optional<std::vector<RecordIndex>> current, Marks ofAnyPicture);
    void cancel() { job_.cancel(); }

private:
    void step(bool forwards);

    Session& session_;
    QString adjective_;
    QLabel* state_;
    std::optional<std::vector<RecordIndex>> current_;
    Marks marks_;
    Job job_;
};

} // namespace codeclens::ui
