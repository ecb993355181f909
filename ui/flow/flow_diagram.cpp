#include "ui/flow/flow_diagram.h"

#include "core/flow/presentation.h"
#include "ui/common/display.h"
#include "ui/common/theme.h"

#include <QKeyEvent>
#include <QPainter>

namespace vb::ui {
namespace {

constexpr int shownSettings = 3;
/// In digits.
constexpr int narrowestBlock = 24;
constexpr int wireLength = 4;
constexpr int blockRadius = 5;

void drawElided(QPainter& painter, const QRect& area, Qt::Alignment alignment, const QString& text) {
    painter.drawText(area, static_cast<int>(alignment | Qt::AlignVCenter),
                     painter.fontMetrics().elidedText(text, Qt::ElideRight, area.width()));
}

QPointF placeIn(const QRectF& area, QPointF share) {
    return {area.left() + share.x() * area.width(), area.bottom() - share.y() * area.height()};
}

} // namespace

FlowDiagram::FlowDiagram() {
    setObjectName("flow_diagram");
    setAccessibleName(tr("Signal flow"));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setAttribute(Qt::WA_OpaquePaintEvent);
}

void FlowDiagram::setTracer(flow::Tracer tracer) {
    tracer_ = std::move(tracer);
    trace_ = {.passages = std::vector<flow::Passage>(tracer_->chain().stages.size())};
    chosen_ = std::min(chosen_, blockCount() - 1);
    still_ = {};
    updateGeometry();
    update();
}

void FlowDiagram::follow(const flow::LiveValue& live, double seconds) {
    if (!tracer_)
        return;
    const flow::Trace before = std::exchange(trace_, tracer_->follow(live, seconds));
    for (int block = 0; block < blockCount(); ++block) {
        const auto stage = static_cast<std::size_t>(block - 1);
        if (block == 0 ? before.input != trace_.input : before.passages[stage] != trace_.passages[stage])
            update(blockRect(block).adjusted(-2, -2, 2, 2));
    }
}

int FlowDiagram::columnsIn(int width) const {
    return std::max((width - pageSpacing) / ((narrowestBlock + wireLength) * fontMetrics().horizontalAdvance('0')), 1);
}

int FlowDiagram::rowPitch() const {
    return (shownSettings + 6) * fontMetrics().height() + pageSpacing;
}

int FlowDiagram::heightForWidth(int width) const {
    return (blockCount() + columnsIn(width) - 1) / columnsIn(width) * rowPitch();
}

QSize FlowDiagram::minimumSizeHint() const {
    return {(narrowestBlock + 2 * wireLength) * fontMetrics().horizontalAdvance('0'), rowPitch()};
}

QRect FlowDiagram::blockRect(int block) const {
    const int columns = columnsIn(width());
    const int wire = wireLength * fontMetrics().horizontalAdvance('0');
    const int pitch = (width() - pageSpacing) / columns;
    return {wire * 2 / 3 + block % columns * pitch, pageSpacing + block / columns * rowPitch(), pitch - wire,
            rowPitch() - fontMetrics().height() - pageSpacing};
}

QRect FlowDiagram::wireRect(int block) const {
    const QRect frame = blockRect(block);
    const int height = fontMetrics().height() * 2;
    return {frame.center().x() - frame.width() / 8, frame.bottom() - height,
            frame.width() * 5 / 8 + wireLength * fontMetrics().horizontalAdvance('0') / 2, height};
}

QRectF FlowDiagram::thumbnailRect(int block) const {
    const QRect frame = blockRect(block);
    const int line = fontMetrics().height();
    return QRect(frame.left() + pageSpacing, frame.bottom() - 3 * line - closeSpacing,
                 frame.width() * 3 / 8 - 2 * pageSpacing, 3 * line - closeSpacing);
}

const flow::Wire& FlowDiagram::wireOf(int block) const {
    return block == 0 ? trace_.input : trace_.passages[static_cast<std::size_t>(block - 1)].out;
}

void FlowDiagram::paintWire(QPainter& painter, int block) const {
    const auto levelOf = [this](int each) { return blockRect(each).bottom() - fontMetrics().height(); };
    const QPointF start(blockRect(block).right() + 1, levelOf(block));
    const double stub = wireLength * fontMetrics().horizontalAdvance('0') / 2.0;
    const bool isLast = block + 1 == blockCount();
    const QPointF end =
        isLast ? start + QPointF(stub, 0) : QPointF(blockRect(block + 1).left() - 1, levelOf(block + 1));
    QPolygonF way({start});
    if (const double between = blockRect(block).bottom() + (fontMetrics().height() + pageSpacing) / 2.0;
        end.y() != start.y())
        way << start + QPointF(stub * 0.7, 0) << QPointF(start.x() + stub * 0.7, between)
            << QPointF(end.x() - stub, between) << end - QPointF(stub, 0);
    painter.setPen(QPen(colourOf(Tone::Neutral), 1.5));
    painter.drawPolyline(way << end);
    painter.setBrush(colourOf(Tone::Neutral));
    painter.drawPolygon(QPolygonF({end, end + QPointF(-6, -3.5), end + QPointF(-6, 3.5)}));
}

void FlowDiagram::paintStage(QPainter& painter, int block) const {
    const auto index = static_cast<std::size_t>(block - 1);
    const flow::Stage& stage = tracer_->chain().stages[index];
    const bool isActive = tracer_->isActive(index);
    const QColor faint = palette().color(QPalette::PlaceholderText);
    QRect line = blockRect(block).adjusted(pageSpacing, closeSpacing, -pageSpacing, 0);
    line.setHeight(fontMetrics().height());
    painter.setPen(isActive ? palette().color(QPalette::Text) : faint);
    painter.setFont(fontOf(Type::Strong));
    drawElided(painter, line, Qt::AlignLeft, isActive ? stage.name : tr("%1: bypassed").arg(stage.name));
    painter.setFont(font());
    line.translate(0, closeSpacing / 2);
    for (const QString& key : stage.parameters.mid(0, shownSettings)) {
        const auto [ownName, value] = flow::settingTexts(tracer_->settings(), key);
        const QString name = ownName == stage.name ? QString() : ownName;
        const int valueWidth = std::min(
            fontMetrics().horizontalAdvance(value) + 2,
            std::max(line.width() * 3 / 5, line.width() - fontMetrics().horizontalAdvance(name) - pageSpacing));
        line.translate(0, line.height());
        painter.setPen(faint);
        drawElided(painter, line.adjusted(0, 0, -valueWidth - closeSpacing, 0), Qt::AlignLeft, name);
        painter.setPen(isActive ? palette().color(QPalette::Text) : faint);
        drawElided(painter, line.adjusted(line.width() - valueWidth, 0, 0, 0), Qt::AlignRight, shownNumbers(value));
    }
    const QRectF picture = thumbnailRect(block);
    if (!isActive) {
        // The signal runs straight through.
        const int level = blockRect(block).bottom() - fontMetrics().height();
        painter.setPen(QPen(colourOf(Tone::Neutral), 1.5));
        painter.drawLine(blockRect(block).left(), level, wireRect(block).left(), level);
    } else if (!tracer_->thumbnail(index).empty()) {
        painter.fillRect(picture.adjusted(-2, -2, 2, 2), tintOf(Tone::Neutral));
        QPolygonF curve;
        for (const QPointF& each : tracer_->thumbnail(index))
            curve << placeIn(picture, each);
        painter.setPen(QPen(traceColour(0), 1.5));
        painter.drawPolyline(curve);
    }
}

void FlowDiagram::paintStill(QPainter& painter) const {
    painter.setRenderHint(QPainter::Antialiasing);
    for (int block = 0; block < blockCount(); ++block) {
        const bool isActive = block == 0 || tracer_->isActive(static_cast<std::size_t>(block - 1));
        paintWire(painter, block);
        painter.setPen(QPen(colourOf(Tone::Neutral), 1, isActive ? Qt::SolidLine : Qt::DashLine));
        painter.setBrush(isActive ? palette().base() : QBrush());
        painter.drawRoundedRect(QRectF(blockRect(block)).adjusted(0.5, 0.5, -0.5, -0.5), blockRadius, blockRadius);
        if (block > 0) {
            paintStage(painter, block);
            continue;
        }
        const Signal* input = tracer_->settings().layout->signal(tracer_->chain().input);
        painter.setPen(palette().color(QPalette::Text));
        painter.setFont(fontOf(Type::Strong));
        painter.drawText(blockRect(0).adjusted(pageSpacing, closeSpacing, -pageSpacing, 0), Qt::TextWordWrap,
                         input != nullptr ? input->name : tr("Set value"));
    }
}

void FlowDiagram::paintValues(QPainter& painter, int block) const {
    const flow::Wire& wire = wireOf(block);
    const QRect frame = blockRect(block);
    QRect place = wireRect(block);
    place.setRight(frame.right() - pageSpacing);
    QFont digits = fontOf(wire.key.isEmpty() ? Type::Plain : Type::Strong);
    digits.setItalic(wire.key.isEmpty());
    digits.setPointSizeF(digits.pointSizeF() * 1.25);
    painter.setFont(digits);
    painter.setPen(wire.value ? colourOf(Tone::Info) : colourOf(Tone::Neutral));
    drawElided(painter, place, Qt::AlignRight, wire.value ? shownNumbers(flow::wireText(wire)) : "–");
    if (block == 0)
        return;
    const flow::Passage& passage = trace_.passages[static_cast<std::size_t>(block - 1)];
    const QRect above(frame.left() + pageSpacing, place.top() - fontMetrics().height() + closeSpacing,
                      frame.width() - 2 * pageSpacing, fontMetrics().height());
    painter.setFont(font());
    painter.setPen(colourOf(passage.isLimiting ? Tone::Warning : Tone::Info));
    if (passage.isLimiting)
        drawElided(painter, above, Qt::AlignRight, tr("limiting"));
    else if (passage.feedback.value)
        drawElided(painter, above, Qt::AlignRight, tr("actual %1").arg(shownNumbers(flow::wireText(passage.feedback))));
    painter.setBrush(Qt::NoBrush);
    if (const bool isChosen = hasFocus() && block == chosen_; passage.isLimiting || isChosen) {
        painter.setPen(QPen(colourOf(passage.isLimiting ? Tone::Warning : Tone::Info), 2));
        painter.drawRoundedRect(frame, blockRadius, blockRadius);
    }
    if (passage.point) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(traceColour(1));
        painter.drawEllipse(placeIn(thumbnailRect(block), *passage.point), 3.5, 3.5);
    }
}

