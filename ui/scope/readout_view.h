#pragma once

#include "reports/scope/readout.h"

#include <QWidget>

class QLabel;
class QTableWidget;

namespace vb::ui {

/// The values at the cursors, and the statistics between them.
class ReadoutView final : public QWidget {
    Q_OBJECT

public:
    ReadoutView();
    void present(const Result<scope::Readout>& readout);

private:
    QLabel* summary_;
    QTableWidget* table_;
};

} // namespace vb::ui
