#pragma once

#include "core/machine/memory/changes.h"

namespace vb {

/// States of a device that are kept beside its snapshots, because they have a meaning.
enum class Milestone : std::uint8_t {
    /// What a check compares with, and a restore of the machine returns to.
    Reference,
    /// At the start of a visit, for the service report.
    AsFound,
};

Result<> keepMilestone(const QString& historyFolder, Milestone milestone, const ParameterSet& set);
/// Nothing if none has been kept.
Result<std::optional<ParameterSet>> readMilestone(const QString& historyFolder, Milestone milestone,
                                                  const QString& family, const Description& description);

/// The following need a device that has a history.

/// Reads all settings, and keeps them as a snapshot too.
Result<> takeMilestone(Device& device, Milestone milestone, const Task& task);
/// Without a reference, its last known state.
Result<ParameterSet> referenceOf(const Device& device);
/// Reads all settings. One that the device no longer tells counts as changed.
Result<Changes> checkAgainstReference(Device& device, const Task& task);
/// Makes the reference, if there is one, that of the unit from which `present` was read.
Result<> acceptUnit(const Device& device, const ParameterSet& present);

} // namespace vb
