#pragma once

#include "ui/session/workspace.h"

#include <QScrollArea>

class QLabel;
class QVBoxLayout;

namespace vb::ui {

/// The values that are pinned, of all devices, in large digits. It is hidden while there are none.
class WatchPanel final : public QScrollArea {
    Q_DECLARE_TR_FUNCTIONS(vb::ui::WatchPanel)

public:
    explicit WatchPanel(Workspace& workspace);

private:
    struct Row {
        DeviceSession* session;
        QString key;
        QLabel* value;
    };

    void rebuild();
    void addRow(DeviceSession& session, const QString& key);
    void follow(const DeviceSession* session) const;

    std::vector<DeviceSession*> sessions_;
    std::vector<Row> rows_;
    QVBoxLayout* column_;
};

} // namespace vb::ui
