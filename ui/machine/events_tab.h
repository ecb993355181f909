#pragma once

#include "core/formats/table_file.h"
#include "ui/machine/machine_session.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QLineEdit;
class QTreeWidget;
class QTreeWidgetItem;

namespace vb::ui {

/// The machine's event log, the latest first.
class EventsTab final : public QWidget {
    Q_OBJECT

public:
    explicit EventsTab(MachineSession& session);

    QStringList selectedCaptures() const;

Q_SIGNALS:
    void captureWanted(const QString& path);

protected:
    void showEvent(QShowEvent* event) override;

private:
    EventFilter filter() const;
    void listDevices();
    void refresh();
    void showEvents(const std::vector<MachineEvent>& events);
    void openCapture(const QTreeWidgetItem* item);
    void exportTo(const QString& path, TableStyle style = TableStyle::Plain);

    MachineSession& session_;
    QComboBox* device_;
    QComboBox* kind_;
    QLineEdit* search_;
    QTreeWidget* list_;
    QLabel* status_;
    bool isRefreshDue_ = false;
    Worker reader_;
};

} // namespace vb::ui
