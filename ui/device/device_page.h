#pragma once

#include "ui/session/device_session.h"

#include <QWidget>

class QTabWidget;

namespace vb::ui {

class Banner;
class ParametersPage;

/// A device's tabs, under its standing problem and its latest message.
class DevicePage final : public QWidget {
    Q_OBJECT

public:
    explicit DevicePage(DeviceSession& session);

    void searchParameters();

private:
    void followLayout();
    void showCondition();

    DeviceSession& session_;
    Banner* condition_;
    Banner* message_;
    QTabWidget* tabs_;
    ParametersPage* parameters_ = nullptr;
    QStringList grids_;
};

} // namespace vb::ui
