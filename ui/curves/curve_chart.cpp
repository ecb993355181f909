#include "ui/curves/curve_chart.h"

#include "core/curves/edits.h"

#include <QApplication>
#include <QKeyEvent>
#include <QScatterSeries>

namespace vb::ui {
namespace {

QPointF rawPoint(curves::Point point) {
    return {static_cast<double>(point.x), static_cast<double>(point.y)};
}

bool isPinned(const curves::Rules& rules, std::size_t index) {
    return index >= rules.most || (rules.x.ranges[index].isFixed() && rules.y.ranges[index].isFixed());
}

} // namespace

CurveChart::CurveChart(CurveEditor& editor) : editor_(editor) {
    setObjectName("curve_chart");
    setAccessibleName(tr("Curve"));
    setToolTip(tr("Drag a point, or choose it with Page Up and Page Down and move it with the arrow keys. Shift "
                  "takes larger steps, and Escape cancels a drag."));
    setFocusPolicy(Qt::StrongFocus);
    viewport()->setMouseTracking(true);
    const auto own = [] { return traceColour(0); };
    const auto grey = [this] { return faint(); };
    const bool isOffline = !editor.session().device().allows().watch;
    ghost_ = addLine(isOffline ? tr("In the set") : tr("On the device"), Qt::DashLine, 1.5, grey);
    line_ = addLine(tr("Curve"), Qt::SolidLine, 2, own);
    halo_ = addMarks({}, QScatterSeries::MarkerShapeCircle, 21, [] {
        QColor colour = traceColour(0);
        colour.setAlpha(80);
        return colour;
    });
    fixed_ = addMarks({}, QScatterSeries::MarkerShapeRectangle, 9, grey);
    movable_ = addMarks({}, QScatterSeries::MarkerShapeCircle, 11, own);
    operating_ =
        addMarks(tr("Operating point"), QScatterSeries::MarkerShapeRotatedRectangle, 15, [] { return traceColour(1); });
    connect(&editor, &CurveEditor::changed, this, &CurveChart::follow);
    follow();
}

void CurveChart::follow() {
    const curves::Rules* rules = editor_.rules();
    if (drag_ && (rules == nullptr || rules->key != drag_->curve || editor_.points() != drag_->before))
        drag_.reset();
    if (!drag_)
        points_ = editor_.points();
    if (rules == nullptr)
        return;
    for (const auto& [orientation, axis] : {std::pair(Qt::Horizontal, &rules->x), std::pair(Qt::Vertical, &rules->y)})
        setAxis(orientation, axis->name, axis->unit, 0, axis->toEngineering(static_cast<double>(axis->full)));
    draw();
}

curves::Polyline CurveChart::inUnits(curves::Polyline raw) const {
    for (QPointF& each : raw)
        each = {editor_.rules()->x.toEngineering(each.x()), editor_.rules()->y.toEngineering(each.y())};
    return raw;
}

void CurveChart::draw() {
    const curves::Rules* rules = editor_.rules();
    if (rules == nullptr)
        return;
    const auto acrossAll = [&](curves::Polyline line) {
        if (!line.empty()) {
            line.insert(line.begin(), QPointF(0, line.front().y()));
            line.emplace_back(static_cast<double>(rules->x.full), line.back().y());
        }
        return inUnits(line);
    };
    curves::Polyline fixed;
    curves::Polyline movable;
    curves::Polyline halo;
    for (std::size_t i = 0; i < points_.size(); ++i) {
        (isPinned(*rules, i) ? fixed : movable).push_back(rawPoint(points_[i]));
        if (std::cmp_equal(i, selected_))
            halo.push_back(rawPoint(points_[i]));
    }
    plot(ghost_, acrossAll(editor_.heldLine().value_or(curves::Polyline())));
    plot(line_, acrossAll(points_.empty() ? curves::Polyline() : lineOf(*rules, points_)));
    plot(halo_, inUnits(halo));
    plot(fixed_, inUnits(fixed));
    plot(movable_, inUnits(movable));
}

void CurveChart::select(int index) {
    if (std::exchange(selected_, index) == index)
        return;
    draw();
    Q_EMIT selected(index);
}

void CurveChart::setOperatingPoint(std::optional<QPointF> raw) {
    plot(operating_, raw && editor_.rules() != nullptr ? inUnits({*raw}) : curves::Polyline());
}

QPoint CurveChart::positionOf(curves::Point point) const {
    return mapFromScene(chart()->mapToScene(chart()->mapToPosition(inUnits({rawPoint(point)}).front(), line_)));
}

QPointF CurveChart::rawAt(QPoint position) const {
    const QPointF value = chart()->mapToValue(chart()->mapFromScene(mapToScene(position)), line_);
    return {value.x() / editor_.rules()->x.scale, value.y() / editor_.rules()->y.scale};
}

int CurveChart::pointNear(QPoint position) const {
    int nearest = -1;
    int least = 20;
    // Of points that lie on each other, only the last has room to move on.
    for (std::size_t i = 0; i < points_.size() && editor_.rules() != nullptr; ++i) {
        const int distance = (positionOf(points_[i]) - position).manhattanLength();
        if (distance <= least && !isPinned(*editor_.rules(), i)) {
            least = distance;
            nearest = static_cast<int>(i);
        }
    }
    return nearest;
}

void CurveChart::mousePressEvent(QMouseEvent* event) {
    const int index = pointNear(event->pos());
    if (event->button() != Qt::LeftButton || index < 0)
        return;
    select(index);
    drag_ = Drag{editor_.rules()->key, points_, event->pos()};
}

void CurveChart::mouseMoveEvent(QMouseEvent* event) {
    if (!drag_) {
        viewport()->setCursor(pointNear(event->pos()) >= 0 ? Qt::SizeAllCursor : Qt::ArrowCursor);
        return;
    }
    // A click that only chooses a point must not move it.
    drag_->hasMoved = drag_->hasMoved || (event->pos() - drag_->start).manhattanLength() > 3;
    const auto index = static_cast<std::size_t>(selected_);
    if (!drag_->hasMoved || index >= drag_->before.size())
        return;
    const QPointF wanted = rawPoint(drag_->before[index]) + rawAt(event->pos()) - rawAt(drag_->start);
    points_ = withPointMoved(*editor_.rules(), drag_->before, index, wanted);
    draw();
    Q_EMIT dragged(points_);
}

void CurveChart::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton)
        return;
    if (const auto drag = std::exchange(drag_, std::nullopt); drag && drag->hasMoved)
        editor_.apply(tr("Move point"), points_);
}

