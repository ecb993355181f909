#pragma once

class QWidget;

namespace vb::ui {

class DeviceSession;

/// Asks for the site, the author and a file, then reads the device on its worker and writes the PDF. No motion.
void saveCommissioningReport(QWidget* parent, DeviceSession& session);

} // namespace vb::ui
