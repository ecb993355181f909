#include "ui/scope/trace_chart.h"

#include <QGraphicsLayout>
#include <QLineSeries>
#include <QValueAxis>

#include <cmath>

namespace vb::ui {
namespace {

struct Extent {
    double low = HUGE_VAL;
    double high = -HUGE_VAL;
    /// The least span worth showing, so that one step of noise does not fill the chart.
    double least = 0;
};

/// Round limits with some room. They stay as they are while the values fit and fill a fair part.
void fitAxis(QValueAxis& axis, const Extent& extent) {
    if (extent.low > extent.high)
        return;
    const double span = std::max(extent.high - extent.low, extent.least);
    if (extent.low > axis.min() && extent.high < axis.max() && span > 0.25 * (axis.max() - axis.min()))
        return;
    const double decade = std::pow(10, std::floor(std::log10(span / 4)));
    const double ratio = span / 4 / decade;
    const double rough = ratio <= 2 ? 2 : 5;
    const double tick = decade * (ratio <= 5 ? rough : 10);
    const double middle = (extent.low + extent.high) / 2;
    const double low = std::floor((middle - span * 0.52) / tick) * tick;
    const double high = std::ceil((middle + span * 0.52) / tick) * tick;
    axis.setRange(low, high);
    axis.setTickCount(static_cast<int>(std::lround((high - low) / tick)) + 1);
    axis.setLabelFormat(QString("%.%1f").arg(std::max(0, static_cast<int>(-std::floor(std::log10(tick) + 1e-9)))));
}

} // namespace

TraceChart::TraceChart() : timeAxis_(new QValueAxis) {
    setAccessibleName(tr("Scope"));
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setMinimumSize(220, 140);
    chart()->legend()->hide();
    chart()->setBackgroundRoundness(0);
    chart()->setMargins({2, 6, 6, 0});
    chart()->layout()->setContentsMargins(0, 0, 0, 0);
    timeAxis_->setLabelFormat("%g");
    timeAxis_->setTickCount(6);
    timeAxis_->setTitleText(tr("s"));
    chart()->addAxis(timeAxis_, Qt::AlignBottom);
    applyPalette();
}

void TraceChart::setChannels(std::vector<Channel> channels) {
    channels_ = std::move(channels);
    chart()->removeAllSeries();
    lines_.assign(channels_.size(), {});
    for (const auto& [unit, axis] : std::exchange(valueAxes_, {})) {
        chart()->removeAxis(axis);
        delete axis;
    }
    for (const Channel& channel : channels_) {
        const QString& unit = channel.signal.quantity.unit;
        if (valueAxes_.contains(unit))
            continue;
        auto* axis = new QValueAxis;
        axis->setTitleText(unit.toHtmlEscaped());
        axis->setGridLineVisible(valueAxes_.empty());
        chart()->addAxis(axis, valueAxes_.empty() ? Qt::AlignLeft : Qt::AlignRight);
        valueAxes_[unit] = axis;
    }
    applyPalette();
}

QLineSeries& TraceChart::line(std::size_t channel, std::size_t segment) {
    if (segment == lines_[channel].size()) {
        QLineSeries* series = lines_[channel].emplace_back(new QLineSeries);
        chart()->addSeries(series);
        // Any wider pen takes Qt off its fast path.
        series->setPen(QPen(channels_[channel].colour, 0));
        series->attachAxis(timeAxis_);
        series->attachAxis(valueAxes_.at(channels_[channel].signal.quantity.unit));
    }
    return *lines_[channel][segment];
}

void TraceChart::draw(const Trace& trace, double end, double span) {
    std::map<QString, Extent> extents;
    for (std::size_t channel = 0; channel < channels_.size(); ++channel) {
        const Quantity& quantity = channels_[channel].signal.quantity;
        Extent& extent = extents[quantity.unit];
        const double range =
            quantity.min && quantity.max ? static_cast<double>(quantity.highest() - quantity.lowest()) / 50 : 0;
        extent.least =
            std::max(extent.least, std::abs(quantity.scale) * std::max(range, quantity.scale == 1 ? 4.0 : 500.0));
        const auto segments = trace.decimate(channels_[channel].column, end - span, end,
                                             std::max(static_cast<int>(chart()->plotArea().width()), 100));
        for (std::size_t index = 0; index < std::max(segments.size(), lines_[channel].size()); ++index) {
            QList<QPointF> points;
            for (const Trace::Point& point : index < segments.size() ? segments[index] : Trace::Segment()) {
                points.emplace_back(point.time - end, point.value);
                extent.low = std::min(extent.low, point.value);
                extent.high = std::max(extent.high, point.value);
            }
            line(channel, index).replace(points);
        }
    }
    timeAxis_->setRange(-span, 0);
    for (const auto& [unit, extent] : extents)
        fitAxis(*valueAxes_.at(unit), extent);
}

void TraceChart::changeEvent(QEvent* event) {
    QChartView::changeEvent(event);
    if (event->type() == QEvent::PaletteChange)
        applyPalette();
}

void TraceChart::applyPalette() {
    QColor grid = palette().color(QPalette::Text);
    grid.setAlpha(36);
    chart()->setBackgroundBrush(palette().base());
    for (QAbstractAxis* axis : chart()->axes()) {
        axis->setLabelsBrush(palette().text());
        axis->setTitleBrush(palette().text());
        axis->setTitleFont(font());
        axis->setGridLineColor(grid);
        axis->setLinePenColor(grid);
    }
}

} // namespace vb::ui
