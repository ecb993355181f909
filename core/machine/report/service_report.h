#pragma once

#include "core/machine/file/machine.h"
#include "core/machine/memory/changes.h"
#include "core/model/document.h"

namespace vb {

/// A device as it is left.
struct DeviceAsLeft {
    ParameterSet settings;
    std::shared_ptr<const Description> description;
    QString state;
    /// Each in words.
    QStringList faults;
    bool isSimulated = false;
};

/// It only reads.
Result<DeviceAsLeft> readAsLeft(Device& device, const Task& task);

/// The work since the machine's visit began, with room for signatures. `asLeft` has an entry for each device; one that
/// could not be read is reported by its last known state, and said to be so. `captures` names those to draw; without
/// any, the latest two are.
Result<Document> serviceReport(const Machine& machine, const Backend& backend,
                               const std::vector<Result<DeviceAsLeft>>& asLeft, const QStringList& captures = {});

} // namespace vb
