#pragma once

#include "ui/session/device_session.h"

namespace vb::ui {

/// Null for a family that describes no signal flow.
QWidget* makeFlowPage(DeviceSession& session);

} // namespace vb::ui
