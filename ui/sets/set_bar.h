#pragma once

#include "ui/session/workspace.h"

#include <QWidget>

class QLineEdit;
class QMenu;

namespace vb::ui {

/// The note and the buttons that save and print a device's settings or an offline set, and that carry a set to a
/// device.
class SetBar final : public QWidget {
    Q_OBJECT

public:
    SetBar(DeviceSession& session, Workspace& workspace);

    void save();

private:
    void listTargets(QMenu& menu);

    DeviceSession& session_;
    Workspace& workspace_;
    QLineEdit* note_;
};

} // namespace vb::ui
