#pragma once

#include "core/machine/events/event_log.h"
#include "core/scope/acquisition.h"
#include "core/scope/recording/writer.h"

namespace vb {

/// Keeps the last seconds of all devices in memory, and saves them around each fault. For one thread.
class FaultCaptures final : private scope::Sink {
public:
    /// In seconds. A fault within a capture prolongs it, up to `longest`.
    static constexpr double before = 10;
    static constexpr double after = 5;
    static constexpr double longest = 60;

    explicit FaultCaptures(const Machine& machine);

    scope::Acquisition& acquisition() { return acquisition_; }
    /// Gathers the samples, and returns the changes of state among them.
    std::vector<scope::Marker> collect();

    /// Begins a capture, which is on the disk from then on, or prolongs the one under way. Returns its name.
    Result<QString> trigger(const scope::Marker& cause, const QDateTime& date);
    bool isOverAt(double seconds) const { return writer_ && seconds >= until_; }
    /// Ends the capture under way. Returns how many old ones were dropped to keep within the machine's budget.
    Result<int> finish();

private:
    void declare(int id, const scope::Stream& stream) override;
    void append(int id, const scope::Rows& rows) override;
    void mark(const scope::Marker& marker) override;
    Result<int> keepWithinBudget() const;

    EventLog log_;
    qint64 budget_;
    scope::Acquisition acquisition_;
    std::vector<scope::Marker> markers_;
    std::unique_ptr<scope::RecordingWriter> writer_;
    QString name_;
    double since_ = 0;
    double until_ = 0;
};

} // namespace vb
