#pragma once

#include "core/scope/acquisition.h"
#include "core/scope/recording/recorder.h"
#include "ui/session/workspace.h"

namespace vb::ui {

/// The live side of the scope, without its widgets: it gathers from every connected device, polls parameters, and
/// records.
class ScopeFeed final : public QObject {
    Q_OBJECT

public:
    explicit ScopeFeed(Workspace& workspace);

    const scope::Acquisition& acquisition() const { return acquisition_; }
    /// Those that have process data, in the order of connecting.
    const std::vector<DeviceSession*>& sessions() const { return sessions_; }
    /// The date of the store's time 0.
    QDateTime dateOfZero() const;

    void setPolled(DeviceSession& session, const QString& key, bool polled);
    bool isPolled(const DeviceSession& session, const QString& key) const;
    std::vector<scope::ChannelRef> polledChannels() const;

    /// Of every device and all their signals or, as CSV, of `only`. The outcome is told.
    void startRecording(const QString& path, const DeviceSession* only = nullptr);
    void finishRecording();
    /// In seconds; nothing while there is no recording.
    std::optional<double> recordedTime() const;

Q_SIGNALS:
    /// 25 times a second.
    void collected();
    /// A device came or went, or changed its signals.
    void devicesChanged();
    void announced(const QString& message, vb::ui::Tone tone);

private:
    struct Source {
        scope::Poller poller;
        /// The streams of its polled parameters, by key.
        std::map<QString, int> polledStreams;
        std::optional<int> stream;
    };

    void add(DeviceSession* session);
    void remove(DeviceSession* session);
    void collect();

    void pollNext(DeviceSession& session);
    void takePolled(DeviceSession* session, const scope::Polled& polled);

    std::shared_ptr<scope::Recorder> recorder_;
    const DeviceSession* csvSession_ = nullptr;
    double recordingSince_ = 0;
    scope::Acquisition acquisition_;
    std::vector<DeviceSession*> sessions_;
    std::map<const DeviceSession*, Source> sources_;
    QTimer timer_;
    /// Waits for the disk at the end of a recording.
    Worker closer_;
};

} // namespace vb::ui
