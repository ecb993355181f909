#include "ui/tuning/tuning_chart.h"

#include "core/scope/stream.h"
#include "ui/common/display.h"
#include "ui/common/theme.h"

#include <QCategoryAxis>
#include <QXYSeries>

namespace vb::ui {
namespace {

/// Keeps the lowest and the highest point of each stretch, so that a long run draws quickly and loses no peak.
curves::Polyline thinned(const TuningChart::Trace& trace, bool logarithmic) {
    const std::size_t stretch = trace.x.size() / 500 + 1;
    curves::Polyline line;
    const auto add = [&](const double* value) {
        const double x = trace.x[static_cast<std::size_t>(value - trace.y.data())];
        line.emplace_back(logarithmic ? std::log10(x) : x, *value);
    };
    for (std::size_t i = 0; i < trace.x.size(); i += stretch) {
        const auto [low, high] =
            std::minmax_element(trace.y.data() + i, trace.y.data() + std::min(i + stretch, trace.x.size()));
        add(std::min(low, high));
        if (low != high)
            add(std::max(low, high));
    }
    return line;
}

} // namespace

TuningChart::TuningChart(const QString& name, const QString& accessibleName, bool logarithmic) {
    setObjectName(name);
    setAccessibleName(accessibleName);
    setMinimumHeight(150);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    if (!logarithmic)
        return;
    chart()->axes(Qt::Horizontal).front()->hide();
    decades_ = new QCategoryAxis;
    decades_->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
    chart()->addAxis(decades_, Qt::AlignBottom);
    chart()->legend()->hide();
}

void TuningChart::draw(const std::vector<Trace>& traces, const Title& x, const Title& y) {
    colours_.resize(std::max(traces.size(), series_.size()));
    while (series_.size() < traces.size()) {
        series_.push_back(addLine({}, Qt::SolidLine, 1.5, [this, i = series_.size()] {
            const std::optional<std::size_t> colour = colours_[i];
            return colour ? traceColour(*colour) : faint();
        }));
        if (decades_ != nullptr) {
            series_.back()->detachAxis(chart()->axes(Qt::Horizontal).front());
            series_.back()->attachAxis(decades_);
        }
    }
    scope::Range across;
    scope::Range up;
    for (std::size_t i = 0; i < series_.size(); ++i) {
        const curves::Polyline line = i < traces.size() ? thinned(traces[i], decades_ != nullptr) : curves::Polyline();
        for (const QPointF& point : line) {
            across.include(point.x());
            up.include(point.y());
        }
        if (i < traces.size()) {
            const std::optional<std::size_t> colour = colours_[i] = traces[i].colour;
            series_[i]->setName(traces[i].name.toHtmlEscaped());
            series_[i]->setPen(QPen(colour ? traceColour(*colour) : faint(), 1.5, traces[i].style));
        }
        plot(series_[i], line);
    }
    if (across.isEmpty())
        across = up = {0, 1};
    if (decades_ != nullptr)
        labelDecades(x, across.from, across.to);
    else
        setAxis(Qt::Horizontal, x.name, x.unit, across.from, across.to);
    setAxis(Qt::Vertical, y.name, y.unit, up.from, up.to);
}

void TuningChart::labelDecades(const Title& title, double from, double to) {
    for (const QString& label : decades_->categoriesLabels())
        decades_->remove(label);
    decades_->setTitleText(QString("%1 [%2]").arg(title.name, title.unit));
    decades_->setRange(from - 0.02, to + 0.02);
    decades_->setStartValue(from - 1);
    for (auto decade = static_cast<int>(std::floor(from)); decade <= to; ++decade)
        for (const double digit : {1.0, 2.0, 5.0})
            if (const double place = decade + std::log10(digit); place >= from - 0.02 && place <= to + 0.02)
                decades_->append(shownNumber(digit * std::pow(10.0, decade), 4), place);
    QEvent recolour(QEvent::PaletteChange);
    changeEvent(&recolour);
}

void TuningChart::changeEvent(QEvent* event) {
    LineChart::changeEvent(event);
    if (decades_ == nullptr || event->type() != QEvent::PaletteChange)
        return;
    const QAbstractAxis& model = *chart()->axes(Qt::Vertical).front();
    decades_->setLabelsBrush(model.labelsBrush());
    decades_->setTitleBrush(model.titleBrush());
    decades_->setTitleFont(model.titleFont());
    decades_->setGridLinePen(model.gridLinePen());
    decades_->setLinePen(model.linePen());
}

} // namespace vb::ui
