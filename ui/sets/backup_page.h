#pragma once

#include "ui/session/workspace.h"

class QWidget;

namespace vb::ui {

/// Saving, restoring, comparing and the history of a connected device.
QWidget* makeBackupPage(DeviceSession& session, Workspace& workspace);
/// Shown while a restore of the device is interrupted, with buttons that finish or undo it.
QWidget* makeInterruptedRestoreBar(DeviceSession& session);

} // namespace vb::ui
