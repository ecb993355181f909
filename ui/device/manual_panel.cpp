#include "ui/device/manual_panel.h"

#include "ui/common/display.h"
#include "ui/common/widgets.h"
#include "ui/parameters/value_cell.h"

#include <QFormLayout>
#include <QGridLayout>
#include <QKeyEvent>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QSlider>

namespace vb::ui {
namespace {

/// Neither the wheel nor Home and End move it: scrolling the page must not move a machine.
class GuardedSlider final : public QSlider {
public:
    GuardedSlider() : QSlider(Qt::Horizontal) { setFocusPolicy(Qt::StrongFocus); }

protected:
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }
    void keyPressEvent(QKeyEvent* event) override {
        if (event->key() != Qt::Key_Home && event->key() != Qt::Key_End)
            QSlider::keyPressEvent(event);
    }
};

/// Sends on Enter only. Escape drops what was typed.
class ValueField final : public QLineEdit {
public:
    ValueField() { setFixedWidth(fontMetrics().horizontalAdvance('0') * 12); }

protected:
    void keyPressEvent(QKeyEvent* event) override {
        if (event->key() == Qt::Key_Escape)
            clear();
        else
            QLineEdit::keyPressEvent(event);
    }
};

QStringList actionKeys(const Layout& layout) {
    QStringList keys;
    for (const Action& action : layout.actions)
        keys << action.key;
    return keys;
}

} // namespace

ManualPanel::ManualPanel(DeviceSession& session)
    : QGroupBox(tr("Process data")), session_(session), grid_(new QGridLayout(this)) {
    grid_->setColumnStretch(3, 1);
    grid_->setVerticalSpacing(4);
    connect(&session, &DeviceSession::layoutChanged, this, &ManualPanel::rebuild);
    connect(&session, &DeviceSession::polled, this, &ManualPanel::follow);
    rebuild();
}

void ManualPanel::rebuild() {
    const auto before = std::exchange(built_, session_.snapshot().layout);
    if (before && before->signals == built_->signals && actionKeys(*before) == actionKeys(*built_))
        return;
    session_.releaseHold();
    clearLayout(*grid_);
    rows_.clear();
    buttons_.clear();
    for (const Signal& signal : built_->signals)
        if (!signal.isWord())
            addSignal(signal);
    if (session_.device().allows().command)
        grid_->addLayout(makeActions(), static_cast<int>(rows_.size()), 0, 1, 4);
    follow();
}

void ManualPanel::addSignal(const Signal& signal) {
    const auto line = static_cast<int>(rows_.size());
    Row& row = rows_.emplace_back(Row{.key = signal.key, .value = plainLabel()});
    row.value->setFont(fontOf(signal.key == "setpoint" || signal.key == "actual" ? Type::Large : Type::Strong));
    row.value->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(row.value, &QWidget::customContextMenuRequested, this,
            [this, label = row.value, key = signal.key](QPoint place) {
                showValueMenu(session_, key, this, label->mapToGlobal(place));
            });
    row.value->setObjectName(signal.key + "_value");
    row.value->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    row.value->setMinimumWidth(fontMetrics().horizontalAdvance('0') * 22);
    grid_->addWidget(
        plainLabel(fontMetrics().elidedText(signal.name, Qt::ElideRight, fontMetrics().horizontalAdvance('0') * 40)),
        line, 0);
    grid_->addWidget(row.value, line, 1);
    if (!signal.isOutput() || !session_.device().allows().command)
        return;

    row.field = signal.quantity.isEnumeration() ? makeChooser(signal) : makeField(signal);
    row.field->setObjectName(signal.key);
    row.field->setAccessibleName(signal.name);
    grid_->addWidget(row.field, line, 2);
    // Without a known range, one pixel of a slider would be a huge step.
    if (signal.kind == Signal::Kind::Setpoint && signal.commit.isEmpty() && signal.quantity.min &&
        signal.quantity.max && signal.quantity.encoding == Quantity::Encoding::Integer && signal.quantity.bits <= 32) {
        row.slider = makeSlider(signal);
        grid_->addWidget(row.slider, line, 3);
    }
}

