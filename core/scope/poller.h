#pragma once

#include "core/model/device.h"

namespace vb::scope {

/// One reading of a parameter that is not in the process data.
struct Polled {
    Parameter parameter;
    /// Midway between the request and the answer.
    double time = 0;
    Reading reading;
};

/// On the clock of its link, like its samples.
inline double secondsOn(const Device& device) {
    return toSeconds(device.clock().now().time_since_epoch());
}

bool canPoll(const Parameter& parameter);

/// Waits for the bus, like any read.
Polled poll(Device& device, const Parameter& parameter, const Task& task);

/// Takes turns among the parameters of one device that are read again and again. It only chooses, so that its owner
/// can poll() on any thread, and let other work go first. For one thread.
class Poller {
public:
    void add(const QString& key);
    void remove(const QString& key);
    const QStringList& keys() const { return keys_; }

    /// Whose turn it is; null if there is none. It forgets those that `layout` no longer has.
    const Parameter* next(const Layout& layout);
    /// Whether this is the first of a row of failures, and so worth telling.
    bool beginsToFail(const Polled& polled);

private:
    QStringList keys_;
    std::set<QString> failing_;
    qsizetype turn_ = 0;
};

} // namespace vb::scope
