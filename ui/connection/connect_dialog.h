#pragma once

#include "ui/session/workspace.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QLineEdit;
class QProgressBar;
class QSpinBox;
class QTreeWidget;

namespace vb::ui {

class Banner;
class LinkForm;
class ModuleChooser;

/// Picks a port, scans it, and connects to a station or watches the bus.
class ConnectDialog final : public QDialog {
    Q_OBJECT

public:
    ConnectDialog(Workspace& workspace, QWidget* parent);
    ~ConnectDialog() override;

    void useDescriptionFile(const Family& described, const QString& path);

private:
    QLayout* makeTargetRow();
    QLayout* makeButtons();
    void listFamilies();
    void followFamily();
    const Family& family() const;
    QStringList settings() const;

    /// Says so if none is chosen.
    std::optional<QString> chosenLink();
    void scan();
    void showStations(const std::vector<StationInfo>& stations);
    void connectToStation();
    void connectToAll();
    void watch();
    void followChoices();
    void askForChange();
    void changeStation(const StationChange& change);
    void setBusy(const QString& activity);
    /// Closes the dialog on success, if it still exists.
    std::function<void(const Result<>&)> finisher();

    Workspace& workspace_;
    /// Those that are listed.
    const std::vector<Family>* families_ = nullptr;
    LinkForm* link_ = nullptr;
    QTreeWidget* stations_;
    QComboBox* family_;
    QSpinBox* address_;
    ModuleChooser* modules_;
    QLineEdit* settings_;
    QCheckBox* anyIdent_;
    Banner* message_;
    QProgressBar* progress_;
    QPushButton* scan_ = nullptr;
    QPushButton* connect_ = nullptr;
    QPushButton* connectAll_ = nullptr;
    QPushButton* watch_ = nullptr;
    QPushButton* readdress_ = nullptr;
    bool busy_ = false;
};

} // namespace vb::ui
