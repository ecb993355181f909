#pragma once

#include "ui/session/device_session.h"

class QWidget;

namespace vb::ui {

/// Three lines under a device's pages, each hidden unless it has something to say: what has changed since its last
/// known state, what was left unstored, and what is assumed without having been stated.
QWidget* makeMemoryBars(DeviceSession& session);

} // namespace vb::ui