QWidget* ManualPanel::makeField(const Signal& signal) {
    auto* field = new ValueField;
    field->setPlaceholderText(tr("new value"));
    field->setToolTip(plainToolTip(tr("%1. Enter sends it.").arg(shownNumbers(signal.quantity.rangeText()))));
    connect(field, &QLineEdit::returnPressed, this, [this, signal, field] {
        const auto value = signal.quantity.parse(field->text());
        Q_EMIT session_.announced(value ? QString() : about(signal.name, value.error()).value().message, Tone::Danger);
        if (value)
            session_.setOutput(signal.key, *value);
        field->selectAll();
    });
    return field;
}

/// Not a combo box, which would send each choice that the wheel or an arrow key passes.
QWidget* ManualPanel::makeChooser(const Signal& signal) {
    auto* button = new QPushButton(tr("Choose"));
    auto* menu = new QMenu(button);
    for (const Named& choice : signal.quantity.choices)
        menu->addAction(shownWithUnit(signal.quantity, choice.value).replace('&', "&&"), this,
                        [this, key = signal.key, value = choice.value] { session_.setOutput(key, value); });
    button->setMenu(menu);
    return button;
}

QSlider* ManualPanel::makeSlider(const Signal& signal) {
    const Raw span = signal.quantity.highest() - signal.quantity.lowest();
    auto* slider = new GuardedSlider;
    slider->setAccessibleName(signal.name);
    slider->setRange(static_cast<int>(signal.quantity.lowest()),
                     static_cast<int>(std::min<Raw>(signal.quantity.highest(), INT32_MAX)));
    slider->setSingleStep(static_cast<int>(std::max<Raw>(span / 200, 1)));
    slider->setPageStep(static_cast<int>(std::max<Raw>(span / 40, 1)));
    connect(slider, &QSlider::valueChanged, this,
            [this, key = signal.key](int value) { session_.setOutput(key, value); });
    return slider;
}

QLayout* ManualPanel::makeActions() {
    const int widestRow = 58 * fontMetrics().horizontalAdvance('0');
    std::vector<std::pair<QString, std::vector<const Action*>>> groups(1);
    std::vector<const Action*> destructive;
    for (const Action& action : built_->actions) {
        if (action.key == "store" ||
            std::ranges::find(built_->signals, action.key, &Signal::commit) != built_->signals.end())
            continue;
        auto group = std::ranges::find(groups, action.group, [](const auto& each) { return each.first; });
        if (group == groups.end())
            group = groups.insert(group, {action.group, {}});
        (action.group.isEmpty() && action.rereads && !action.confirm.isEmpty() ? destructive : group->second)
            .push_back(&action);
    }
    auto* form = new QFormLayout;
    form->setContentsMargins(0, closeSpacing, 0, 0);
    form->setHorizontalSpacing(pageSpacing);
    form->setVerticalSpacing(closeSpacing);
    for (const auto& [title, actions] : groups) {
        QHBoxLayout* row = nullptr;
        for (const Action* action : actions) {
            if (row == nullptr || row->sizeHint().width() + fontMetrics().horizontalAdvance(action->name) > widestRow) {
                QLabel* label = row == nullptr && !title.isEmpty() ? plainLabel(title) : nullptr;
                row = new QHBoxLayout;
                row->setSpacing(pageSpacing);
                form->addRow(label, row);
                row->addStretch();
            }
            addAction(*action, *row);
        }
    }
    // Far from the buttons of every day.
    auto* apart = new QHBoxLayout;
    apart->setDirection(QBoxLayout::RightToLeft);
    apart->addStretch();
    for (const Action* action : destructive) {
        addAction(*action, *apart);
        buttons_.back().button->setIcon(icon("exclamation-triangle-fill", Tone::Danger));
        buttons_.back().button->setFlat(true);
    }
    form->addRow(apart);
    return form;
}

