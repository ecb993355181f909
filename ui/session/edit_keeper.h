#pragma once

#include "ui/session/device_session.h"

namespace vb::ui {

/// Keeps a device's unwritten edits in its history folder for as long as the session lasts, and brings back those
/// that a crash or a signal left there. They come back as edits: nothing is sent.
void keepEdits(DeviceSession& session, const std::atomic<bool>* interrupted);

} // namespace vb::ui
