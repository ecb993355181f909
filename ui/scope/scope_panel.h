#pragma once

#include "core/formats/recording.h"
#include "core/signal/trace.h"
#include "ui/session/device_session.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QListWidget;
class QToolButton;

namespace vb::ui {

class TraceChart;

/// A device's process data against time. It collects from its creation on, whether it is shown or not.
class ScopePanel final : public QWidget {
    Q_OBJECT

public:
    explicit ScopePanel(DeviceSession& session);
    /// Keeps a running recording.
    ~ScopePanel() override;

    const Trace& trace() const { return trace_; }
    void startRecording(const QString& path);

private:
    QLayout* makeToolRow();
    void followLayout();
    void chooseChannels();
    void follow();
    void finishRecording();

    DeviceSession& session_;
    TraceChart* chart_;
    QListWidget* channels_;
    QComboBox* span_;
    QToolButton* pause_;
    QToolButton* record_;
    QLabel* note_;
    std::vector<Signal> signals_;
    Trace trace_;
    SampleRing::Cursor cursor_ = SampleRing::fromStart;
    /// The time at the chart's right edge.
    double end_ = 0;
    std::unique_ptr<Recorder> recorder_;
};

} // namespace vb::ui
