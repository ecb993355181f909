#pragma once

#include "core/scope/store.h"

#include <QDialog>

class QTreeWidget;
class QTreeWidgetItem;

namespace vb::ui {

/// Ticks what the scope shows. Each tick acts at once. It deletes itself when it is closed.
class ChannelChooser final : public QDialog {
    Q_OBJECT

public:
    explicit ChannelChooser(QWidget* parent);

    /// Returns the row of the stream's device.
    QTreeWidgetItem* addStream(const scope::Store& store, int stream, const std::vector<scope::ChannelRef>& shown);
    QTreeWidgetItem* addDevice(const QString& title);
    static QTreeWidgetItem* addFolder(QTreeWidgetItem* parent, const QString& title);
    /// `key` is found by the search too.
    void addChoice(QTreeWidgetItem* parent, const QString& name, const QString& unit, const QString& key, bool ticked,
                   std::function<void(bool)> onTicked);

Q_SIGNALS:
    void channelTicked(vb::scope::ChannelRef channel, bool ticked);

private:
    QTreeWidget* tree_;
    std::map<const QTreeWidgetItem*, std::function<void(bool)>> handlers_;
};

} // namespace vb::ui
