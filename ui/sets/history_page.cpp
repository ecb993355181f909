#include "ui/sets/history_page.h"

#include "core/model/language.h"
#include "core/sets/history.h"
#include "ui/common/display.h"
#include "ui/common/widgets.h"
#include "ui/sets/set_actions.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QTreeWidget>

namespace vb::ui {
namespace {

constexpr std::size_t shownWrites = 1000;

} // namespace

HistoryPage::HistoryPage(DeviceSession& session)
    : session_(session),
      list_(new QTreeWidget),
      hint_(plainLabel({}, true)),
      compare_(new QPushButton(icon("arrow-left-right"), tr("Compare"))),
      return_(new QPushButton(icon("clock-history"), tr("Return to snapshot…"))) {
    list_->setObjectName("history");
    list_->setAccessibleName(tr("History"));
    list_->setHeaderLabels({tr("Time"), tr("Event"), tr("Old"), tr("New")});
    list_->setRootIsDecorated(false);
    list_->setUniformRowHeights(true);
    list_->setAlternatingRowColors(true);
    for (int column = 0; const int digits : {19, 34, 13, 10})
        list_->setColumnWidth(column++, digits * fontMetrics().horizontalAdvance('0'));
    auto* take = new QPushButton(icon("camera"), tr("Take snapshot"));
    take->setObjectName("take_snapshot");
    compare_->setObjectName("compare_snapshot");
    return_->setObjectName("return_to_snapshot");
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(take);
    buttons->addStretch();
    buttons->addWidget(compare_);
    buttons->addWidget(return_);
    auto* column = new QVBoxLayout(this);
    column->addWidget(hint_);
    column->addWidget(list_, 1);
    column->addLayout(buttons);

    connect(&session, &DeviceSession::historyChanged, this, &HistoryPage::refresh);
    connect(take, &QPushButton::clicked, this, &HistoryPage::takeSnapshot);
    connect(return_, &QPushButton::clicked, this, [this] { offerRestoreOf(session_, chosenPath()); });
    connect(compare_, &QPushButton::clicked, this,
            [this] { Q_EMIT comparisonWanted(chosenPath(), tr("Snapshot of %1").arg(list_->currentItem()->text(0))); });
    connect(list_, &QTreeWidget::currentItemChanged, this, [this] {
        compare_->setEnabled(!chosenPath().isEmpty());
        return_->setEnabled(!chosenPath().isEmpty());
    });
}

QString HistoryPage::chosenPath() const {
    return list_->currentItem() != nullptr ? list_->currentItem()->data(0, Qt::UserRole).toString() : QString();
}

void HistoryPage::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void HistoryPage::refresh() {
    if (!isVisible())
        return;
    const History& history = *historyOf(session_.device());
    std::multimap<QDateTime, QTreeWidgetItem*, std::greater<>> items;
    const auto writes = history.journalLines(shownWrites);
    for (const History::JournalLine& line : writes.value_or(std::vector<History::JournalLine>())) {
        const Parameter* parameter = session_.layout().parameter(line.key);
        items.emplace(line.time, new QTreeWidgetItem(
                                     {shownTime(line.time), parameter != nullptr ? shownName(*parameter) : line.key,
                                      shownNumbers(deviceText(line.before)), shownNumbers(deviceText(line.after))}));
    }
    QFont bold = font();
    bold.setBold(true);
    for (const History::Snapshot& snapshot : history.snapshots()) {
        auto* item = new QTreeWidgetItem({shownTime(snapshot.time), snapshot.note});
        item->setData(0, Qt::UserRole, snapshot.path);
        item->setIcon(1, icon("camera", Tone::Info));
        item->setFont(0, bold);
        item->setToolTip(1, plainToolTip(snapshot.note));
        items.emplace(snapshot.time, item);
    }
    list_->clear();
    compare_->setEnabled(false);
    return_->setEnabled(false);
    for (const auto& [time, item] : items)
        list_->addTopLevelItem(item);
    if (!writes)
        hint_->setText(writes.error().message);
    else if (items.empty())
        hint_->setText(tr("Nothing has been written to this device from here. A snapshot is taken before the first "
                          "write, before every restore, and after every store and restore."));
    else
        hint_->setText(tr("Select a snapshot to compare with it or to return to it."));
}

void HistoryPage::takeSnapshot() {
    const auto work = [device = session_.sharedDevice()](const Task& task) {
        return historyOf(*device)->takeSnapshot(*device, tr("Taken by hand"), task);
    };
    session_.worker().run(tr("Taking a snapshot"), work, [&session = session_](const Result<>& taken) {
        if (taken)
            Q_EMIT session.announced(tr("The latest snapshot holds the present values."), Tone::Good);
        else
            session.tell(taken.error());
        Q_EMIT session.historyChanged();
    });
}

} // namespace vb::ui

#include "moc_history_page.cpp"
