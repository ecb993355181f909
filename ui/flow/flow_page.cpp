#include "ui/flow/flow_page.h"

#include "ui/common/widgets.h"
#include "ui/flow/flow_diagram.h"
#include "ui/parameters/settings_table.h"

#include <QBoxLayout>
#include <QElapsedTimer>
#include <QPushButton>
#include <QScrollArea>
#include <QShortcut>

namespace vb::ui {
namespace {

/// Lies over a block, with all its settings.
class StageEditor final : public QFrame {
    Q_DECLARE_TR_FUNCTIONS(vb::ui::StageEditor)

public:
    StageEditor(DeviceSession& session, QWidget* page) : QFrame(page), table_(new SettingsTable(session)) {
        setFrameShape(Box);
        setAutoFillBackground(true);
        hide();
        title_->setFont(fontOf(Type::Strong));
        table_->setObjectName("stage_settings");
        auto* write = new QPushButton(icon("arrow-up-circle"), tr("Write"));
        auto* close = new QPushButton(tr("Close"));
        write->setObjectName("stage_write");
        auto* head = new QHBoxLayout;
        head->addWidget(title_, 1);
        head->addWidget(write);
        head->addWidget(close);
        auto* column = new QVBoxLayout(this);
        column->addLayout(head);
        column->addWidget(table_);
        write->setVisible(!session.isOffline() && session.device().allows().write);
        const auto enable = [write, &session] { write->setEnabled(session.values().editCount() > 0); };
        connect(&session.values(), &ParameterValues::changed, this, enable);
        enable();
        connect(write, &QPushButton::clicked, &session, &DeviceSession::writeEdits);
        connect(close, &QPushButton::clicked, this, &QWidget::hide);
        new QShortcut(Qt::Key_Escape, this, this, [this] { hide(); }, Qt::WidgetWithChildrenShortcut);
    }

    void open(const flow::Stage& stage, QPoint corner) {
        title_->setText(stage.name);
        table_->setKeys(stage.parameters);
        const QSize room = parentWidget()->size();
        resize(QSize(62 * fontMetrics().horizontalAdvance('0'), table_->fullHeight() + 4 * fontMetrics().height())
                   .boundedTo(room));
        move(std::clamp(corner.x(), 0, room.width() - width()), std::clamp(corner.y(), 0, room.height() - height()));
        show();
        raise();
        table_->setFocus();
    }

private:
    QLabel* title_ = plainLabel();
    SettingsTable* table_;
};

class FlowPage final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(vb::ui::FlowPage)

public:
    explicit FlowPage(DeviceSession& session) : session_(session), editor_(new StageEditor(session, this)) {
        auto* scroller = new QScrollArea;
        scroller->setWidget(diagram_);
        scroller->setWidgetResizable(true);
        scroller->setFrameShape(QFrame::NoFrame);
        note_->setForegroundRole(QPalette::PlaceholderText);
        note_->setContentsMargins(pageSpacing, 0, pageSpacing, closeSpacing);
        auto* column = new QVBoxLayout(this);
        column->setContentsMargins({});
        column->addWidget(scroller, 1);
        column->addWidget(note_);
        connect(&session.values(), &ParameterValues::changed, this, [this] { isDue_ = true; });
        connect(&session, &DeviceSession::polled, this, &FlowPage::follow);
        connect(diagram_, &FlowDiagram::stageChosen, this, [this](int stage) {
            editor_->open(chain_.stages.at(static_cast<std::size_t>(stage)),
                          diagram_->mapTo(this, diagram_->blockRect(stage + 1).topLeft()));
        });
        connect(diagram_, &FlowDiagram::wireChosen, this, [this](const flow::Wire& wire) {
            if (wire.key.isEmpty() || session_.isOffline())
                Q_EMIT session_.announced(tr("The device does not give this value, so the scope cannot show it."),
                                          Tone::Info);
            else
                Q_EMIT session_.scopeWanted(wire.key);
        });
        session.poller().follow(this, [this] { return chain_.liveKeys(); });
    }

protected:
    void showEvent(QShowEvent* /*event*/) override {
        // Ramps have gone on meanwhile, unseen.
        sinceFrame_.invalidate();
        follow();
    }

private:
    /// The stages act on what the device holds. An edit shows only once it is written.
    void takeSettings() {
        const auto layout = session_.snapshot().layout;
        if (std::exchange(layout_, layout) != layout) {
            const auto chain = flow::chainOf(session_.device().description(), *layout);
            chain_ = chain.value_or(flow::Chain());
            const QString legend =
                session_.isOffline()
                    ? tr("Click a block to edit it.")
                    : tr("Click a block to edit it, or a value to put it on the scope. Values with ≈ are calculated.");
            const QString problem = chain ? tr("No signal flow is described for this mode.") : chain.error().message;
            note_->setText(chain_.stages.empty() ? problem : legend + ' ' + chain_.assumed);
            diagram_->setVisible(!chain_.stages.empty());
            held_.reset();
            editor_->hide();
        }
        Values held;
        for (const QString& key : chain_.settingKeys())
            if (const auto value = session_.values().entry(key).onDevice())
                held[key] = *value;
        if (std::exchange(held_, held) != held) {
            diagram_->setTracer({chain_, {layout, held}});
            sinceFrame_.invalidate();
        }
    }

    std::optional<double> liveValue(const QString& key) const {
        const Parameter* parameter = layout_->signal(key) == nullptr ? layout_->parameter(key) : nullptr;
        if (parameter == nullptr)
            return flow::valueIn(session_.snapshot(), key);
        const auto value = session_.values().entry(key).onDevice();
        return value && !session_.isOld(*parameter) ? std::optional(parameter->quantity.toEngineering(*value))
                                                    : std::nullopt;
    }

    void follow() {
        if (!isVisible() || !session_.sharedDevice())
            return;
        if (std::exchange(isDue_, false) || layout_ != session_.snapshot().layout)
            takeSettings();
        const double seconds = sinceFrame_.isValid() ? static_cast<double>(sinceFrame_.elapsed()) / 1000 : HUGE_VAL;
        sinceFrame_.start();
        diagram_->follow([this](const QString& key) { return liveValue(key); }, seconds);
    }

    DeviceSession& session_;
    FlowDiagram* diagram_ = new FlowDiagram;
    QLabel* note_ = plainLabel({}, true);
    StageEditor* editor_;
    std::shared_ptr<const Layout> layout_;
    flow::Chain chain_;
    std::optional<Values> held_;
    bool isDue_ = true;
    QElapsedTimer sinceFrame_;
};

} // namespace

QWidget* makeFlowPage(DeviceSession& session) {
    return session.device().description().flow ? new FlowPage(session) : nullptr;
}

} // namespace vb::ui
