#include "ui/device/state_diagram.h"

#include "ui/common/widgets.h"

#include <QAbstractButton>
#include <QPainter>

namespace vb::ui {
namespace {

/// Where the ray from `inside` to `outside` leaves `box`.
QPointF exitPoint(const QRectF& box, QPointF inside, QPointF outside) {
    const QLineF ray(inside, outside);
    for (const QLineF& edge : {QLineF(box.topLeft(), box.topRight()), QLineF(box.topRight(), box.bottomRight()),
                               QLineF(box.bottomRight(), box.bottomLeft()), QLineF(box.bottomLeft(), box.topLeft())})
        if (QPointF point; ray.intersects(edge, &point) == QLineF::BoundedIntersection)
            return point;
    return inside;
}

void drawArrow(QPainter& painter, const QRectF& from, const QRectF& to, bool hasOpposite, const QPen& pen) {
    const QLineF normal = QLineF(from.center(), to.center()).normalVector().unitVector();
    const QPointF shift = hasOpposite ? 7 * QPointF(normal.dx(), normal.dy()) : QPointF();
    const QMarginsF gap(2, 2, 2, 2);
    const QLineF line(exitPoint(from + gap, from.center() + shift, to.center() + shift),
                      exitPoint(to + gap, to.center() + shift, from.center() + shift));
    painter.setPen(pen);
    painter.drawLine(line);
    painter.setPen(Qt::NoPen);
    painter.setBrush(pen.color());
    const auto barb = [&](double angle) { return line.p2() + QLineF::fromPolar(9, line.angle() + angle).p2(); };
    painter.drawPolygon(QPolygonF({line.p2(), barb(155), barb(-155)}));
}

} // namespace

class StateDiagram::Node final : public QAbstractButton {
public:
    using QAbstractButton::QAbstractButton;

    /// The colour of the live state; nothing for the others.
    std::optional<Tone> lit;

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        const QColor base = palette().color(QPalette::Active, QPalette::Base);
        const QColor edge = isEnabled() ? colourOf(Tone::Info) : palette().color(QPalette::Mid);
        painter.setPen(
            QPen(lit ? colourOf(*lit) : edge, isEnabled() ? 2 : 1, hasFocus() ? Qt::DashLine : Qt::SolidLine));
        const QColor resting = isEnabled() && underMouse() ? tintOf(Tone::Info) : base;
        painter.setBrush(lit ? colourOf(*lit) : resting);
        painter.drawRoundedRect(QRectF(rect()).adjusted(1.5, 1.5, -1.5, -1.5), 7, 7);
        QFont text = font();
        text.setBold(lit.has_value());
        painter.setFont(text);
        const QColor ink = isEnabled() ? colourOf(Tone::Info) : colourOf(Tone::Neutral);
        painter.setPen(lit ? base : ink);
        painter.drawText(rect().adjusted(3, 0, -3, 0), Qt::AlignCenter | Qt::TextWordWrap, this->text());
    }
};

StateDiagram::StateDiagram(DeviceSession& session) : session_(session) {
    connect(&session, &DeviceSession::layoutChanged, this, &StateDiagram::rebuild);
    connect(&session, &DeviceSession::polled, this, &StateDiagram::follow);
    rebuild();
}

void StateDiagram::rebuild() {
    std::erase_if(nodes_, [this](const auto& each) {
        const bool gone = findKey(session_.layout().states, each.first) == nullptr;
        if (gone)
            delete each.second;
        return gone;
    });
    for (const State& state : session_.layout().states) {
        if (nodes_.contains(state.key))
            continue;
        Node* node = nodes_[state.key] = new Node(this);
        node->setObjectName(state.key);
        node->setText(state.name);
        node->setToolTip(plainToolTip(state.help));
        node->setAttribute(Qt::WA_Hover);
        node->setCursor(Qt::PointingHandCursor);
        node->show();
        connect(node, &Node::clicked, this, [this, key = state.key] { request(key); });
    }
    shown_.clear();
    place();
    follow();
}

QSizeF StateDiagram::grid() const {
    QSizeF cells(1, 1);
    for (const State& state : session_.layout().states)
        cells = cells.expandedTo({state.x + 1, state.y + 1});
    return cells;
}

QSize StateDiagram::minimumSizeHint() const {
    return QSizeF(grid().width() * fontMetrics().horizontalAdvance('0') * 15,
                  (grid().height() * 4.4 - 1.6) * fontMetrics().height())
        .toSize();
}

void StateDiagram::place() {
    const QSizeF cells = grid();
    const QSizeF box(std::min(width() / cells.width() * 0.76, fontMetrics().horizontalAdvance('0') * 20.0),
                     fontMetrics().height() * 2.7);
    const QSizeF pitch((width() - box.width()) / std::max(cells.width() - 1, 1.0),
                       (height() - box.height()) / std::max(cells.height() - 1, 1.0));
    for (const State& state : session_.layout().states)
        nodes_.at(state.key)->setGeometry(
            QRectF(QPointF(state.x * pitch.width(), state.y * pitch.height()), box).toRect());
}

void StateDiagram::resizeEvent(QResizeEvent* /*event*/) {
    place();
}

const Action* StateDiagram::actionTo(const QString& state) const {
    const Snapshot& now = session_.snapshot();
    for (const Transition& transition : now.layout->transitions) {
        const Action* action = findKey(now.layout->actions, transition.action);
        if (action != nullptr && now.state != nullptr && transition.from == now.state->key && transition.to == state &&
            (now.inControl || !action->moves))
            return action;
    }
    return nullptr;
}

bool StateDiagram::canCommand(const QString& state) const {
    const Snapshot& now = session_.snapshot();
    if (!now.live || now.state == nullptr || !session_.device().allows().command)
        return false;
    return actionTo(state) != nullptr || (now.inControl && !now.layout->path(now.state->key, state).empty());
}

void StateDiagram::request(const QString& state) {
    if (const Action* action = actionTo(state))
        session_.runAction(action->key, {});
    else
        session_.goTo(state);
}

void StateDiagram::follow() {
    const Snapshot& now = session_.snapshot();
    const QString present = now.state != nullptr ? now.state->key : QString();
    const QString situation = QString("%1 %2 %3").arg(present).arg(now.live).arg(now.inControl);
    if (std::exchange(shown_, situation) == situation)
        return;
    for (const auto& [key, node] : nodes_) {
        const Tone tone = now.live ? session_.badge().second : Tone::Neutral;
        node->lit = key == present ? std::optional(tone) : std::nullopt;
        // Disabling a focused button would pass the focus on, and a second key press would command another state.
        if (node->hasFocus() && !canCommand(key))
            setFocus();
        node->setEnabled(canCommand(key));
        node->update();
    }
    update();
}

void StateDiagram::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const Snapshot& now = session_.snapshot();
    const std::vector<Transition>& transitions = now.layout->transitions;
    for (const Transition& each : transitions) {
        const bool isCommanded = each.control || !each.action.isEmpty();
        const bool isOpen = isCommanded && now.state != nullptr && each.from == now.state->key && canCommand(each.to);
        const bool hasOpposite = std::ranges::any_of(
            transitions, [&](const Transition& other) { return other.from == each.to && other.to == each.from; });
        drawArrow(painter, nodes_.at(each.from)->geometry(), nodes_.at(each.to)->geometry(), hasOpposite,
                  QPen(colourOf(isOpen ? Tone::Info : Tone::Neutral), isOpen ? 2 : 1,
                       isCommanded ? Qt::SolidLine : Qt::DashLine));
    }
}

} // namespace vb::ui

#include "moc_state_diagram.cpp"
