#pragma once

#include "core/link/bus.h"

#include <QDialog>

class QComboBox;
class QLineEdit;
class QSpinBox;

namespace vb::ui {

/// Asks for a station's new address and, on a bus that can set it, its new rate.
class StationChangeDialog final : public QDialog {
    Q_OBJECT

public:
    StationChangeDialog(const Bus& bus, int address, QWidget* parent);

    StationChange change() const;

private:
    int address_;
    QSpinBox* newAddress_;
    QComboBox* newRate_;
    QLineEdit* identity_;
};

} // namespace vb::ui
