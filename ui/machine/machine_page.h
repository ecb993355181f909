#pragma once

#include "ui/machine/machine_session.h"

#include <QWidget>

namespace vb::ui {

/// The open machine's devices, events and details.
class MachinePage final : public QWidget {
    Q_OBJECT

public:
    explicit MachinePage(MachineSession& session);

Q_SIGNALS:
    void deviceWanted(vb::ui::DeviceSession* session);
    void captureWanted(const QString& path);
};

} // namespace vb::ui
