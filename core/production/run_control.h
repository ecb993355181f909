#pragma once

#include "core/model/device.h"

namespace vb {

/// Lets another thread reach the device of a run, which changes when the unit restarts. No call waits for the bus.
class RunControl {
public:
    /// Motion ends unless this is called, as ProcessData::heartbeat() says.
    void heartbeat();
    /// Stops the unit, whoever started it. To end the run as well, cancel its task first.
    void stop();
    /// Why the unit may still run, while a stop is not confirmed; otherwise empty. If the run ends like that, it stays
    /// until the next unit is connected.
    QString unconfirmedStop() const;
    /// Null detaches the last.
    void attach(Device* device);

private:
    QString textOfDevice() const;

    mutable std::mutex mutex_;
    Device* device_ = nullptr;
    QString leftUnconfirmed_;
};

} // namespace vb
