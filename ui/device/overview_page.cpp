#include "ui/device/overview_page.h"

#include "ui/common/display.h"
#include "ui/common/widgets.h"
#include "ui/device/manual_panel.h"
#include "ui/device/state_diagram.h"
#include "ui/device/word_bits.h"

#include <QFormLayout>
#include <QGroupBox>
#include <QToolButton>

namespace vb::ui {

class FactBox final : public QGroupBox {
public:
    explicit FactBox(const QString& title) : QGroupBox(title), form_(new QFormLayout(this)) {
        form_->setVerticalSpacing(2);
    }

    void setFacts(const std::vector<Fact>& facts) {
        while (form_->rowCount() > std::ssize(facts))
            form_->removeRow(form_->rowCount() - 1);
        for (int row = 0; const Fact& fact : facts) {
            if (row == form_->rowCount()) {
                QLabel* value = plainLabel({}, true);
                value->setTextInteractionFlags(Qt::TextSelectableByMouse);
                form_->addRow(plainLabel(), value);
                labelAt(row, QFormLayout::LabelRole).setForegroundRole(QPalette::PlaceholderText);
            }
            labelAt(row, QFormLayout::LabelRole).setText(fact.label);
            labelAt(row++, QFormLayout::FieldRole).setText(fact.value);
        }
    }

private:
    QLabel& labelAt(int row, QFormLayout::ItemRole role) {
        return *qobject_cast<QLabel*>(form_->itemAt(row, role)->widget());
    }

    QFormLayout* form_;
};

OverviewPage::OverviewPage(DeviceSession& session)
    : session_(session),

      stateHint_(plainLabel({}, true)),
      nameplate_(new FactBox(tr("Device"))),
      bus_(new FactBox(tr("Bus"))) {

    auto* content = new QWidget;
    auto* column = new QVBoxLayout(content);

    column->addWidget(makeStateBox());
    auto* details = new QVBoxLayout(new QWidget);
    details->setContentsMargins({});
    auto* unfold = new QToolButton;
    unfold->setObjectName("overview_details");
    unfold->setText(tr("Bits and bus"));
    unfold->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    unfold->setArrowType(Qt::RightArrow);
    unfold->setCheckable(true);
    unfold->setAutoRaise(true);
    connect(unfold, &QToolButton::toggled, this, [unfold, details](bool isOpen) {
        unfold->setArrowType(isOpen ? Qt::DownArrow : Qt::RightArrow);
        details->parentWidget()->setVisible(isOpen);
    });
    column->addWidget(new ManualPanel(session));
    auto* words = new QHBoxLayout;
    for (const Signal::Kind kind : {Signal::Kind::Control, Signal::Kind::Status})
        if (session.layout().firstSignal(kind) != nullptr)
            words->addWidget(new WordBits(session, kind), 1);
    details->addLayout(words);
    details->addWidget(bus_);
    column->addWidget(nameplate_);
    column->addWidget(unfold);
    column->addWidget(details->parentWidget());
    details->parentWidget()->hide();
    column->addStretch();
    setWidget(content);
    setWidgetResizable(true);
    setFrameShape(NoFrame);

    connect(&session, &DeviceSession::polled, this, &OverviewPage::follow);
    connect(&session.values(), &ParameterValues::changed, this, &OverviewPage::showNameplate);
    connect(&session.values(), &ParameterValues::polled, this, &OverviewPage::showNameplate);
    session.poller().follow(nameplate_, [&session] {
        QStringList measured = session.device().description().nameplate;
        measured.removeIf([&](const QString& key) {
            const Parameter* parameter = session.layout().parameter(key);
            return parameter == nullptr || parameter->role != Role::Live || parameter->quantity.unit.isEmpty();
        });
        return measured;
    });

    showNameplate();
    follow();
}

QGroupBox* OverviewPage::makeStateBox() {
    auto* box = new QGroupBox(tr("State"));
    auto* layout = new QVBoxLayout(box);
    if (!session_.layout().states.empty())
        layout->addWidget(new StateDiagram(session_));
    layout->addWidget(stateHint_);
    return box;
}

void OverviewPage::showNameplate() {
    const Device& device = session_.device();
    std::vector<Fact> facts{
        {{},
         tr("Model"),
         device.identity().simulated ? tr("%1, simulated").arg(device.identity().model) : device.identity().model}};
    for (const QString& key : device.description().nameplate) {
        const Parameter* parameter = session_.layout().parameter(key);
        if (const auto value = session_.values().entry(key).onDevice(); parameter != nullptr && value)
            facts.push_back({key, parameter->nameBesideReadings(), shownWithUnit(parameter->quantity, *value)});
    }
    for (const QString& notice :
         session_.layout().noticeTexts(Notice::Kind::Warning) + session_.layout().noticeTexts(Notice::Kind::Info))
        facts.push_back({{}, tr("Note"), notice});
    nameplate_->setFacts(facts);
}

void OverviewPage::follow() {
    const Snapshot& now = session_.snapshot();
    QStringList hint{now.state != nullptr ? now.state->help : tr("Exchanging data.")};
    if (!now.live)
        hint = {tr("No data is arriving; this is the last that was seen.")};
    else if (!session_.device().allows().write)
        hint << tr("Another master is in control.");
    else if (!now.inControl && !now.isIn(State::Kind::Fault))
        hint << tr("Take control to command it.");
    else if (now.layout->runningState() != nullptr && now.state != nullptr && !now.isIn(State::Kind::Fault) &&
             !now.layout->path(now.state->key, now.layout->runningState()->key).empty())
        hint << tr("Click %1 to enable it.").arg(now.layout->runningState()->name);
    stateHint_->setText(hint.join(' '));
    // Bytes that change 25 times a second cannot be read.
    ++polls_;
    if (polls_ % 8 == 1 && (isVisible() || polls_ == 1))
        bus_->setFacts(session_.device().busFacts());
}

} // namespace vb::ui

#include "moc_overview_page.cpp"
