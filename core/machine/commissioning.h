#pragma once

#include "core/model/device.h"
#include "core/model/document.h"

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

} // namespace vb
