#pragma once

#include "core/scope/recording/time_axis.h"

#include <QCoreApplication>
#include <QDialog>

class QComboBox;
class QLineEdit;

namespace vb::ui {

/// Shows the first rows of an instrument's file, and asks where its times are and in which unit.
class ColumnsDialog final : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(vb::ui::ColumnsDialog)

public:
    ColumnsDialog(const Table& preview, QWidget* parent);

    scope::TimeAxis axis() const;

private:
    QComboBox* column_;
    QComboBox* unit_;
    QLineEdit* interval_;
};

} // namespace vb::ui