void ManualPanel::addAction(const Action& action, QBoxLayout& row) {
    Button entry{action.key,
                 new QPushButton(fontMetrics()
                                     .elidedText(action.name, Qt::ElideRight, fontMetrics().horizontalAdvance('0') * 26)
                                     .replace('&', "&&"))};
    entry.button->setObjectName(action.key);
    entry.button->setToolTip(plainToolTip(action.name + '\n' + action.help));
    row.insertWidget(row.count() - 1, entry.button);
    if (const Signal* argument = built_->signal(action.arguments.value(0))) {
        entry.argument = new ValueField;
        entry.argument->setObjectName(action.key + "_argument");
        entry.argument->setAccessibleName(action.name);
        entry.argument->setPlaceholderText(argument->quantity.unit);
        row.insertWidget(row.count() - 1, entry.argument);
        connect(entry.argument, &QLineEdit::returnPressed, entry.button, &QPushButton::click);
    }
    if (action.isHeld()) {
        // A button also counts as released when the pointer leaves it, or when it loses the focus.
        connect(entry.button, &QPushButton::pressed, this, [this, entry] { trigger(entry); });
        connect(entry.button, &QPushButton::released, &session_, &DeviceSession::releaseHold);
    } else {
        connect(entry.button, &QPushButton::clicked, this, [this, entry] { trigger(entry); });
    }
    buttons_.push_back(entry);
}

void ManualPanel::trigger(const Button& button) {
    const Action* action = findKey(session_.layout().actions, button.action);
    if (action == nullptr)
        return;
    std::vector<Assignment> assignments;
    if (button.argument != nullptr)
        assignments.push_back({action->arguments.front(), button.argument->text()});
    const auto arguments = parseOutputs(session_.layout(), assignments);
    if (!arguments) {
        Q_EMIT session_.announced(arguments.error().message, Tone::Danger);
        return;
    }
    const auto run = [this, key = action->key, values = *arguments] { session_.runAction(key, values); };
    if (action->confirm.isEmpty())
        run();
    else
        askToConfirm(this, tr("%1 on %2?").arg(action->name, session_.device().identity().title()), action->confirm,
                     action->name, run);
}

void ManualPanel::follow() {
    const Snapshot& now = session_.snapshot();
    const bool running = now.layout->runningState() == nullptr || now.isIn(State::Kind::Running);
    for (const Row& row : rows_) {
        const Signal& signal = *now.layout->signal(row.key);
        const Raw value = now.value(signal);
        const Quantity& quantity = signal.quantity;
        const bool idles = !now.hasValue(signal);
        const QString text = signal.isOutput() ? shownWithUnit(quantity, value) : shownMeasured(quantity, value);
        row.value->setText(idles ? "–" : text);
        row.value->setEnabled(now.live);
        const bool accepts = now.inControl && (running || signal.kind == Signal::Kind::Option);
        if (row.field != nullptr)
            row.field->setEnabled(accepts);
        if (row.slider == nullptr)
            continue;
        const QSignalBlocker silent(row.slider);
        row.slider->setEnabled(accepts);
        if (!row.slider->isSliderDown() || !accepts)
            row.slider->setValue(static_cast<int>(value));
    }
    if (std::ranges::none_of(buttons_,
                             [](const Button& each) { return each.button->isDown() && each.button->isVisible(); }))
        session_.releaseHold();
    for (const Button& each : buttons_) {
        const Action* action = findKey(now.layout->actions, each.action);
        each.button->setEnabled(now.live && action != nullptr && action->isOfferedIn(now.state) &&
                                (now.inControl || !action->moves));
        if (each.argument != nullptr)
            each.argument->setEnabled(each.button->isEnabled());
    }
}

} // namespace vb::ui

#include "moc_manual_panel.cpp"
