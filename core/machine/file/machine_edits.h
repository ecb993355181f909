#pragma once

#include "core/machine/file/machine_file.h"
#include "core/sets/offline.h"

namespace vb {

/// Changes to a machine, for use inside changeMachine().

/// Gives the device its folder, with a copy of its description file and of the history of its place. `present`, if
/// it could be read, is kept as it was found.
Result<> addDevice(Machine& machine, const Backend& backend, const Target& target,
                   const std::optional<ParameterSet>& present);
Result<> renameDevice(Machine& machine, const QString& name, const QString& newName);
/// Its folder stays on the disk.
Result<> removeDevice(Machine& machine, const QString& name);

/// Puts `link` in the place of the link of the device `name`, for all that share it. Without a name, it replaces
/// the link of its own bus, which must then be the only one.
Result<> replaceLink(Machine& machine, const Backend& backend, const QString& link, const QString& name = {});

/// Copies the picture into the machine's folder.
Result<> setLogo(Machine& machine, const QString& path);

/// Takes the model and the serial number of each device from its latest snapshot.
void followUnits(Machine& machine);

/// The device's last known state, without any link.
Result<DescribedSet> lastKnownOffline(const Machine& machine, const MachineDevice& device, const Backend& backend);

} // namespace vb
