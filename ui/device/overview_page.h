#pragma once

#include "ui/session/device_session.h"

#include <QScrollArea>

class QGroupBox;
class QLabel;

namespace vb::ui {

class Banner;
class FactBox;

/// Faults, the state machine, process data, control and status bits, the nameplate and the bus state.
class OverviewPage final : public QScrollArea {
    Q_OBJECT

public:
    explicit OverviewPage(DeviceSession& session);

private:
    QGroupBox* makeStateBox();
    void showFaults();
    void showNameplate();
    void follow();

    DeviceSession& session_;
    Banner* faults_;
    QLabel* stateHint_;
    FactBox* nameplate_;
    FactBox* bus_;
    int polls_ = 0;
};

} // namespace vb::ui
