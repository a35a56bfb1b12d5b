#pragma once

#include <QStatusBar>
#include <QTimer>

class QComboBox;
class QLabel;
class QProgressBar;
class QToolButton;

namespace codeclens::ui {

class Session;

/// The hover readout or else the stream's format, the progress of work that takes a while, and a choice of track.
class StatusBar : public QStatusBar {
public:
    explicit StatusBar(Session& session);

    void setReadout(const QString& text);

private:
    void updateText();
    void updateProgress();
    void listTracks();
    void showTrack();

    Session& session_;
    QString readout_;
    QLabel* text_;
    QLabel* work_;
    QProgressBar* progress_;
    QToolButton* cancel_;
    QComboBox* tracks_;
    QTimer progressTimer_;
};

} // namespace codeclens::ui
