#pragma once

#include "core/curves/polyline.h"

#include <QChartView>

class QValueAxis;
class QXYSeries;

namespace vb::ui {

/// Series on two shared axes, in the colours of the palette.
class LineChart : public QChartView {
public:
    LineChart();

    /// A series without a name stays out of the legend, and so does one without points.
    QXYSeries* addLine(const QString& name, Qt::PenStyle style, double width, std::function<QColor()> colour);
    QXYSeries* addMarks(const QString& name, int shape, double size, std::function<QColor()> colour);
    void plot(QXYSeries* series, const curves::Polyline& line);
    /// The ends of a range may be in either order.
    void setAxis(Qt::Orientation orientation, const QString& name, const QString& unit, double from, double to);

protected:
    void changeEvent(QEvent* event) override;
    QColor faint() const;

private:
    QXYSeries* add(QXYSeries* series, const QString& name, std::function<QColor()> colour);
    void applyPalette();

    QValueAxis* x_;
    QValueAxis* y_;
    std::vector<std::pair<QXYSeries*, std::function<QColor()>>> colours_;
};

} // namespace vb::ui
