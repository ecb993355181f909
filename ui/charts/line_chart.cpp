#include "ui/charts/line_chart.h"

#include "core/model/axis.h"

#include <QGraphicsLayout>
#include <QLegendMarker>
#include <QLineSeries>
#include <QScatterSeries>
#include <QValueAxis>

#include <cmath>

namespace vb::ui {

LineChart::LineChart() : x_(new QValueAxis), y_(new QValueAxis) {
    setFrameShape(NoFrame);
    setRenderHint(QPainter::Antialiasing);
    setMinimumSize(240, 180);
    setFocusPolicy(Qt::NoFocus);
    chart()->setBackgroundRoundness(0);
    chart()->setMargins({2, 6, 8, 0});
    chart()->setLocalizeNumbers(true);
    chart()->layout()->setContentsMargins(0, 0, 0, 0);
    chart()->legend()->setAlignment(Qt::AlignBottom);
    chart()->legend()->setMarkerShape(QLegend::MarkerShapeFromSeries);
    chart()->legend()->layout()->setContentsMargins(0, 0, 0, 0);
    chart()->addAxis(x_, Qt::AlignBottom);
    chart()->addAxis(y_, Qt::AlignLeft);
    applyPalette();
}

QXYSeries* LineChart::add(QXYSeries* series, const QString& name, std::function<QColor()> colour) {
    series->setName(name);
    chart()->addSeries(series);
    series->attachAxis(x_);
    series->attachAxis(y_);
    series->setColor(colour());
    colours_.emplace_back(series, std::move(colour));
    plot(series, {});
    return series;
}

QXYSeries* LineChart::addLine(const QString& name, Qt::PenStyle style, double width, std::function<QColor()> colour) {
    auto* series = new QLineSeries;
    series->setPen(QPen(colour(), width, style));
    return add(series, name, std::move(colour));
}

QXYSeries* LineChart::addMarks(const QString& name, int shape, double size, std::function<QColor()> colour) {
    auto* series = new QScatterSeries;
    series->setMarkerShape(static_cast<QScatterSeries::MarkerShape>(shape));
    series->setMarkerSize(size);
    series->setPen(Qt::NoPen);
    return add(series, name, std::move(colour));
}

void LineChart::plot(QXYSeries* series, const curves::Polyline& line) {
    if (const QList<QPointF> points(line.begin(), line.end()); points != series->points())
        series->replace(points);
    const bool isListed = !line.empty() && !series->name().isEmpty();
    for (QLegendMarker* marker : chart()->legend()->markers(series)) {
        // Until the legend is laid out, every marker claims to be hidden.
        const bool changes = marker->isVisible() != isListed;
        marker->setVisible(isListed);
        if (changes)
            chart()->legend()->layout()->invalidate();
    }
}

void LineChart::setAxis(Qt::Orientation orientation, const QString& name, const QString& unit, double from, double to) {
    QValueAxis& axis = orientation == Qt::Horizontal ? *x_ : *y_;
    const double span = from != to ? std::abs(to - from) : 1;
    axis.setTitleText((unit.isEmpty() ? name : QString("%1 [%2]").arg(name, unit)).toHtmlEscaped());
    // With localised numbers, a format without a precision gives empty labels.
    axis.setLabelFormat("%.6g");
    // Ticks are laid out at each step, so an old interval must never meet a new range.
    axis.setTickType(QValueAxis::TicksFixed);
    axis.setRange(std::min(from, to) - 0.03 * span, std::max(from, to) + 0.03 * span);
    axis.setTickInterval(Axis::around(0, span, 6).step);
    axis.setTickAnchor(std::floor(std::min(from, to) / axis.tickInterval()) * axis.tickInterval());
    axis.setTickType(QValueAxis::TicksDynamic);
}

QColor LineChart::faint() const {
    QColor colour = palette().color(QPalette::Text);
    colour.setAlpha(140);
    return colour;
}

void LineChart::changeEvent(QEvent* event) {
    QChartView::changeEvent(event);
    if (event->type() == QEvent::PaletteChange)
        applyPalette();
}

void LineChart::applyPalette() {
    QColor grid = palette().color(QPalette::Text);
    grid.setAlpha(36);
    chart()->setBackgroundBrush(palette().base());
    chart()->legend()->setLabelBrush(palette().text());
    for (QValueAxis* axis : {x_, y_}) {
        axis->setLabelsBrush(palette().text());
        axis->setTitleBrush(palette().text());
        axis->setTitleFont(font());
        axis->setGridLineColor(grid);
        axis->setLinePenColor(grid);
    }
    for (const auto& [series, colour] : colours_)
        series->setColor(colour());
}

} // namespace vb::ui
