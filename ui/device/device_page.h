#pragma once

#include "ui/session/workspace.h"

#include <QWidget>

class QTabWidget;

namespace vb::ui {

class Banner;
class ParametersPage;

/// A device's tabs, over its faults, its standing problem and its latest message.
class DevicePage final : public QWidget {
    Q_OBJECT

public:
    DevicePage(DeviceSession& session, Workspace& workspace);

    void searchParameters();
    /// A backup of a device, or an offline set.
    void saveSet();

private:
    void addPages(Workspace& workspace);
    void followLayout();
    void showCondition();
    void showFaults();

    DeviceSession& session_;
    Banner* faults_;
    Banner* condition_;
    Banner* message_;
    QTabWidget* tabs_;
    ParametersPage* parameters_ = nullptr;
    QStringList grids_;
};

} // namespace vb::ui
