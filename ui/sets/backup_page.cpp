#include "ui/sets/backup_page.h"

#include "core/sets/history.h"
#include "ui/common/display.h"
#include "ui/common/widgets.h"
#include "ui/sets/compare_page.h"
#include "ui/sets/history_page.h"
#include "ui/sets/set_bar.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QTabWidget>

namespace vb::ui {

QWidget* makeBackupPage(DeviceSession& session, Workspace& workspace) {
    auto* tabs = new QTabWidget;
    auto* compare = new ComparePage(session, workspace);
    auto* history = new HistoryPage(session);
    tabs->addTab(compare, Msg::tr("Comparison"));
    tabs->addTab(history, Msg::tr("History"));
    QObject::connect(history, &HistoryPage::comparisonWanted, compare,
                     [tabs, compare](const QString& path, const QString& name) {
                         compare->compareWithSnapshot(path, name);
                         tabs->setCurrentWidget(compare);
                     });
    auto* page = new QWidget;
    auto* column = new QVBoxLayout(page);
    auto* bar = new SetBar(session, workspace);
    bar->layout()->setContentsMargins({});
    column->addWidget(bar);
    column->addWidget(tabs, 1);
    return page;
}

QWidget* makeInterruptedRestoreBar(DeviceSession& session) {
    auto* bar = new QWidget;
    auto* text = new Banner;
    text->setObjectName("interrupted_restore");
    auto* row = new QHBoxLayout(bar);
    row->setContentsMargins(0, 0, 4, 0);
    row->addWidget(text, 1);
    using Ending = RestoreReport (*)(Device&, const Task&, bool);
    const auto chosen = std::make_shared<std::pair<QString, Ending>>();
    const auto end = [&session, bar, chosen](bool accepted) {
        bar->setEnabled(false);
        session.runRestore([ending = chosen->second, accepted](Device& device, const Task& task) {
            return ending(device, task, accepted);
        });
    };
    const auto add = [&](const char* name, const QString& label, Ending ending) {
        auto* button = new QPushButton(label);
        button->setObjectName(name);
        row->addWidget(button);
        QObject::connect(button, &QPushButton::clicked, bar, [chosen, label, ending, end] {
            *chosen = {label, ending};
            end(false);
        });
    };
    QObject::connect(&session, &DeviceSession::restoreDoubted, bar, [bar, chosen, end](const QStringList& doubts) {
        askToConfirm(bar, Msg::tr("Write to this device all the same?"), doubts.join("\n\n"), chosen->first,
                     [end] { end(true); });
    });
    add("finish_restore", Msg::tr("Finish it"), finishRestore);
    add("undo_restore", Msg::tr("Undo it"), undoRestore);
    const auto follow = [&session, bar, text] {
        bar->setEnabled(true);
        bar->setHidden(!session.hasOpenRestore());
        if (!session.hasOpenRestore())
            return;
        const auto open = historyOf(session.device())->openRestore();
        text->setMessage(open ? Msg::tr("The restore of %1 was interrupted, so the device may hold a mixture of old "
                                        "and new values. Do not run the machine like this.")
                                    .arg(shownTime(open->started))
                              : open.error().message,
                         Tone::Danger);
    };
    QObject::connect(&session, &DeviceSession::historyChanged, bar, follow);
    // Once it has a parent: showing it now would open a window.
    bar->hide();
    QMetaObject::invokeMethod(bar, follow, Qt::QueuedConnection);
    return bar;
}

} // namespace vb::ui
