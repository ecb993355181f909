#pragma once

#include "ui/charts/line_chart.h"
#include "ui/curves/curve_editor.h"

namespace vb::ui {

/// The curve with points to drag, the device's curve behind it, and the operating point.
class CurveChart final : public LineChart {
    Q_OBJECT

public:
    explicit CurveChart(CurveEditor& editor);

    void select(int index);
    /// In raw values.
    void setOperatingPoint(std::optional<QPointF> raw);
    /// Where a raw point is in the viewport.
    QPoint positionOf(curves::Point point) const;

Q_SIGNALS:
    void selected(int index);
    /// The points as they are while one is dragged.
    void dragged(const vb::curves::Points& points);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void follow();
    void draw();
    curves::Polyline inUnits(curves::Polyline raw) const;
    int pointNear(QPoint position) const;
    QPointF rawAt(QPoint position) const;

    struct Drag {
        QString curve;
        curves::Points before;
        QPoint start;
        bool hasMoved = false;
    };

    CurveEditor& editor_;
    curves::Points points_;
    int selected_ = -1;
    std::optional<Drag> drag_;
    QXYSeries* ghost_;
    QXYSeries* line_;
    QXYSeries* halo_;
    QXYSeries* fixed_;
    QXYSeries* movable_;
    QXYSeries* operating_;
};

} // namespace vb::ui
