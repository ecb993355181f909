#include "ui/painting/scope/frame.h"

#include <algorithm>

namespace vb::scope {
namespace {

QColor colourOf(const Curve& curve) {
    return curve.isReference ? paled(channelColour(curve.colour)) : channelColour(curve.colour);
}

LegendEntry legendOf(const Scene& scene, const Curve& curve) {
    if (!curve.peak || curve.peak->y() <= 0)
        return {curve.label, colourOf(curve)};
    const auto brief = [&](double value) {
        return scene.localise(briefNumber(QString::number(value, 'g', 3).toDouble()));
    };
    return {Msg::tr("%1: peak of %2 at %3 Hz").arg(curve.label, brief(curve.peak->y()), brief(curve.peak->x())),
            colourOf(curve)};
}

void paintCurve(QPainter& painter, const PlotGeometry& geometry, const Pane& pane, const Curve& curve) {
    QList<QLineF> lines;
    std::optional<QPointF> last;
    double length = 0;
    for (const QPointF& point : curve.points) {
        const QPointF at(geometry.xOf(point.x()), std::clamp(pane.yOf(point.y()), -1e5, 1e5));
        if (std::isnan(at.x()) || std::isnan(at.y())) {
            last.reset();
        } else if (!last || (at - *last).manhattanLength() >= 0.5) {
            lines << QLineF(last.value_or(at - QPointF(1, 0)), at);
            length += lines.back().length();
            last = at;
        }
    }
    // Smooth, wide lines are slow. Only noise makes them this long, and it looks the same in thin ones.
    const bool isTangled = length > 20 * geometry.area.width();
    painter.save();
    painter.setClipRect(pane.area);
    painter.setRenderHint(QPainter::Antialiasing, !isTangled);
    painter.setPen(QPen(colourOf(curve), isTangled ? 0 : 1.5));
    painter.drawLines(lines);
    painter.restore();
}

} // namespace

PlotGeometry paintCurves(QPainter& painter, Frame& frame, const Scene& scene) {
    const bool isSpectrum = scene.view == Scene::View::Spectrum;
    PlotGeometry geometry;
    std::vector<std::vector<LegendEntry>> legends;
    const auto paneOf = [&](const Curve& curve) { return std::ranges::find(geometry.panes, curve.unit, &Pane::unit); };
    Range across;
    for (const Curve& curve : scene.curves.lines) {
        if (paneOf(curve) == geometry.panes.end()) {
            geometry.panes.push_back({.unit = curve.unit});
            legends.emplace_back();
        }
        const auto pane = paneOf(curve);
        legends[static_cast<std::size_t>(pane - geometry.panes.begin())].push_back(legendOf(scene, curve));
        for (const QPointF& point : curve.points) {
            across.include(point.x());
            pane->scale.include(point.y());
        }
    }
    if (geometry.panes.empty())
        return geometry;
    for (Pane& pane : geometry.panes) {
        pane.scale = fittedScale(pane.scale, pane.scale.length() > 0 ? 0 : 1);
        pane.scale.from = isSpectrum ? 0 : pane.scale.from;
        frame.makeRoomFor(pane.scale);
    }
    geometry.area = frame.area();
    geometry.across = isSpectrum ? across : fittedScale(across, across.length() > 0 ? 0 : 1);
    const std::vector<QRectF> areas = frame.stack(legends, 0);
    frame.paintAcross(geometry, areas, ticksOf(geometry.across, geometry.area.width() / frame.widthOf("00000000")),
                      scene.curves.xLabel);
    for (std::size_t i = 0; i < areas.size(); ++i) {
        geometry.panes[i].area = areas[i];
        frame.paintPane(geometry.panes[i], legends[i]);
    }
    for (const bool references : {true, false})
        for (const Curve& curve : scene.curves.lines)
            if (curve.isReference == references)
                paintCurve(painter, geometry, *paneOf(curve), curve);
    return geometry;
}

} // namespace vb::scope
