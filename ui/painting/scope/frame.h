#pragma once

#include "ui/painting/scope/plot.h"
#include "ui/painting/scope/ticks.h"

#include <QPainter>

namespace vb::scope {

struct LegendEntry {
    QString text;
    QColor colour;
};

/// The parts that all views of a plot have: panes one above the other, their axes, and a legend over each.
class Frame {
public:
    Frame(QPainter& painter, const QRectF& rect, const Scene& scene);

    double lineHeight() const { return metrics_.height(); }
    /// The room between the axes.
    QRectF area() const { return rect_.adjusted(margin_, 0, -digit_, -lineHeight() - 4); }
    /// Whether the margin had to grow for these labels, which moves area().
    bool makeRoomFor(Range scale);
    /// Shares the area, less `reserved` at the bottom, among panes with these legends.
    std::vector<QRectF> stack(const std::vector<std::vector<LegendEntry>>& legends, double reserved) const;

    void paintPane(const Pane& pane, const std::vector<LegendEntry>& legend) const;
    /// The grid in each of `areas`, and the labels under them all.
    void paintAcross(const PlotGeometry& geometry, const std::vector<QRectF>& areas, const std::vector<Tick>& ticks,
                     const QString& title = {}) const;
    void paintMessage() const;

    double widthOf(const QString& text) const { return metrics_.horizontalAdvance(text); }
    QString elided(const QString& text, double width) const { return metrics_.elidedText(text, Qt::ElideRight, width); }
    /// The scene's ink, thinned.
    QColor ink(int alpha) const;
    void line(QPointF from, QPointF to, const QColor& colour, Qt::PenStyle style = Qt::SolidLine) const;

private:
    /// Relative to the legend's top left corner. Entries for which there is no room are left out.
    std::vector<QRectF> placeLegend(const std::vector<LegendEntry>& legend) const;

    QPainter& painter_;
    QRectF rect_;
    const Scene& scene_;
    QFontMetricsF metrics_;
    double digit_;
    double margin_;
};

/// A reference is drawn paler than a trace.
QColor paled(QColor colour);

PlotGeometry paintTraces(QPainter& painter, Frame& frame, const Scene& scene);
PlotGeometry paintCurves(QPainter& painter, Frame& frame, const Scene& scene);

} // namespace vb::scope
