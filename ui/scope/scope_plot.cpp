#include "ui/scope/scope_plot.h"

#include "ui/common/display.h"
#include "ui/common/widgets.h"

#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

#include <algorithm>
#include <numeric>

namespace vb::ui {
namespace {

constexpr double grabDistance = 6;
constexpr double zoomStep = 1.25;

scope::Range scaledAbout(scope::Range range, double factor, double anchor) {
    return {anchor + (range.from - anchor) * factor, anchor + (range.to - anchor) * factor};
}

} // namespace

ScopePlot::ScopePlot() {
    setObjectName("scope_plot");
    setAccessibleName(tr("Traces"));
    setAccessibleDescription(help());
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setAttribute(Qt::WA_OpaquePaintEvent);
    scene_.localise = shownNumbers;
}

QString ScopePlot::help() {
    return tr("Zoom: wheel, or + and −. Move: drag, or the arrow keys.\n"
              "Scale: Ctrl with the wheel, or Page Up and Page Down.\n"
              "Cursors: drag or click, or A or B and then Shift with the arrow keys.\n"
              "Reset: double click, or Home.");
}

void ScopePlot::paintEvent(QPaintEvent* /*event*/) {
    scene_.paper = palette().color(QPalette::Base);
    scene_.ink = palette().color(QPalette::Text);
    QPainter painter(this);
    QFont smaller = font();
    if (smaller.pointSizeF() > 0)
        smaller.setPointSizeF(smaller.pointSizeF() * 0.92);
    painter.setFont(smaller);
    geometry_ = scope::paintScene(painter, rect(), scene_);
    painter.setPen(hasFocus() ? colourOf(Tone::Info) : palette().color(QPalette::Mid));
    painter.drawRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5));
}

bool ScopePlot::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip || !showsTime())
        return QWidget::event(event);
    const auto* hover = static_cast<QHelpEvent*>(event);
    const double x = hover->pos().x();
    QStringList lines;
    for (const scope::Marker* marker :
         scope::markersShown(scene_, {geometry_.valueAt(x - grabDistance), geometry_.valueAt(x + grabDistance)}))
        if (lines.size() < 20)
            lines << (marker->source.isEmpty() ? "" : marker->source + ": ") + shownNumbers(marker->text);
    QToolTip::showText(hover->globalPos(), plainToolTip(lines.join('\n')), this);
    return true;
}

void ScopePlot::zoom(double factor, double anchor) {
    const double length = scene_.window.length();
    scene_.window = scaledAbout(scene_.window, std::clamp(length * factor, 1e-4, 1e7) / length, anchor);
    update();
    Q_EMIT windowChanged();
}

void ScopePlot::pan(double seconds) {
    Q_EMIT panned();
    scene_.window = scene_.window.shifted(seconds);
    update();
    Q_EMIT windowChanged();
}

void ScopePlot::stretch(const scope::Pane& pane, double factor, double anchor) {
    const scope::Range scale = scaledAbout(pane.scale, factor, anchor);
    if (scale.length() > std::max(std::abs(anchor), 1e-3) * 1e-9 && scale.length() < 1e12)
        scene_.scales[pane.unit] = scale;
    update();
}

void ScopePlot::placeCursor(double time) {
    scene_.cursors->at(cursor_) = std::clamp(time, scene_.window.from, scene_.window.to);
    update();
    Q_EMIT cursorsMoved();
}

const scope::Pane* ScopePlot::paneAt(QPointF point) const {
    for (const scope::Pane& pane : geometry_.panes)
        if (point.y() >= pane.area.top() && point.y() <= pane.area.bottom())
            return &pane;
    return nullptr;
}

std::size_t ScopePlot::nearestCursor(double x) const {
    const auto [a, b] = *scene_.cursors;
    return std::abs(geometry_.xOf(a) - x) <= std::abs(geometry_.xOf(b) - x) ? 0 : 1;
}

