#pragma once

#include "ui/painting/scope/readout.h"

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

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void fill();

    QLabel* summary_;
    QTableWidget* table_;
    int cellWidth_;
    scope::Readout readout_;
};

} // namespace vb::ui