void CurveChart::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const std::map<int, QPointF> arrows{
        {Qt::Key_Left, {-1, 0}}, {Qt::Key_Right, {1, 0}}, {Qt::Key_Down, {0, -1}}, {Qt::Key_Up, {0, 1}}};
    const auto index = static_cast<std::size_t>(selected_);
    if (drag_ && key == Qt::Key_Escape) {
        drag_.reset();
        follow();
        Q_EMIT dragged(points_);
    } else if (!drag_ && !points_.empty() && (key == Qt::Key_PageDown || key == Qt::Key_PageUp)) {
        select(std::clamp(selected_ + (key == Qt::Key_PageDown ? 1 : -1), 0, static_cast<int>(points_.size()) - 1));
    } else if (!drag_ && arrows.contains(key) && index < points_.size() && editor_.rules() != nullptr) {
        const curves::Rules& rules = *editor_.rules();
        const auto stride = [&](const curves::Axis& axis) {
            const Raw part = axis.full / (event->modifiers().testFlag(Qt::ShiftModifier) ? 50 : 1000);
            return std::copysign(static_cast<double>(std::max(axis.step, part)), axis.scale);
        };
        const QPointF move(arrows.at(key).x() * stride(rules.x), arrows.at(key).y() * stride(rules.y));
        editor_.apply(tr("Move point"), withPointMoved(rules, points_, index, rawPoint(points_[index]) + move));
    } else {
        event->ignore();
    }
}

} // namespace vb::ui

#include "moc_curve_chart.cpp"
