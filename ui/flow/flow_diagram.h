#pragma once

#include "core/flow/tracer.h"

#include <QPixmap>
#include <QWidget>

namespace vb::ui {

/// Draws a chain as blocks in rows. Block 0 is the set value, and block n the stage n - 1. A block's wire leaves it.
class FlowDiagram final : public QWidget {
    Q_OBJECT

public:
    FlowDiagram();

    void setTracer(flow::Tracer tracer);
    void follow(const flow::LiveValue& live, double seconds);
    const flow::Trace& trace() const { return trace_; }
    const flow::Chain* chain() const { return tracer_ ? &tracer_->chain() : nullptr; }
    QRect blockRect(int block) const;
    QRect wireRect(int block) const;

    bool hasHeightForWidth() const override { return true; }
    int heightForWidth(int width) const override;
    QSize minimumSizeHint() const override;

Q_SIGNALS:
    void stageChosen(int stage);
    void wireChosen(const vb::flow::Wire& wire);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    int blockCount() const { return tracer_ ? static_cast<int>(tracer_->chain().stages.size()) + 1 : 0; }
    int columnsIn(int width) const;
    int rowPitch() const;
    QRectF thumbnailRect(int block) const;
    const flow::Wire& wireOf(int block) const;
    /// What changes only with the settings.
    void paintStill(QPainter& painter) const;
    void paintStage(QPainter& painter, int block) const;
    void paintWire(QPainter& painter, int block) const;
    void paintValues(QPainter& painter, int block) const;
    void choose(int block);

    std::optional<flow::Tracer> tracer_;
    flow::Trace trace_;
    QPixmap still_;
    int chosen_ = 1;
};

} // namespace vb::ui
