#pragma once

#include "core/procedures/reading.h"

namespace vb {

struct PlannedWrite {
    Parameter parameter;
    Raw value = 0;
    /// What the user typed, if it lay between two steps of the wire value.
    QString roundedFrom;
};

/// Checked writes, in an order that is legal at every step.
struct WritePlan {
    std::vector<PlannedWrite> writes;
    /// Warnings that the user must accept first.
    QStringList confirmations;
    /// It changes what the set value means: of a device that was at rest, and must still be; or of one that runs,
    /// which is then among the confirmations.
    bool needsStandstill = false;
    bool reshapesWhileRunning = false;
};

/// Whether this write changes what a set value means, so that it can move a device that runs.
bool reshapesSetpoint(const Layout& layout, const Description& description, const Parameter& parameter, Raw value);
/// What the user must accept before such a write to a running device.
QString runningWarning();
Failure startedMeanwhile();

/// Checks every assignment against the layout that the device will have afterwards. Reads, but writes nothing.
Result<WritePlan> planWrites(Device& device, const std::vector<Assignment>& assignments, const Task& task);

struct Written {
    Parameter parameter;
    Raw requested = 0;
    /// What the device holds now.
    Raw taken = 0;
    /// As in PlannedWrite.
    QString roundedFrom;
};

struct WriteReport {
    std::vector<Written> written;
    /// On failure, says which values were and were not written.
    Result<> outcome;
    /// Other values may have changed with these.
    bool othersChanged = false;
};

/// Refuses a value that lies beyond one of the `values` that bound it.
Result<> checkBounds(const Parameter& parameter, Raw value, const Values& values);

/// Tells the device's write log and its history.
Result<> noteWrite(Device& device, const Parameter& parameter, std::optional<Raw> before, Raw after);

/// Writes and reads back, one parameter at a time. A failure ends the work and stops any motion.
WriteReport applyWrites(Device& device, const WritePlan& plan, const Task& task);

} // namespace vb
