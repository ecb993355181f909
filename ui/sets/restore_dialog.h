#pragma once

#include "ui/session/device_session.h"

#include <QDialog>

class QCheckBox;
class QLabel;
class QPlainTextEdit;
class QPushButton;
class QTreeWidget;

namespace vb::ui {

/// Shows what a restore would write, with a tick box for each value, and starts it. It reads the device, and reads it
/// again if the device is written to or loses its link meanwhile.
class RestoreDialog final : public QDialog {
    Q_OBJECT

public:
    RestoreDialog(DeviceSession& session, SetFile file, QWidget* parent);

private:
    /// Reads the device unless `whole_` is still true of it.
    void makePlan();
    void takePlans(const Result<RestorePlan>& whole, const Result<RestorePlan>& chosen);
    void showSteps();
    void followDevice();
    void start();

    DeviceSession& session_;
    SetFile file_;
    /// With every value of the file, and with the ticked ones.
    std::optional<RestorePlan> whole_;
    std::optional<RestorePlan> chosen_;
    std::set<QString> kept_;
    int pendingPlans_ = 0;
    bool isOutdated_ = false;
    std::size_t writeCursor_ = 0;
    QLabel* summary_;
    QTreeWidget* steps_;
    QPlainTextEdit* remarks_;
    QCheckBox* store_;
    QPushButton* start_ = nullptr;
};

} // namespace vb::ui
