#pragma once

#include "core/production/results/shift.h"

#include <QWidget>

#include <array>

class QLabel;
class QPushButton;

namespace vb::ui {

/// The shift's count and yield.
class ShiftBar final : public QWidget {
    Q_OBJECT

public:
    ShiftBar();

    void display(const Shift& shift, const QDateTime& since);
    void allowNewShift(bool allowed);

Q_SIGNALS:
    void newShiftRequested();

private:
    std::array<QLabel*, 4> figures_{};
    QLabel* since_;
    QPushButton* restart_;
};

} // namespace vb::ui
