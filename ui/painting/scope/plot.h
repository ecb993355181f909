#pragma once

#include "ui/painting/scope/scene.h"

#include <QRectF>

class QPainter;

namespace vb::scope {

/// The part of a plot that the channels of one unit share.
struct Pane {
    QRectF area;
    QString unit;
    Range scale;

    double yOf(double value) const { return area.bottom() - (value - scale.from) / scale.length() * area.height(); }
    double valueAt(double y) const { return scale.from + (area.bottom() - y) / area.height() * scale.length(); }
};

/// Where things were drawn, for the mouse.
struct PlotGeometry {
    /// Around all panes and lanes.
    QRectF area;
    /// What runs across it.
    Range across{0, 1};
    std::vector<Pane> panes;

    double xOf(double value) const { return area.left() + (value - across.from) / across.length() * area.width(); }
    double valueAt(double x) const { return across.from + (x - area.left()) / area.width() * across.length(); }
};

/// Fills `rect`, in the painter's font. It reads the scene's stores and nothing else, so it never waits for a bus.
PlotGeometry paintScene(QPainter& painter, const QRectF& rect, const Scene& scene);

/// Those in `window` that concern the devices shown, and every fault.
std::vector<const Marker*> markersShown(const Scene& scene, Range window);

} // namespace vb::scope
