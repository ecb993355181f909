#pragma once

#include "core/link/bus.h"
#include "core/procedures/firmware.h"
#include "ui/session/device_session.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QLabel;
class QLineEdit;
class QProgressBar;
class QPushButton;

namespace vb::ui {

class Banner;

/// Leads through a firmware update: package, check, update, settings.
class FirmwarePage final : public QWidget {
    Q_OBJECT

public:
    /// `demonstration` makes a package for a simulated device; it may be empty.
    FirmwarePage(DeviceSession& session, const Bus& bus, const std::function<QByteArray()>& demonstration);

    void openPackage(const QString& path);

private:
    QWidget* makeOptions();
    FirmwareOptions options() const;
    void load(const std::function<Result<FirmwarePackage>()>& read);
    void check();
    void update();
    void restore();
    void setBusy(bool busy);

    DeviceSession& session_;
    const Bus& bus_;
    std::optional<FirmwarePackage> package_;
    std::vector<Assignment> lostSettings_;
    QWidget* choices_;
    QLabel* contents_;
    QComboBox* route_;
    QLineEdit* unlock_;
    QLineEdit* password_;
    QCheckBox* acceptCrc_;
    QCheckBox* confirm_;
    Banner* verdict_;
    QPushButton* update_;
    QProgressBar* progress_;
    Banner* outcome_;
    QPushButton* restore_;
};

} // namespace vb::ui
