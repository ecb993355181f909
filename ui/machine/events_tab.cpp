#include "ui/machine/events_tab.h"

#include "core/formats/files.h"
#include "ui/common/display.h"
#include "ui/common/widgets.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QHeaderView>
#include <QLineEdit>
#include <QPushButton>
#include <QTreeWidget>

namespace vb::ui {
namespace {

constexpr int shownEvents = 500;
constexpr int eventTextColumn = 3;
constexpr int captureColumn = 6;
constexpr int eventIdRole = Qt::UserRole + 1;

} // namespace

EventsTab::EventsTab(MachineSession& session)
    : session_(session),
      device_(new QComboBox),
      kind_(new QComboBox),
      search_(new QLineEdit),
      list_(new QTreeWidget),
      status_(plainLabel({}, true)) {
    device_->setAccessibleName(tr("Device"));
    device_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    device_->setMinimumContentsLength(18);
    kind_->setObjectName("event_kind");
    kind_->setAccessibleName(tr("Kind"));
    kind_->addItem(tr("All kinds"));
    for (int kind = 0; kind < MachineEvent::kindCount; ++kind)
        kind_->addItem(nameOf(static_cast<MachineEvent::Kind>(kind)));
    search_->setObjectName("event_search");
    search_->setAccessibleName(tr("Search"));
    search_->setPlaceholderText(tr("Search"));
    search_->setClearButtonEnabled(true);
    auto* save = new QPushButton(icon("download"), tr("Export…"));
    save->setObjectName("export_events");
    list_->setObjectName("events");
    list_->setAccessibleName(tr("Events"));
    list_->setRootIsDecorated(false);
    list_->setUniformRowHeights(true);
    list_->setAlternatingRowColors(true);
    list_->setSelectionMode(QAbstractItemView::ExtendedSelection);
    list_->setHeaderLabels(
        {tr("Time"), tr("Device"), tr("Kind"), tr("Event"), tr("Duration"), tr("Count"), tr("Capture")});
    list_->header()->setStretchLastSection(false);
    for (int column = 0; const int digits : {19, 19, 18, 0, 10, 8, 12})
        list_->setColumnWidth(column++, digits * fontMetrics().horizontalAdvance('0'));
    list_->header()->setSectionResizeMode(eventTextColumn, QHeaderView::Stretch);

    auto* row = new QHBoxLayout;
    row->addWidget(device_);
    row->addWidget(kind_);
    row->addWidget(search_, 1);
    row->addWidget(save);
    auto* column = new QVBoxLayout(this);
    column->addLayout(row);
    column->addWidget(list_, 1);
    column->addWidget(status_);

    listDevices();
    connect(&session, &MachineSession::changed, this, &EventsTab::listDevices);
    connect(&session, &MachineSession::eventsChanged, this, &EventsTab::refresh);
    for (const QComboBox* box : {device_, kind_})
        connect(box, &QComboBox::currentIndexChanged, this, &EventsTab::refresh);
    connect(search_, &QLineEdit::textChanged, this, &EventsTab::refresh);
    connect(list_, &QTreeWidget::itemActivated, this, &EventsTab::openCapture);
    connect(list_, &QTreeWidget::itemClicked, this, [this](const QTreeWidgetItem* item, int clicked) {
        if (clicked == captureColumn)
            openCapture(item);
    });
    connect(save, &QPushButton::clicked, this, [this] {
        askForTableToSave(this, tr("Export the events"),
                          [this](const QString& path, TableStyle style) { exportTo(path, style); });
    });
}

void EventsTab::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void EventsTab::listDevices() {
    QStringList names{tr("All devices")};
    for (const MachineDevice& each : session_.machine().devices)
        names << each.name;
    if (device_->property("names") == names)
        return;
    device_->setProperty("names", names);
    device_->clear();
    device_->addItems(names);
}

EventFilter EventsTab::filter() const {
    return {.device = device_->currentIndex() > 0 ? device_->currentText() : QString(),
            .kind = kind_->currentIndex() > 0
                        ? std::optional(static_cast<MachineEvent::Kind>(kind_->currentIndex() - 1))
                        : std::nullopt,
            .text = search_->text().trimmed(),
            .limit = shownEvents};
}

void EventsTab::refresh() {
    isRefreshDue_ = !reader_.isIdle();
    if (!isVisible() || isRefreshDue_)
        return;
    reader_.run(
        {}, [log = EventLog(session_.machine()), wanted = filter()](const Task&) { return log.find(wanted); },
        [this](const Result<std::vector<MachineEvent>>& events) {
            showEvents(events.value_or(std::vector<MachineEvent>()));
            if (!events)
                status_->setText(events.error().message);
            if (isRefreshDue_)
                refresh();
        });
}

void EventsTab::showEvents(const std::vector<MachineEvent>& events) {
    std::set<qint64> selected;
    for (const QTreeWidgetItem* item : list_->selectedItems())
        selected.insert(item->data(0, eventIdRole).toLongLong());
    list_->clear();
    for (const MachineEvent& each : events) {
        auto* item = new QTreeWidgetItem(
            list_, {shownTime(each.time), each.device, nameOf(each.kind), each.fullText().simplified(),
                    each.durationText(), QString::number(each.count), each.capture.isEmpty() ? QString() : tr("Open")});
        item->setData(0, Qt::UserRole, each.capture);
        item->setData(0, eventIdRole, each.id);
        item->setToolTip(eventTextColumn, plainToolTip(each.fullText()));
        item->setSelected(selected.contains(each.id));
        if (each.kind == MachineEvent::Kind::Fault)
            item->setIcon(2, icon("x-circle-fill", Tone::Danger));
        if (!each.capture.isEmpty())
            item->setIcon(captureColumn, icon("graph-up", Tone::Info));
    }
    QStringList lines{session_.isRecording() ? tr("Events are recorded while the machine is open. Each fault saves the "
                                                  "%1 s before and the %2 s after it, from all devices.")
                                                   .arg(FaultCaptures::before)
                                                   .arg(FaultCaptures::after)
                                             : tr("This window is not recording.")};
    if (std::ssize(events) == shownEvents)
        lines << tr("These are the latest %1. Export has all.").arg(shownEvents);
    status_->setText(lines.join(' '));
}

QStringList EventsTab::selectedCaptures() const {
    QStringList captures;
    for (const QTreeWidgetItem* item : list_->selectedItems())
        captures << item->data(0, Qt::UserRole).toString();
    captures.removeAll(QString());
    captures.removeDuplicates();
    return captures;
}

void EventsTab::openCapture(const QTreeWidgetItem* item) {
    if (const QString capture = item->data(0, Qt::UserRole).toString(); !capture.isEmpty())
        Q_EMIT captureWanted(EventLog(session_.machine()).pathOfCapture(capture));
}

void EventsTab::exportTo(const QString& path, TableStyle style) {
    EventFilter all = filter();
    all.limit = EventLog::mostEvents;
    const auto work = [log = EventLog(session_.machine()), all, path, style](const Task&) {
        return log.find(all).and_then([&](std::vector<MachineEvent> events) {
            std::ranges::reverse(events);
            return writeTable(path, eventsAsCsv(events).toUtf8(), style);
        });
    };
    reader_.run({}, work, [this, path](const Result<>& saved) {
        Q_EMIT session_.announced(saved ? Msg::tr("Saved to %1.").arg(path) : saved.error().message,
                                  saved ? Tone::Good : Tone::Danger);
        refresh();
    });
}

} // namespace vb::ui

#include "moc_events_tab.cpp"
