#pragma once

#include "core/model/device.h"
#include "core/model/document.h"
#include "core/sets/parameter_set.h"

namespace vb {

/// What only the person on site knows. Any of the texts may be empty.
struct CommissioningNotes {
    /// The plant, machine or tag.
    QString site;
    QString author;
    QString remarks;
    /// How long the process data is watched for the plots.
    Duration watched = 1s;
};

constexpr Duration longestWatch = 600s;

/// Nameplate, state, faults, process data and every setting, with room for signatures. It only reads, and commands no
/// motion. What the device will not tell is named in the report; a lost link is an error.
Result<Document> commissioningReport(Device& device, const CommissioningNotes& notes, const Task& task);

/// As setAsDocument(), with its signal flow before the values.
Document setWithSignalFlow(const ParameterSet& set, const Description& description);

} // namespace vb
