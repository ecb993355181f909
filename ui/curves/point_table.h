#pragma once

#include "ui/curves/curve_editor.h"

#include <QTableWidget>

namespace vb::ui {

/// The points as numbers to type over.
class PointTable final : public QTableWidget {
    Q_OBJECT

public:
    explicit PointTable(CurveEditor& editor);

    void showPoints(const curves::Points& points);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void take(const QTableWidgetItem* cell);

    CurveEditor& editor_;
    bool isFilling_ = false;
};

} // namespace vb::ui
