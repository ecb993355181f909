#pragma once

#include "ui/session/device_session.h"

#include <QWidget>

class QLabel;
class QPushButton;
class QTreeWidget;

namespace vb::ui {

/// A device's snapshots and writes, in one list by time.
class HistoryPage final : public QWidget {
    Q_OBJECT

public:
    explicit HistoryPage(DeviceSession& session);

Q_SIGNALS:
    void comparisonWanted(const QString& path, const QString& name);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void refresh();
    void takeSnapshot();
    /// Empty unless a snapshot is selected.
    QString chosenPath() const;

    DeviceSession& session_;
    QTreeWidget* list_;
    QLabel* hint_;
    QPushButton* compare_;
    QPushButton* return_;
};

} // namespace vb::ui
