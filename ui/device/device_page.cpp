#include "ui/device/device_page.h"

#include "ui/common/widgets.h"
#include "ui/curves/curves_page.h"
#include "ui/device/checklist_page.h"
#include "ui/device/firmware_page.h"
#include "ui/device/memory_bars.h"
#include "ui/device/overview_page.h"
#include "ui/flow/flow_page.h"
#include "ui/parameters/grid_page.h"
#include "ui/parameters/parameters_page.h"
#include "ui/session/edit_keeper.h"
#include "ui/sets/backup_page.h"
#include "ui/sets/compare_page.h"
#include "ui/sets/set_bar.h"
#include "ui/setup/setup_page.h"
#include "ui/tuning/tuning_page.h"

#include <QBoxLayout>
#include <QTabWidget>
#include <QTimer>

namespace vb::ui {

DevicePage::DevicePage(DeviceSession& session, Workspace& workspace)
    : session_(session), faults_(new Banner), condition_(new Banner), message_(new Banner), tabs_(new QTabWidget) {
    condition_->setObjectName("condition");
    message_->setObjectName("message");
    tabs_->setDocumentMode(true);
    addPages(workspace);
    faults_->setObjectName("faults");
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    if (session.isOffline())
        layout->addWidget(new SetBar(session, workspace));
    layout->addWidget(tabs_, 1);
    // Below the tabs, so that a message does not move a control from under the pointer.
    layout->addWidget(makeInterruptedRestoreBar(session));
    if (session.device().history())
        layout->addWidget(makeMemoryBars(session));
    layout->addWidget(faults_);
    layout->addWidget(condition_);
    layout->addWidget(message_);

    // Good news goes by itself. A problem stays until the next action.
    auto* fading = new QTimer(this);
    fading->setSingleShot(true);
    connect(fading, &QTimer::timeout, this, [this] { message_->setMessage({}, Tone::Neutral); });
    connect(&session, &DeviceSession::announced, this, [this, fading](const QString& text, Tone tone) {
        message_->setMessage(text != condition_->text() ? text : QString(), tone);
        if (tone == Tone::Good || tone == Tone::Info)
            fading->start(20'000);
        else
            fading->stop();
    });
    connect(&session, &DeviceSession::faultsChanged, this, &DevicePage::showFaults);
    connect(&session, &DeviceSession::polled, this, &DevicePage::showCondition);
    connect(&session, &DeviceSession::layoutChanged, this, &DevicePage::followLayout);
    connect(&session, &DeviceSession::confirmationNeeded, this, [this](const WritePlan& plan) {
        askToConfirm(this, tr("Write to %1?").arg(session_.device().identity().title()),
                     plan.confirmations.join("\n\n"), tr("Write"), [this, plan] { session_.write(plan); });
    });
    followLayout();
    showFaults();
    keepEdits(session, workspace.interruptFlag());
    session.readAllOnce();
}

void DevicePage::addPages(Workspace& workspace) {
    const DeviceIdentity& identity = session_.device().identity();
    const Allowed allows = session_.device().allows();
    // An imported description may have been removed meanwhile.
    const Family* family = findKey(workspace.backend().families(), identity.family);
    std::map<QString, QWidget*> pages;
    std::map<QString, QString> titles;
    const auto add = [&](const char* key, const QString& title, QWidget* page) {
        const bool hasChapter = !QStringList{"overview", "parameters"}.contains(key);
        if (page == nullptr)
            return;
        page->setProperty("manual", hasChapter ? QString(key).replace("flow", "setup") : "window");
        tabs_->addTab(pages[key] = page, titles[key] = title);
    };
    if (allows.watch)
        add("overview", tr("Overview"), new OverviewPage(session_));
    if (session_.hasParameters() && allows.watch) {
        add("flow", tr("Signal flow"), makeFlowPage(session_));
        add("setup", tr("Set-up"), makeSetupPage(session_, workspace));
    }
    if (session_.hasParameters())
        add("parameters", tr("Parameters"), parameters_ = new ParametersPage(session_));
    if (!allows.watch)
        add("flow", tr("Signal flow"), makeFlowPage(session_));
    add("curves", tr("Curves"), makeCurvesPage(session_));
    if (!allows.watch) {
        add("sets", tr("Comparison"), new ComparePage(session_, workspace));
        return;
    }
    add("tuning", tr("Tuning"), makeTuningPage(session_, workspace));
    if (session_.hasParameters() && session_.device().history())
        add("sets", tr("Backup"), makeBackupPage(session_, workspace));
    if (session_.device().firmware() != nullptr && family != nullptr) {
        auto* scroller = new QScrollArea;
        scroller->setWidget(
            new FirmwarePage(session_, *family->bus, identity.simulated ? family->demonstrationFirmware : nullptr));
        scroller->setWidgetResizable(true);
        scroller->setFrameShape(QFrame::NoFrame);
        add("firmware", tr("Firmware"), scroller);
    }
    if (const auto items = family != nullptr ? family->checklist() : std::vector<ChecklistItem>();
        !items.empty() && allows.command) {
        auto* checklist = new ChecklistPage(session_, items, titles);
        tabs_->addTab(checklist, tr("Checklist"));
        connect(checklist, &ChecklistPage::pageWanted, this, [this, pages](const QString& page, const QString& search) {
            tabs_->setCurrentWidget(pages.at(page));
            if (pages.at(page) == parameters_)
                parameters_->search(search);
        });
    }
}

void DevicePage::saveSet() {
    if (auto* bar = findChild<SetBar*>())
        bar->save();
}

void DevicePage::searchParameters() {
    if (parameters_ == nullptr)
        return;
    tabs_->setCurrentWidget(parameters_);
    parameters_->focusSearch();
}

void DevicePage::followLayout() {
    const QStringList grids = parameters_ != nullptr ? GridPage::gridsOf(session_.layout()) : QStringList();
    if (std::exchange(grids_, grids) == grids)
        return;
    qDeleteAll(findChildren<QWidget*>("grid_page"));
    for (const QString& grid : grids) {
        QWidget* page = GridPage::withButtons(session_, grid);
        page->setObjectName("grid_page");
        tabs_->addTab(page, grid);
    }
}

void DevicePage::showFaults() {
    QStringList lines;
    for (const Fault& fault : session_.faults())
        lines << QString("%1  %2. %3").arg(fault.label, fault.text, fault.remedy);
    faults_->setMessage(lines.join('\n'), session_.snapshot().isIn(State::Kind::Fault) ? Tone::Danger : Tone::Warning);
}

void DevicePage::showCondition() {
    const Device& device = session_.device();
    if (const Result<> link = session_.snapshot().live ? Result<>() : device.linkState(); !link) {
        condition_->setMessage(tr("%1 The values shown are stale.").arg(link.error().message), Tone::Danger);
        return;
    }
    QStringList notes = !device.allows().command ? QStringList() : session_.layout().noticeTexts(Notice::Kind::Blocks);
    if (const Result<> access = device.parameterAccess(); !access)
        notes << access.error().message;
    condition_->setMessage(notes.join('\n'), Tone::Warning);
}

} // namespace vb::ui

#include "moc_device_page.cpp"
