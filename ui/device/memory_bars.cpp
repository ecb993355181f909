#include "ui/device/memory_bars.h"

#include "core/machine/memory/assumptions.h"
#include "core/machine/memory/notebook.h"
#include "ui/common/display.h"
#include "ui/common/widgets.h"

#include <QHBoxLayout>
#include <QPushButton>

namespace vb::ui {
namespace {

/// A message with its answers beside it.
class AnswerBar final : public QWidget {
public:
    explicit AnswerBar(const char* name) {
        text_->setObjectName(name);
        auto* row = new QHBoxLayout(this);
        row->setContentsMargins(0, 0, 4, 0);
        row->addWidget(text_, 1);
        row->addLayout(answers_);
        hide();
    }

    /// It drops the answers of the message before. An empty text hides the bar.
    void say(const QString& text, Tone tone) {
        for (QPushButton* each : findChildren<QPushButton*>()) {
            each->hide();
            each->deleteLater();
        }
        text_->setMessage(text, tone);
        setEnabled(true);
        setHidden(text.isEmpty());
    }

    void offer(const QString& name, const QString& label, const std::function<void()>& onChosen) {
        auto* button = new QPushButton(QString(label).replace('&', "&&"));
        button->setObjectName(name);
        answers_->addWidget(button);
        connect(button, &QPushButton::clicked, this, onChosen);
    }

private:
    Banner* text_ = new Banner;
    QHBoxLayout* answers_ = new QHBoxLayout;
};

class MemoryBars final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(vb::ui::MemoryBars)

public:
    explicit MemoryBars(DeviceSession& session) : session_(session) {
        auto* column = new QVBoxLayout(this);
        column->setContentsMargins({});
        column->setSpacing(2);
        for (AnswerBar* each : {changes_, unstored_, assumption_})
            column->addWidget(each);
        connect(&session, &DeviceSession::changesNoticed, this, &MemoryBars::showAll);
        connect(&session, &DeviceSession::historyChanged, this, &MemoryBars::showAssumption);
        connect(&session.values(), &ParameterValues::changed, this, [this] {
            if (session_.values().unstoredCount() == 0)
                unstored_->hide();
        });
        // Once it has a parent.
        QMetaObject::invokeMethod(this, [this] { showAll(); }, Qt::QueuedConnection);
    }

private:
    void showAll() {
        if (!session_.sharedDevice())
            return;
        const Changes changes = session_.changes().value_or(Changes());
        showChanges(changes);
        if (const QString notice = Notebook::of(session_.device()).machineNotice(); !notice.isEmpty())
            changes_->say(notice, Tone::Info);
        const bool isFirstLook = !std::exchange(hasNoticed_, session_.changes().has_value());
        // Of this connection's own writes, the tree and the messages have told.
        if (isFirstLook || changes.unstored.empty() || !unstored_->isHidden()) {
            unstored_->say(changes.unstoredText(), Tone::Warning);
            unstored_->offer("store_unstored", tr("Store"), [this] { session_.store(); });
        }
        showAssumption();
    }

    void showChanges(const Changes& changes) {
        constexpr qsizetype mostShown = 4;
        const QStringList values = changes.valueLines();
        const QString some =
            shownNumbers(values.mid(0, mostShown).join("; ").left(400)) + (values.size() > mostShown ? "; …" : "");
        const bool isOfMachine = !session_.name().isEmpty();
        const QString summary = changes.summary() + (isOfMachine ? QString() : ' ' + placeCaveat());
        changes_->say(changes.kind == Changes::Kind::Same ? QString() : (summary + '\n' + some).trimmed(),
                      Tone::Warning);
        if (!values.isEmpty())
            changes_->offer(
                "put_back", isOfMachine ? tr("Put back and store") : tr("Put back…"),
                [this, known = changes.known] { session_.putBack([known](const Device&) { return known; }); });
        changes_->offer("accept_changes", tr("Keep as it is"), [this] { session_.acceptChanges(); });
    }

    void showAssumption() {
        if (!session_.sharedDevice())
            return;
        const Device& device = session_.device();
        const Values stated = device.assumptions();
        const auto layout = device.layout();
        noteAssumptions(device);
        const Values earlier = assumedEarlier(device);
        const std::vector<Parameter> unconfirmed = unconfirmedAssumptions(device);
        assumption_->say({}, Tone::Neutral);
        for (const Parameter& each : layout->parameters) {
            if (each.role != Role::Local || stated.contains(each.key))
                continue;
            const Raw now = layout->selectors.at(each.key);
            if (earlier.contains(each.key) ? earlier.at(each.key) != now : findKey(unconfirmed, each.key) != nullptr) {
                ask(each, now, earlier.contains(each.key) ? std::optional(earlier.at(each.key)) : std::nullopt);
                return;
            }
        }
    }

    void ask(const Parameter& parameter, Raw now, std::optional<Raw> earlier) {
        const Quantity& quantity = parameter.quantity;
        assumption_->say(earlier
                             ? tr("%1: %2 is assumed, but it was %3 the last time. Which is it?")
                                   .arg(parameter.name, shownWithUnit(quantity, now), shownWithUnit(quantity, *earlier))
                             : tr("%1: the device cannot tell, and %2 is assumed. Which is it?")
                                   .arg(parameter.name, shownWithUnit(quantity, now)),
                         earlier ? Tone::Warning : Tone::Info);
        assumption_->setToolTip(plainToolTip(parameter.help));
        for (const Named& choice : quantity.choices) {
            const Assignment answer{parameter.key, QString::number(choice.value), true};
            assumption_->offer("assume_" + answer.text, shownWithUnit(quantity, choice.value),
                               [this, answer] { session_.write(std::vector{answer}); });
        }
    }

    DeviceSession& session_;
    AnswerBar* changes_ = new AnswerBar("changes");
    AnswerBar* unstored_ = new AnswerBar("unstored");
    AnswerBar* assumption_ = new AnswerBar("assumption");
    bool hasNoticed_ = false;
};

} // namespace

QWidget* makeMemoryBars(DeviceSession& session) {
    return new MemoryBars(session);
}

} // namespace vb::ui
