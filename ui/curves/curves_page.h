#pragma once

#include "ui/session/workspace.h"

class QWidget;

namespace vb::ui {

/// Null if the device has no curves in any mode.
QWidget* makeCurvesPage(DeviceSession& session);

} // namespace vb::ui
