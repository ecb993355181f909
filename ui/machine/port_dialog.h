#pragma once

#include "ui/machine/machine_session.h"

class QWidget;

namespace vb::ui {

/// Offers today's ports for the link of this device, saves the choice for all devices on that link, and connects.
/// `reason`, which may be empty, is why the link did not work.
void askForPort(QWidget* parent, MachineSession& session, const QString& deviceName, const QString& reason);

} // namespace vb::ui
