#pragma once

#include "core/curves/linearise.h"
#include "ui/charts/line_chart.h"
#include "ui/common/widgets.h"
#include "ui/curves/curve_editor.h"

#include <QDialog>

class QComboBox;

namespace vb::ui {

/// Works out the chosen curve from a measurement, and shows what it would gain before it is taken.
class LineariseDialog final : public QDialog {
    Q_OBJECT

public:
    LineariseDialog(CurveEditor& editor, QWidget* parent);

    void openFile(const QString& path);

private:
    struct Outcome {
        Result<curves::Linearisation> result;
        QString unit;
    };

    void load(const std::function<Result<Table>()>& read);
    void takeTable(const Result<std::shared_ptr<const Table>>& table);
    Result<curves::Polyline> measuredWith() const;
    void calculate();
    void present(const Outcome& outcome);
    void showProblem(const QString& message, Tone tone);

    CurveEditor& editor_;
    QString curve_;
    std::shared_ptr<const Table> table_;
    /// What the device did when the measurement was loaded, which a later write must not change.
    Result<curves::Polyline> active_;
    curves::Points points_;
    /// Only the answer to the last question counts.
    int question_ = 0;
    QLabel* source_;
    QComboBox* xColumn_;
    QComboBox* yColumn_;
    QComboBox* measuredWith_;
    LineChart* chart_;
    QXYSeries* straight_;
    QXYSeries* before_;
    QXYSeries* after_;
    QLabel* errors_;
    Banner* message_;
    QPushButton* take_ = nullptr;
};

} // namespace vb::ui
