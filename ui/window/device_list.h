#pragma once

#include "ui/session/workspace.h"

#include <QTreeWidget>

namespace vb::ui {

/// Links, with their devices and monitors; modules stand under their node.
class DeviceList final : public QTreeWidget {
    Q_OBJECT

public:
    explicit DeviceList(Workspace& workspace);

    /// A DeviceSession, a MonitorSession, or null. A heading stands for the first thing under it.
    QObject* current() const;
    void select(QObject* session);
    /// Lists the page of a recording, which current() then gives in the place of a session.
    void addRecording(QObject* page, const QString& path);
    /// The same for the open machine, which stands first.
    QTreeWidgetItem& addMachine(QObject* page);
    void remove(QObject* session);

private:
    void addDevice(DeviceSession* session);
    void addMonitor(MonitorSession* monitor);
    QTreeWidgetItem* heading(QTreeWidgetItem* parent, const QString& id, const QString& text);
    QTreeWidgetItem* linkItem(const QString& link);

    Workspace& workspace_;
    std::map<QObject*, QTreeWidgetItem*> items_;
};

} // namespace vb::ui
