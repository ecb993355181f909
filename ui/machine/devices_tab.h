#pragma once

#include "ui/machine/machine_session.h"

#include <QWidget>

class QLabel;
class QPushButton;
class QTreeWidget;

namespace vb::ui {

/// A row for each device of the machine, with what can be done to all of them and to one.
class DevicesTab final : public QWidget {
    Q_OBJECT

public:
    explicit DevicesTab(MachineSession& session);

Q_SIGNALS:
    void deviceWanted(vb::ui::DeviceSession* session);

private:
    QLayout* makeMachineButtons();
    QLayout* makeDeviceButtons();
    /// `isPossible` decides whether it is enabled.
    QPushButton* makeButton(const char* name, const QString& text, const QString& help,
                            const std::function<void()>& onClick, const std::function<bool()>& isPossible);
    /// Null if there is none.
    const MachineDevice* chosen() const;
    void refresh();
    void askForName();
    void askToRemove();
    void askToRestore();

    MachineSession& session_;
    QTreeWidget* list_;
    QLabel* details_;
    std::vector<std::pair<QPushButton*, std::function<bool()>>> buttons_;
};

} // namespace vb::ui
