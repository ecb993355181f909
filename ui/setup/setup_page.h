#pragma once

#include "ui/session/workspace.h"

namespace vb::ui {

/// Guided set-up by hand. Null for a device that has nothing to be set up that way.
QWidget* makeSetupPage(DeviceSession& session, Workspace& workspace);

} // namespace vb::ui
