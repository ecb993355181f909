#pragma once

#include "core/sets/set_file.h"

namespace vb {

struct RestorePlan {
    struct Step {
        /// As it is after the restore.
        Parameter parameter;
        /// With its unit; empty if it cannot be read until the mode has changed.
        QString before;
        Raw value = 0;
        /// The user must accept it first.
        QString warning;
    };

    /// What the device held when the plan was made.
    ParameterSet before;
    /// The set as it was given.
    ParameterSet wanted;
    /// What the device will hold of it.
    ParameterSet target;
    /// Modes first. Values that bound each other are put in order as they are written.
    std::vector<Step> steps;
    /// Values of the set that are left out, each with the reason.
    QStringList skipped;
    /// As in WritePlan.
    bool needsStandstill = false;
    bool reshapesWhileRunning = false;

    QStringList warnings() const;
};

/// Reads the device once and checks everything. Writes nothing.
Result<RestorePlan> planRestore(Device& device, const SetFile& file, const Task& task);
/// Without the bus. The parameters in `kept` stay as they are.
Result<RestorePlan> planRestore(const Device& device, const ParameterSet& present, const ParameterSet& wanted,
                                const std::set<QString>& kept = {});

struct RestoreReport {
    enum class State : std::uint8_t { Restored, Unchanged, RolledBack, Interrupted };

    State state = State::Unchanged;
    /// On failure, names the cause and says what the device holds.
    Result<> outcome;
    QStringList written;
    QStringList skipped;
    bool stored = false;
    /// Nothing was written, because the user must accept these first.
    QStringList doubts;
};

/// Snapshots, writes, verifies and, if asked, stores. A refusal or a cancellation rolls back; if that fails too, the
/// device's history keeps what is needed to finish or undo. Refused while in control.
RestoreReport restore(Device& device, const RestorePlan& plan, bool store, const Task& task);

/// Ends the restore that the device's history has as interrupted, after a snapshot. Unless the user has `accepted`
/// them, it reports its doubts and writes nothing if this may be another unit, or if it runs.
RestoreReport finishRestore(Device& device, const Task& task, bool accepted = false);
RestoreReport undoRestore(Device& device, const Task& task, bool accepted = false);

} // namespace vb
