#include "ui/painting/pdf_plot.h"

#include "core/model/axis.h"
#include "ui/painting/pdf_style.h"

#include <QPainter>
#include <QPainterPath>

#include <array>

namespace vb::pdf {
namespace {

constexpr double labelHeight = 130;

bool isDrawable(const QPointF& point) {
    return std::abs(point.x()) < Axis::largest && std::abs(point.y()) < Axis::largest;
}

Axis axisOf(const Document::Plot& plot, bool isY) {
    double low = Axis::largest;
    double high = -Axis::largest;
    for (const auto& line : plot.lines)
        for (const QPointF& point : line.points)
            if (isDrawable(point)) {
                low = std::min(low, isY ? point.y() : point.x());
                high = std::max(high, isY ? point.y() : point.x());
            }
    return Axis::around(low, high, isY ? 6 : 10);
}

/// They differ in their dashes too, for a printer without colour.
QPen penOf(std::size_t index) {
    constexpr std::array colours{QColor(0x00, 0x5a, 0xa0), QColor(0xc8, 0x50, 0x00), QColor(0x00, 0x7a, 0x55),
                                 QColor(0x90, 0x3c, 0x90), QColor(0x50, 0x50, 0x50)};
    constexpr std::array dashes{Qt::SolidLine, Qt::DashLine, Qt::DotLine, Qt::DashDotLine};
    return {colours.at(index % colours.size()), 9, dashes.at(index % dashes.size()), Qt::FlatCap, Qt::RoundJoin};
}

void drawLabel(QPainter& painter, const QRectF& box, Qt::Alignment alignment, const QString& text) {
    painter.drawText(box, static_cast<int>(alignment | Qt::AlignVCenter) | Qt::TextSingleLine | Qt::TextDontClip,
                     painter.fontMetrics().elidedText(text.simplified(), Qt::ElideRight, qRound(box.width())));
}

/// Returns its lower edge.
double drawLegend(QPainter& painter, const QRectF& area, const Document::Plot& plot) {
    constexpr double sample = 200;
    QPointF at = area.topLeft();
    for (std::size_t index = 0; index < plot.lines.size(); ++index) {
        const QString& name = plot.lines[index].name;
        if (name.isEmpty())
            continue;
        const double width = std::min(painter.fontMetrics().horizontalAdvance(name) + 20.0, area.width() / 2);
        if (at.x() + sample + width > area.right())
            at = {area.left(), at.y() + labelHeight};
        if (at.y() > area.top() + 3 * labelHeight)
            return at.y();
        painter.setPen(penOf(index));
        painter.drawLine(at + QPointF(0, labelHeight / 2), at + QPointF(sample - 40, labelHeight / 2));
        painter.setPen(ink);
        drawLabel(painter, {at.x() + sample, at.y(), width, labelHeight}, Qt::AlignLeft, name);
        at.rx() += sample + width + 120;
    }
    return at.y() + labelHeight;
}

void drawLines(QPainter& painter, const QRectF& frame, const Document::Plot& plot, const Axis& x, const Axis& y) {
    for (std::size_t index = 0; index < plot.lines.size(); ++index) {
        QPainterPath path;
        bool joined = false;
        for (const QPointF& point : plot.lines[index].points) {
            const QPointF at(frame.left() + x.share(point.x()) * frame.width(),
                             frame.bottom() - y.share(point.y()) * frame.height());
            if (isDrawable(point) && joined)
                path.lineTo(at);
            else if (isDrawable(point))
                path.moveTo(at);
            joined = isDrawable(point);
        }
        if (path.elementCount() == 1)
            path.addEllipse(path.currentPosition(), 12, 12);
        painter.strokePath(path, penOf(index));
    }
}

} // namespace

void drawPlot(QPainter& painter, const QRectF& area, const Document::Plot& plot) {
    painter.setPen(ink);
    painter.setFont(fontOf(90, true));
    drawLabel(painter, {area.topLeft(), QSizeF(area.width(), labelHeight)}, Qt::AlignLeft, plot.title);

    painter.setFont(fontOf(75));
    const Axis x = axisOf(plot, false);
    const Axis y = axisOf(plot, true);
    double tickWidth = 300;
    for (const double tick : y.ticks())
        tickWidth = std::max(tickWidth, painter.fontMetrics().horizontalAdvance(y.label(tick)) + 10.0);
    QRectF frame = area.adjusted(labelHeight + tickWidth + 60, labelHeight + 10, -150, -2 * labelHeight - 20);
    frame.setTop(drawLegend(painter, frame, plot) + 30);

    for (const double tick : x.ticks()) {
        const double at = frame.left() + x.share(tick) * frame.width();
        painter.setPen(QPen(rule, 4));
        painter.drawLine(QPointF(at, frame.top()), QPointF(at, frame.bottom()));
        painter.setPen(faintInk);
        drawLabel(painter, {at - 400, frame.bottom() + 10, 800, labelHeight}, Qt::AlignHCenter, x.label(tick));
    }
    for (const double tick : y.ticks()) {
        const double at = frame.bottom() - y.share(tick) * frame.height();
        painter.setPen(QPen(rule, 4));
        painter.drawLine(QPointF(frame.left(), at), QPointF(frame.right(), at));
        painter.setPen(faintInk);
        drawLabel(painter, {frame.left() - tickWidth - 40, at - labelHeight / 2, tickWidth, labelHeight},
                  Qt::AlignRight, y.label(tick));
    }
    painter.setPen(ink);
    drawLabel(painter, {frame.left(), area.bottom() - labelHeight, frame.width(), labelHeight}, Qt::AlignHCenter,
              plot.xLabel);
    painter.save();
    painter.translate(area.left(), frame.bottom());
    painter.rotate(-90);
    drawLabel(painter, {0, 0, frame.height(), labelHeight}, Qt::AlignHCenter, plot.yLabel);
    painter.restore();
    drawLines(painter, frame, plot, x, y);
}

} // namespace vb::pdf