bool ScopePlot::isOnCursor(double x) const {
    return showsTime() && scene_.cursors &&
           std::abs(geometry_.xOf(scene_.cursors->at(nearestCursor(x))) - x) <= grabDistance;
}

void ScopePlot::wheelEvent(QWheelEvent* event) {
    const QPointF at = event->position();
    const double factor = std::pow(zoomStep, -event->angleDelta().y() / 120.0);
    if (!showsTime())
        zoom(factor, std::midpoint(scene_.window.from, scene_.window.to));
    else if (!event->modifiers().testFlag(Qt::ControlModifier) && at.x() >= geometry_.area.left())
        zoom(factor, geometry_.valueAt(at.x()));
    else if (const scope::Pane* pane = paneAt(at))
        stretch(*pane, factor, pane->valueAt(at.y()));
}

void ScopePlot::mousePressEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton || !showsTime())
        return;
    grabbed_ = event->position();
    drag_ = isOnCursor(grabbed_.x()) ? Drag::Cursor : Drag::Undecided;
    if (drag_ == Drag::Cursor)
        cursor_ = nearestCursor(grabbed_.x());
}

void ScopePlot::mouseMoveEvent(QMouseEvent* event) {
    const QPointF at = event->position();
    if (drag_ == Drag::Undecided && (at - grabbed_).manhattanLength() > grabDistance)
        drag_ = Drag::Pan;
    if (drag_ == Drag::None) {
        setCursor(isOnCursor(at.x()) ? Qt::SplitHCursor : Qt::ArrowCursor);
    } else if (drag_ == Drag::Cursor && scene_.cursors) {
        placeCursor(geometry_.valueAt(at.x()));
    } else if (drag_ == Drag::Pan && showsTime()) {
        // An axis that fits its traces stays; one that the user has scaled moves along.
        if (const scope::Pane* pane = paneAt(grabbed_); pane != nullptr && scene_.scales.contains(pane->unit))
            scene_.scales[pane->unit] =
                scene_.scales[pane->unit].shifted(pane->valueAt(grabbed_.y()) - pane->valueAt(at.y()));
        pan((std::exchange(grabbed_, at).x() - at.x()) / geometry_.area.width() * scene_.window.length());
    }
}

void ScopePlot::mouseReleaseEvent(QMouseEvent* event) {
    if (std::exchange(drag_, Drag::None) == Drag::Undecided && scene_.cursors && showsTime()) {
        cursor_ = nearestCursor(event->position().x());
        placeCursor(geometry_.valueAt(event->position().x()));
    }
}

void ScopePlot::mouseDoubleClickEvent(QMouseEvent* /*event*/) {
    Q_EMIT resetWanted();
}

void ScopePlot::keyPressEvent(QKeyEvent* event) {
    const scope::Range window = scene_.window;
    const int key = event->key();
    const double direction = key == Qt::Key_Left ? -1 : 1;
    if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus) {
        zoom(key == Qt::Key_Minus ? 2 : 0.5, std::midpoint(window.from, window.to));
    } else if (key == Qt::Key_Left || key == Qt::Key_Right) {
        if (scene_.cursors && event->modifiers().testFlag(Qt::ShiftModifier))
            placeCursor(scene_.cursors->at(cursor_) + direction * window.length() / 200);
        else
            pan(direction * window.length() / 10);
    } else if ((key == Qt::Key_PageUp || key == Qt::Key_PageDown) && showsTime()) {
        for (const scope::Pane& pane : geometry_.panes)
            stretch(pane, key == Qt::Key_PageUp ? 1 / zoomStep : zoomStep,
                    std::midpoint(pane.scale.from, pane.scale.to));
    } else if (key == Qt::Key_A || key == Qt::Key_B) {
        cursor_ = key == Qt::Key_A ? 0 : 1;
    } else if (key == Qt::Key_Home) {
        Q_EMIT resetWanted();
    } else {
        QWidget::keyPressEvent(event);
    }
}

} // namespace vb::ui

#include "moc_scope_plot.cpp"
