#pragma once

#include "ui/session/device_session.h"

#include <QTableView>

namespace vb::ui {

/// The repeated parameters of one grid, such as motion tables or curve points, a row per number.
class GridPage final : public QTableView {
public:
    GridPage(DeviceSession& session, const QString& grid);

    static QStringList gridsOf(const Layout& layout);
    /// With Teach and Run for the chosen row, where the description has them.
    static QWidget* withButtons(DeviceSession& session, const QString& grid);
};

} // namespace vb::ui
