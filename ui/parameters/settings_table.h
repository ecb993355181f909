#pragma once

#include "ui/session/device_session.h"

#include <QTableView>

namespace vb::ui {

/// A few chosen parameters, edited as in the tree.
class SettingsTable final : public QTableView {
public:
    explicit SettingsTable(DeviceSession& session);

    /// Those that the present mode lacks are left out.
    void setKeys(QStringList keys);
    /// The height at which nothing scrolls.
    int fullHeight() const;

private:
    class Model;

    DeviceSession& session_;
    Model* model_;
};

} // namespace vb::ui
