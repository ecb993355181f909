#pragma once

#include "core/machine/events/fault_captures.h"

#include <QLockFile>

#include <mutex>

namespace vb {

/// Turns what a machine's devices do into events and captures. It only looks: asking a device for its faults is its
/// owner's work. Safe to call from any thread, but a call may wait for the disk. Times are on the links' clock.
class FaultRecorder {
public:
    /// Fails while another program records this machine.
    static Result<std::shared_ptr<FaultRecorder>> start(const Machine& machine);
    FaultRecorder(const Machine& machine, std::unique_ptr<QLockFile> lock);

    /// It holds the device until it is removed.
    void add(const QString& name, const DevicePtr& device, Instant now);
    void remove(const QString& name, Instant now);
    /// For a device that cannot be connected. Only the first of several in a row is logged.
    void noteMissing(const QString& name, const QString& reason, Instant now);
    /// A repeat of the last for this device is not logged.
    void noteChanges(const QString& name, const Changes& changes);
    void noteWarning(const QString& name, const QString& text);
    /// All that the device has now.
    void takeFaults(const QString& name, const std::vector<Fault>& faults, Instant now);

    /// Call it several times a second.
    void step(Instant now);
    /// Removes all devices, and ends the capture under way.
    void finish(Instant now);

    /// The events since the last call, up to the latest thousand.
    std::vector<MachineEvent> takeNews();
    /// The first failure to keep something, since the last call. Recording goes on after one.
    Result<> takeProblem();
    /// It grows whenever the log has changed.
    std::uint64_t changes() const { return changes_; }

private:
    /// An event that has not ended.
    struct Ongoing {
        qint64 id = 0;
        /// Nothing if it began before we watched.
        std::optional<double> since;
    };

    /// The device has gone into a fault state, and its code has yet to be read.
    struct Trip {
        scope::Marker marker;
        QString capture;
    };

    struct Watched {
        DevicePtr device;
        std::size_t writes = 0;
        std::uint64_t losses = 0;
        bool wasInControl = false;
        QStringList notices;
        std::optional<Ongoing> linkLost;
        /// By their codes; nothing stands for a code that could not be read.
        std::map<std::optional<Raw>, Ongoing> faults;
        std::optional<Trip> trip;
        QString lastChange;
    };

    Watched& watchedOf(const QString& name);
    void collect(double now);
    void followState(const QString& name, Watched& watched, const scope::Marker& marker, double now);
    void followLink(const QString& name, Watched& watched, const Snapshot& snapshot, double now);
    void followOurWork(const QString& name, Watched& watched, const Snapshot& snapshot);
    void logUncodedTrip(const QString& name, Watched& watched, double now);
    void release(const QString& name, Watched& watched, double now);
    QString capture(const scope::Marker& cause, double now);
    void finishCapture();
    qint64 log(MachineEvent event);
    Ongoing begin(MachineEvent event, double since, double now);
    void end(const Ongoing& ongoing, std::optional<double> time);
    void keepProblem(const Error& error);

    std::unique_ptr<QLockFile> lock_;
    std::mutex mutex_;
    EventLog log_;
    int captureMegabytes_;
    std::map<QString, Watched> watched_;
    /// It refers to the devices of `watched_`.
    FaultCaptures captures_;
    std::deque<MachineEvent> news_;
    Result<> problem_;
    std::atomic<std::uint64_t> changes_ = 0;
};

} // namespace vb
