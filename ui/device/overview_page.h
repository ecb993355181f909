#pragma once

#include "ui/session/device_session.h"

#include <QScrollArea>

class QGroupBox;
class QLabel;

namespace vb::ui {

class FactBox;

/// The state machine, process data, control and status bits, the nameplate and the bus state.
class OverviewPage final : public QScrollArea {
    Q_OBJECT

public:
    explicit OverviewPage(DeviceSession& session);

private:
    QGroupBox* makeStateBox();

    void showNameplate();
    void follow();

    DeviceSession& session_;

    QLabel* stateHint_;
    FactBox* nameplate_;
    FactBox* bus_;
    int polls_ = 0;
};

} // namespace vb::ui
