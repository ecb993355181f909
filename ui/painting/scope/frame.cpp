#include "ui/painting/scope/frame.h"

#include <algorithm>

namespace vb::scope {
namespace {

constexpr double legendRows = 3;
constexpr double swatchWidth = 16;
constexpr int gridAlpha = 28;

} // namespace

QColor paled(QColor colour) {
    colour.setAlpha(95);
    return colour;
}

PlotGeometry paintScene(QPainter& painter, const QRectF& rect, const Scene& scene) {
    painter.save();
    painter.fillRect(rect, scene.paper);
    Frame frame(painter, rect, scene);
    PlotGeometry geometry;
    if (frame.area().width() >= 20 && frame.area().height() >= 20 && scene.traces.store)
        geometry =
            scene.view == Scene::View::Time ? paintTraces(painter, frame, scene) : paintCurves(painter, frame, scene);
    frame.paintMessage();
    painter.restore();
    return geometry;
}

Frame::Frame(QPainter& painter, const QRectF& rect, const Scene& scene)
    : painter_(painter),
      rect_(rect),
      scene_(scene),
      metrics_(painter.font(), painter.device()),
      digit_(std::ceil(metrics_.horizontalAdvance('0'))),
      margin_(6 * digit_ + 4) {}

bool Frame::makeRoomFor(Range scale) {
    const double before = margin_;
    for (const Tick& tick : ticksOf(scale, 10))
        margin_ = std::max(margin_, std::min(static_cast<double>(tick.label.size()) * digit_ + 6, rect_.width() / 3));
    return margin_ != before;
}

std::vector<QRectF> Frame::placeLegend(const std::vector<LegendEntry>& legend) const {
    std::vector<QRectF> places;
    QPointF at;
    for (const LegendEntry& entry : legend) {
        // In steps, so that a changing value seldom moves its neighbours.
        const double step = 4 * digit_;
        const double width =
            std::min(std::ceil((swatchWidth + widthOf(entry.text) + digit_) / step) * step, area().width());
        if (at.x() + width > area().width())
            at = {0, at.y() + lineHeight()};
        if (at.y() >= legendRows * lineHeight())
            break;
        places.emplace_back(at, QSizeF(width, lineHeight()));
        at.rx() += width;
    }
    return places;
}

std::vector<QRectF> Frame::stack(const std::vector<std::vector<LegendEntry>>& legends, double reserved) const {
    std::vector<QRectF> areas;
    const QRectF all = area();
    const double share = (all.height() - reserved) / static_cast<double>(legends.size());
    for (const auto& legend : legends) {
        const std::vector<QRectF> places = placeLegend(legend);
        const double heading = (places.empty() ? 0 : places.back().bottom()) + 8;
        const double top = all.top() + share * static_cast<double>(areas.size());
        areas.emplace_back(all.left(), std::round(top + heading), all.width(),
                           std::max(std::round(share - heading), 1.0));
    }
    return areas;
}

QColor Frame::ink(int alpha) const {
    QColor colour = scene_.ink;
    colour.setAlpha(alpha);
    return colour;
}

void Frame::line(QPointF from, QPointF to, const QColor& colour, Qt::PenStyle style) const {
    if (style == Qt::SolidLine) {
        painter_.fillRect(QRectF(from.toPoint(), to.toPoint() + QPoint(1, 1)), colour);
    } else {
        painter_.setPen(QPen(colour, 1, style));
        painter_.drawLine(from, to);
    }
}

void Frame::paintPane(const Pane& pane, const std::vector<LegendEntry>& legend) const {
    const QRectF& box = pane.area;
    for (const Tick& tick : ticksOf(pane.scale, std::min(box.height() / (2 * lineHeight()), 10.0))) {
        const double y = pane.yOf(tick.value);
        line({box.left(), y}, {box.right(), y}, ink(tick.value == 0 ? 2 * gridAlpha : gridAlpha));
        const double top = std::max(std::min(y - lineHeight() / 2, box.bottom() - lineHeight() + 4), box.top() - 4);
        painter_.setPen(ink(190));
        painter_.drawText(QRectF(rect_.left(), top, margin_ - 4, lineHeight()), Qt::AlignRight,
                          scene_.localise(tick.label));
    }
    line(box.topLeft(), box.bottomLeft(), ink(90));
    line(box.bottomLeft(), box.bottomRight(), ink(90));

    const std::vector<QRectF> places = placeLegend(legend);
    const QPointF corner = box.topLeft() - QPointF(0, (places.empty() ? lineHeight() : places.back().bottom()) + 3);
    painter_.setPen(scene_.ink);
    painter_.drawText(QRectF(rect_.left(), corner.y(), margin_ - 4, lineHeight()), Qt::AlignRight,
                      elided(pane.unit, margin_ - 4));
    for (std::size_t i = 0; i < places.size(); ++i) {
        const QRectF place = places[i].translated(corner);
        painter_.fillRect(QRectF(place.left(), std::round(place.center().y()) - 2, swatchWidth - 4, 4),
                          legend[i].colour);
        painter_.drawText(place.adjusted(swatchWidth, 0, 0, 0), Qt::TextSingleLine,
                          elided(legend[i].text, place.width() - swatchWidth));
    }
}

void Frame::paintAcross(const PlotGeometry& geometry, const std::vector<QRectF>& areas, const std::vector<Tick>& ticks,
                        const QString& title) const {
    const double top = area().bottom() + 3;
    const QString shownTitle = elided(title, rect_.width() / 2);
    const double end = rect_.right() - 2 - (title.isEmpty() ? 0 : widthOf(shownTitle) + digit_);
    painter_.setPen(scene_.ink);
    painter_.drawText(QRectF(rect_.left(), top, rect_.width() - 2, lineHeight()), Qt::AlignRight, shownTitle);
    painter_.setPen(ink(190));
    double free = rect_.left();
    for (const Tick& tick : ticks) {
        const double x = geometry.xOf(tick.value);
        for (const QRectF& box : areas)
            line({x, box.top()}, {x, box.bottom()}, ink(gridAlpha));
        const double width = widthOf(tick.label);
        const double left = std::min(x - width / 2, rect_.right() - 2 - width);
        if (left < free || left + width > end + 0.5)
            continue;
        painter_.drawText(QRectF(left, top, width + digit_, lineHeight()), Qt::AlignLeft, scene_.localise(tick.label));
        free = left + width + digit_;
    }
}

void Frame::paintMessage() const {
    painter_.setPen(ink(200));
    painter_.drawText(rect_.adjusted(margin_ + 8, 8, -margin_, -8), Qt::AlignCenter | Qt::TextWordWrap, scene_.message);
}

} // namespace vb::scope