void FlowDiagram::paintEvent(QPaintEvent* event) {
    if (const QSize pixels = size() * devicePixelRatioF(); still_.size() != pixels) {
        still_ = QPixmap(pixels);
        still_.setDevicePixelRatio(devicePixelRatioF());
        still_.fill(palette().color(QPalette::Window));
        QPainter painter(&still_);
        paintStill(painter);
    }
    QPainter painter(this);
    painter.drawPixmap(0, 0, still_);
    painter.setRenderHint(QPainter::Antialiasing);
    for (int block = 0; block < blockCount(); ++block)
        if (event->region().intersects(blockRect(block)))
            paintValues(painter, block);
}

void FlowDiagram::choose(int block) {
    chosen_ = std::clamp(block, 1, std::max(blockCount() - 1, 1));
    update();
}

void FlowDiagram::mouseReleaseEvent(QMouseEvent* event) {
    for (int block = 0; block < blockCount() && event->button() == Qt::LeftButton; ++block) {
        if (wireRect(block).contains(event->pos()) || (block == 0 && blockRect(0).contains(event->pos()))) {
            Q_EMIT wireChosen(wireOf(block));
        } else if (blockRect(block).contains(event->pos())) {
            choose(block);
            Q_EMIT stageChosen(block - 1);
        }
    }
}

void FlowDiagram::mouseMoveEvent(QMouseEvent* event) {
    bool isOverBlock = false;
    for (int block = 0; block < blockCount(); ++block)
        isOverBlock = isOverBlock || (blockRect(block) | wireRect(block)).contains(event->pos());
    setCursor(isOverBlock ? Qt::PointingHandCursor : Qt::ArrowCursor);
}

void FlowDiagram::keyPressEvent(QKeyEvent* event) {
    const std::map<int, int> moves{
        {Qt::Key_Left, -1}, {Qt::Key_Right, 1}, {Qt::Key_Up, -columnsIn(width())}, {Qt::Key_Down, columnsIn(width())}};
    if (blockCount() > 1 && moves.contains(event->key()))
        choose(chosen_ + moves.at(event->key()));
    else if (blockCount() > 1 && (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter))
        Q_EMIT stageChosen(std::max(chosen_, 1) - 1);
    else if (blockCount() > 1 && event->key() == Qt::Key_Space)
        Q_EMIT wireChosen(wireOf(chosen_));
    else
        QWidget::keyPressEvent(event);
}

void FlowDiagram::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange)
        still_ = {};
    QWidget::changeEvent(event);
}

} // namespace vb::ui

#include "moc_flow_diagram.cpp"
