#pragma once

#include "ui/painting/scope/plot.h"

#include <QWidget>

namespace vb::ui {

/// Draws a scene, and lets the mouse and the keys change its window, scales and cursors.
class ScopePlot final : public QWidget {
    Q_OBJECT

public:
    ScopePlot();

    /// Call update() after a change.
    scope::Scene& scene() { return scene_; }
    const scope::Scene& scene() const { return scene_; }
    /// Makes the window `factor` times as long, keeping `anchor` in its place.
    void zoom(double factor, double anchor);
    static QString help();

    QSize minimumSizeHint() const override { return {200, 140}; }

Q_SIGNALS:
    /// Comes before the windowChanged() of a move along the time axis.
    void panned();
    void windowChanged();
    void cursorsMoved();
    void resetWanted();

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    enum class Drag : std::uint8_t { None, Undecided, Pan, Cursor };

    bool showsTime() const { return scene_.view == scope::Scene::View::Time && !geometry_.area.isEmpty(); }
    const scope::Pane* paneAt(QPointF point) const;
    bool isOnCursor(double x) const;
    std::size_t nearestCursor(double x) const;
    void pan(double seconds);
    void stretch(const scope::Pane& pane, double factor, double anchor);
    void placeCursor(double time);

    scope::Scene scene_;
    scope::PlotGeometry geometry_;
    Drag drag_ = Drag::None;
    QPointF grabbed_;
    /// The one that moved last, and that the keys move.
    std::size_t cursor_ = 0;
};

} // namespace vb::ui
