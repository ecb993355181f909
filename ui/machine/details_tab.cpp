#include "ui/machine/details_tab.h"

#include "core/machine/file/machine_edits.h"
#include "ui/common/display.h"
#include "ui/common/widgets.h"

#include <QFormLayout>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSpinBox>

namespace vb::ui {

DetailsTab::DetailsTab(MachineSession& session) : session_(session), form_(new QFormLayout(this)) {
    addText("machine_name", tr("Machine"), &Machine::name);
    addText("machine_customer", tr("Customer"), &Machine::customer);
    addText("machine_site", tr("Site"), &Machine::site);
    addText("machine_engineer", tr("Engineer"), &Machine::engineer);
    auto* notes = new QPlainTextEdit(session.machine().notes);
    notes->setObjectName("machine_notes");
    notes->setTabChangesFocus(true);
    form_->addRow(tr("Notes"), notes);
    form_->addRow(tr("Logo"), makeLogoRow());
    auto* budget = new QSpinBox;
    budget->setRange(1, 1'000'000);
    budget->setSuffix(" MB");
    budget->setValue(session.machine().captureMegabytes);
    budget->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    budget->setToolTip(tr("Beyond this, the oldest captures are dropped. A change holds from the next opening."));
    form_->addRow(tr("Space for captures"), budget);
    form_->addRow(tr("This visit"), makeVisitRow());
    QLabel* file = plainLabel(session.machine().path, true);
    file->setTextInteractionFlags(Qt::TextSelectableByMouse);
    form_->addRow(tr("File"), file);

    timer_.setSingleShot(true);
    connect(&timer_, &QTimer::timeout, this, &DetailsTab::save);
    connect(notes, &QPlainTextEdit::textChanged, this,
            [this, notes] { saveSoon(&Machine::notes, notes->toPlainText()); });
    connect(budget, &QSpinBox::editingFinished, this, [this, budget] {
        session_.change([&](Machine& machine) {
            machine.captureMegabytes = budget->value();
            return Result<>();
        });
    });
}

DetailsTab::~DetailsTab() {
    // Not through the session, whose signals would reach pages that are being destroyed.
    if (!unsaved_.empty())
        std::ignore = changeMachine(session_.machine().path, [this](Machine& machine) { return apply(machine); });
}

void DetailsTab::hideEvent(QHideEvent* /*event*/) {
    save();
}

void DetailsTab::addText(const char* name, const QString& label, QString Machine::* field) {
    auto* editor = new QLineEdit(session_.machine().*field);
    editor->setObjectName(name);
    form_->addRow(label, editor);
    connect(editor, &QLineEdit::textChanged, this, [this, field](const QString& text) { saveSoon(field, text); });
}

QLayout* DetailsTab::makeLogoRow() {
    QLabel* name = plainLabel();
    auto* choose = new QPushButton(tr("Choose…"));
    auto* remove = new QPushButton(tr("Remove"));
    const auto follow = [this, name, remove] {
        const QString& logo = session_.machine().logo;
        name->setText(logo.isEmpty() ? tr("None") : QFileInfo(logo).fileName());
        remove->setEnabled(!logo.isEmpty());
    };
    const auto use = [this](const QString& path) {
        session_.change([&](Machine& machine) { return setLogo(machine, path); });
    };
    follow();
    connect(&session_, &MachineSession::changed, this, follow);
    connect(choose, &QPushButton::clicked, this,
            [this, use] { askForFileToOpen(this, tr("Logo"), tr("Pictures (*.png *.jpg *.jpeg)"), use); });
    connect(remove, &QPushButton::clicked, this, [use] { use({}); });
    auto* row = new QHBoxLayout;
    row->addWidget(name, 1);
    row->addWidget(choose);
    row->addWidget(remove);
    return row;
}

QLayout* DetailsTab::makeVisitRow() {
    QLabel* since = plainLabel();
    auto* begin = new QPushButton(tr("Begin a new visit…"));
    begin->setObjectName("begin_visit");
    const auto follow = [this, since] {
        const QDateTime& visit = session_.machine().visit;
        since->setText(visit.isValid() ? tr("Since %1").arg(shownTime(visit)) : QString());
    };
    follow();
    connect(&session_, &MachineSession::changed, this, follow);
    connect(begin, &QPushButton::clicked, this, [this] {
        askToConfirm(this, tr("Begin a new visit?"),
                     tr("The present settings become those as found, and the service report starts from now. Save the "
                        "report of the last visit first."),
                     tr("Begin"), [this] { session_.takeMilestones(Milestone::AsFound); });
    });
    auto* row = new QHBoxLayout;
    row->addWidget(since, 1);
    row->addWidget(begin);
    return row;
}

void DetailsTab::saveSoon(QString Machine::* field, const QString& text) {
    std::erase_if(unsaved_, [&](const auto& each) { return each.first == field; });
    unsaved_.emplace_back(field, text);
    if (!timer_.isActive())
        timer_.start(500);
}

Result<> DetailsTab::apply(Machine& machine) const {
    for (const auto& [field, text] : unsaved_)
        machine.*field = text;
    return {};
}

void DetailsTab::save() {
    if (!unsaved_.empty() && session_.change([this](Machine& machine) { return apply(machine); }))
        unsaved_.clear();
}

} // namespace vb::ui

#include "moc_details_tab.cpp"
