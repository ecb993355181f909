#pragma once

#include "ui/session/device_session.h"

#include <QDialog>

class QLineEdit;
class QPushButton;

namespace vb::ui {

class Banner;

/// Shows a calculator's results as the user types, and takes them over as edits.
class CalculatorDialog final : public QDialog {
    Q_OBJECT

public:
    CalculatorDialog(DeviceSession& session, const Calculator& calculator, QWidget* parent);

private:
    Result<Values> calculate() const;
    void showResult();

    DeviceSession& session_;
    const Calculator& calculator_;
    std::vector<QLineEdit*> fields_;
    Banner* result_;
    QPushButton* apply_ = nullptr;
};

} // namespace vb::ui
