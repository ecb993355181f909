#include "ui/tuning/test_setup_form.h"

#include "core/machine/memory/notebook.h"
#include "core/tuning/loop_model.h"
#include "ui/common/steady_combo_box.h"
#include "ui/common/widgets.h"
#include "ui/tuning/fields.h"

#include <QBoxLayout>
#include <QCheckBox>

namespace vb::ui {

TestSetupForm::TestSetupForm(DeviceSession& session, Workspace& workspace)
    : session_(session),
      workspace_(workspace),
      setpoint_(new SteadyComboBox("tuning_setpoint")),
      from_(new NumberField("tuning_from", tr("From"), {})),
      to_(new NumberField("tuning_to", tr("To"), {})),
      feedback_(new SteadyComboBox("tuning_feedback")),
      rate_(new QCheckBox(tr("Rate"))),
      lowest_(new NumberField("tuning_min", tr("Stop below"), {})),
      highest_(new NumberField("tuning_max", tr("Stop above"), {})) {
    setpoint_->setAccessibleName(tr("Set value to drive"));
    feedback_->setAccessibleName(tr("Feedback"));
    for (QComboBox* box : {setpoint_, feedback_}) {
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->setMinimumContentsLength(10);
    }
    rate_->setToolTip(tr("Measures the feedback's change per second, so that a cylinder's position tells the flow."));
    lowest_->editor().setPlaceholderText(tr("never"));
    highest_->editor().setPlaceholderText(tr("never"));
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(plainLabel(tr("Drive")), 0, 0);
    layout->addWidget(setpoint_, 0, 1, 1, 2);
    layout->addWidget(from_, 0, 3, Qt::AlignRight);
    layout->addWidget(to_, 0, 4, Qt::AlignRight);
    layout->addWidget(plainLabel(tr("Feedback")), 1, 0);
    layout->addWidget(feedback_, 1, 1);
    layout->addWidget(rate_, 1, 2);
    layout->addWidget(lowest_, 1, 3, Qt::AlignRight);
    layout->addWidget(highest_, 1, 4, Qt::AlignRight);
    layout->setColumnStretch(1, 1);

    connect(setpoint_, &QComboBox::currentIndexChanged, this, &TestSetupForm::followSetpoint);
    connect(feedback_, &QComboBox::currentIndexChanged, this, &TestSetupForm::followFeedback);
    for (const NumberField* field : {from_, to_})
        connect(&field->editor(), &QLineEdit::textChanged, this, &TestSetupForm::edited);
    for (const NumberField* field : {from_, to_, lowest_, highest_})
        connect(&field->editor(), &QLineEdit::editingFinished, this, [this, field] { remember(*field); });
    const auto follow = [this](const DeviceSession* other) {
        connect(other, &DeviceSession::layoutChanged, this, [this] { listFeedbacks(); });
    };
    for (const auto& other : workspace.sessions())
        follow(other.get());
    connect(&workspace, &Workspace::sessionAdded, this, [this, follow](const DeviceSession* other) {
        follow(other);
        listFeedbacks();
    });
    connect(&workspace, &Workspace::sessionLeaving, this, &TestSetupForm::listFeedbacks);
}

void TestSetupForm::reset() {
    setpoint_->clear();
    for (const Signal& signal : session_.layout().signals)
        if (signal.kind == Signal::Kind::Setpoint && signal.quantity.isNumber())
            setpoint_->addItem(signal.name, signal.key);
    listFeedbacks();
    const auto actual = std::ranges::find(choices_, "actual", &Choice::key);
    if (actual != choices_.end() && actual->session == &session_)
        feedback_->setCurrentIndex(static_cast<int>(actual - choices_.begin()));
    followFeedback();
}

void TestSetupForm::followSetpoint() {
    const Signal* signal = session_.layout().signal(setpoint_->currentData().toString());
    for (NumberField* field : {from_, to_})
        recall(*field, setpoint_->currentData().toString(), signal != nullptr ? signal->quantity.unit : QString());
}

void TestSetupForm::followFeedback() {
    const int index = feedback_->currentIndex();
    const Choice choice = index >= 0 ? choices_.at(static_cast<std::size_t>(index)) : Choice();
    const QString source =
        choice.session != nullptr && choice.session != &session_ ? choice.session->name() + '.' : QString();
    for (NumberField* field : {lowest_, highest_})
        recall(*field, source + choice.key, choice.unit);
}

/// Only a machine's device is known to be the one that the numbers were meant for, and only in the same unit.
void TestSetupForm::recall(NumberField& field, const QString& signal, const QString& unit) {
    const QString key = field.editor().objectName() + ' ' + signal + ' ' + unit;
    field.setProperty("kept_as", key);
    const bool isKnown = session_.sharedDevice() && !session_.name().isEmpty();
    const QJsonValue kept = isKnown ? Notebook::of(session_.device()).page("test_limits").value(key) : QJsonValue();
    field.reset(unit, kept.isDouble() ? std::optional(kept.toDouble()) : std::nullopt);
}

void TestSetupForm::remember(const NumberField& field) const {
    if (!session_.sharedDevice())
        return;
    const auto value = field.value();
    const Result<> kept = Notebook::of(session_.device())
                              .note("test_limits", field.property("kept_as").toString(),
                                    value ? QJsonValue(*value) : QJsonValue(QJsonValue::Undefined));
    if (!kept)
        session_.tell(kept.error());
}

void TestSetupForm::listFeedbacks(const DeviceSession* leaving) {
    const int index = feedback_->currentIndex();
    const auto chosen = index >= 0 ? std::optional(choices_.at(static_cast<std::size_t>(index))) : std::nullopt;
    const QSignalBlocker quiet(feedback_);
    feedback_->clear();
    choices_.clear();
    const auto offer = [&](DeviceSession& source) {
        if (&source == leaving || !source.sharedDevice() || !source.device().allows().watch)
            return;
        for (const Signal& signal : source.layout().signals) {
            if (signal.kind != Signal::Kind::Input || !signal.quantity.isNumber() || signal.quantity.isEnumeration())
                continue;
            choices_.push_back({&source, signal.key, signal.quantity.unit});
            feedback_->addItem(&source == &session_ ? signal.name
                                                    : source.device().identity().title() + ": " + signal.name);
        }
    };
    offer(session_);
    for (const Parameter& parameter : session_.layout().parameters) {
        if (tuning::polledFeedback(session_.layout(), parameter.key) != nullptr) {
            choices_.push_back({&session_, parameter.key, parameter.quantity.unit});
            feedback_->addItem(tr("%1 (polled)").arg(parameter.name));
        }
    }
    for (const auto& other : workspace_.sessions())
        if (other.get() != &session_)
            offer(*other);
    // A feedback that is gone is never replaced silently, since the limits were meant for it.
    const auto kept = std::ranges::find_if(choices_, [&](const Choice& each) { return each == chosen; });
    feedback_->setCurrentIndex(kept != choices_.end() ? static_cast<int>(kept - choices_.begin()) : -1);
    if (kept == choices_.end())
        followFeedback();
}

Result<TestRange> TestSetupForm::range(std::optional<double> from) const {
    const Result<double> start = from ? *from : from_->value();
    const auto end = to_->value();
    const auto lowest = lowest_->value(-tuning::unlimited);
    const auto highest = highest_->value(tuning::unlimited);
    for (const Result<double>& number : {start, end, lowest, highest}) {
        VB_TRY(number);
    }
    if (feedback_->currentIndex() < 0)
        return usageError(tr("Choose the feedback."));
    const Choice& choice = choices_.at(static_cast<std::size_t>(feedback_->currentIndex()));
    const DevicePtr sensor = choice.session != &session_ ? choice.session->sharedDevice() : nullptr;
    return TestRange{{.setpoint = setpoint_->currentData().toString(),
                      .feedback = {sensor, choice.key, rate_->isChecked()},
                      .limits = {*lowest, *highest},
                      .mayTakeControl = false},
                     *start,
                     *end};
}

} // namespace vb::ui

#include "moc_test_setup_form.cpp"
