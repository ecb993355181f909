#pragma once

#include "ui/session/workspace.h"

class QWidget;

namespace vb::ui {

/// Null if the device has no set value. Any device of the workspace may supply the feedback.
QWidget* makeTuningPage(DeviceSession& session, Workspace& workspace);

} // namespace vb::ui
