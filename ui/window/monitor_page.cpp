#include "ui/window/monitor_page.h"

#include "core/link/capture.h"
#include "core/model/byte_arrays.h"
#include "ui/common/widgets.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollBar>
#include <QSortFilterProxyModel>
#include <QSplitter>
#include <QTableView>
#include <QTreeWidget>

namespace vb::ui {

class EventModel final : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    void append(const std::deque<BusEvent>& events) {
        if (events.empty())
            return;
        const auto excess = std::min(std::ssize(events_), std::ssize(events_) + std::ssize(events) -
                                                              static_cast<std::ptrdiff_t>(BusMonitor::eventLimit));
        if (excess > 0) {
            beginRemoveRows({}, 0, static_cast<int>(excess) - 1);
            events_.erase(events_.begin(), events_.begin() + excess);
            endRemoveRows();
        }
        beginInsertRows({}, rowCount({}), rowCount({}) + static_cast<int>(events.size()) - 1);
        events_.insert(events_.end(), events.begin(), events.end());
        endInsertRows();
    }

    int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(events_.size());
    }
    int columnCount(const QModelIndex& parent) const override { return parent.isValid() ? 0 : 3; }
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        const QStringList titles{MonitorPage::tr("Time (s)"), MonitorPage::tr("Station"), MonitorPage::tr("Event")};
        return orientation == Qt::Horizontal && role == Qt::DisplayRole ? QVariant(titles.value(section)) : QVariant();
    }
    /// The user role holds what the filter searches: "#6 " and the text.
    QVariant data(const QModelIndex& index, int role) const override {
        const BusEvent& event = events_.at(static_cast<std::size_t>(index.row()));
        if (role == Qt::UserRole)
            return QString("#%1 %2").arg(QString::number(event.address), event.text);
        if (role == Qt::ForegroundRole && event.kind != BusEvent::Kind::Device)
            return colourOf(event.kind == BusEvent::Kind::Problem ? Tone::Danger : Tone::Neutral);
        if (role != Qt::DisplayRole)
            return {};
        return QStringList{QString::number(event.time, 'f', 3),
                           event.address >= 0 ? QString::number(event.address) : QString(), event.text}
            .value(index.column());
    }

private:
    std::deque<BusEvent> events_;
};

MonitorPage::MonitorPage(MonitorSession& session)
    : session_(session),
      events_(new EventModel(this)),
      filtered_(new QSortFilterProxyModel(this)),
      eventView_(new QTableView),
      stations_(new QTreeWidget),
      pause_(new QCheckBox(tr("Pause"))),
      totals_(plainLabel({}, true)),
      message_(new Banner) {
    filtered_->setSourceModel(events_);
    filtered_->setFilterRole(Qt::UserRole);
    filtered_->setFilterCaseSensitivity(Qt::CaseInsensitive);
    eventView_->setObjectName("events");
    eventView_->setAccessibleName(tr("Events"));
    eventView_->setModel(filtered_);
    eventView_->setShowGrid(false);
    eventView_->setWordWrap(false);
    eventView_->setTabKeyNavigation(false);
    eventView_->setSelectionBehavior(QTableView::SelectRows);
    eventView_->verticalHeader()->hide();
    eventView_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 4);
    eventView_->horizontalHeader()->setStretchLastSection(true);
    eventView_->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft);
    stations_->setAccessibleName(tr("Stations"));
    stations_->setRootIsDecorated(false);
    stations_->setHeaderLabels(
        {tr("Station"), tr("Ident"), tr("Requests"), tr("Retries"), tr("Unanswered"), tr("Read as")});
    stations_->header()->setDefaultSectionSize(fontMetrics().horizontalAdvance('0') * 15);

    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->addWidget(stations_);
    splitter->addWidget(eventView_);
    splitter->setSizes({160, 440});
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(makeToolRow());
    layout->addWidget(splitter, 1);
    layout->addWidget(totals_);
    layout->addWidget(message_);

    connect(&session, &MonitorSession::eventsArrived, this, &MonitorPage::append);
    auto* timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, &MonitorPage::showStations);
    timer->start(250);
    showStations();
}

QLayout* MonitorPage::makeToolRow() {
    auto* filter = new QLineEdit;
    filter->setObjectName("filter");
    filter->setAccessibleName(tr("Filter"));
    filter->setPlaceholderText(tr("Filter by text, or #6 for a station"));
    filter->setClearButtonEnabled(true);
    connect(filter, &QLineEdit::textChanged, this, [this](const QString& text) {
        static const QRegularExpression stationOnly("^#[0-9]+$");
        filtered_->setFilterFixedString(stationOnly.match(text).hasMatch() ? text + ' ' : text);
    });
    auto* frames = new QCheckBox(tr("Every frame"));
    frames->setEnabled(session_.source().listener || session_.isOwnTraffic());
    connect(frames, &QCheckBox::toggled, this, [this](bool on) { session_.monitor().showFrames(on); });
    connect(pause_, &QCheckBox::toggled, this, [this] { append({}); });
    auto* saveButton = new QPushButton(icon("save"), tr("Save capture…"));
    connect(saveButton, &QPushButton::clicked, this, [this] {
        const QString suffix = session_.source().log->bus->capture->suffix;
        askForFileToSave(this, tr("Save capture"), tr("Captures (*.%1)").arg(suffix), suffix,
                         [this](const QString& path) { save(path); });
    });
    auto* row = new QHBoxLayout;
    row->addWidget(filter, 1);
    row->addWidget(frames);
    row->addWidget(pause_);
    row->addWidget(saveButton);
    return row;
}

void MonitorPage::save(const QString& path) {
    worker_.run(
        {}, [path, log = session_.source().log](const Task&) { return saveCapture(path, *log); },
        [this, path](const Result<>& saved) {
            message_->setMessage(saved ? tr("Saved %1.").arg(path) : saved.error().message,
                                 saved ? Tone::Good : Tone::Danger);
        });
}

void MonitorPage::append(const std::deque<BusEvent>& events) {
    held_.insert(held_.end(), events.begin(), events.end());
    while (held_.size() > BusMonitor::eventLimit)
        held_.pop_front();
    if (pause_->isChecked())
        return;
    const bool atEnd = eventView_->verticalScrollBar()->value() == eventView_->verticalScrollBar()->maximum();
    events_->append(std::exchange(held_, {}));
    if (atEnd)
        eventView_->scrollToBottom();
}

void MonitorPage::showStations() {
    const BusMonitor& monitor = session_.monitor();
    for (int row = 0; const auto& [address, station] : monitor.stations()) {
        QTreeWidgetItem* item =
            row < stations_->topLevelItemCount() ? stations_->topLevelItem(row) : new QTreeWidgetItem(stations_);
        const QStringList cells{QString::number(address),
                                station.ident ? identText(*station.ident) : QString(),
                                QString::number(station.requests),
                                QString::number(station.retries),
                                QString::number(station.unanswered),
                                station.isMaster ? tr("master") : station.model};
        for (int column = 0; column < cells.size(); ++column)
            item->setText(column, cells[column]);
        ++row;
    }
    const QString live = session_.isOwnTraffic() ? tr("Our own traffic.") : tr("Listening; nothing is sent.");
    totals_->setText(tr("%1  %2 frames, %3 bytes skipped.")
                         .arg(session_.source().listener || session_.isOwnTraffic() ? live : tr("A saved capture."))
                         .arg(monitor.frames())
                         .arg(monitor.badBytes()));
    if (const Result<> port = session_.state(); std::exchange(portWasUp_, port.has_value()) != port.has_value())
        message_->setMessage(port ? QString() : port.error().message, Tone::Danger);
    const auto& listener = session_.source().listener;
    if (const QString remark = listener ? listener->remark() : QString();
        portWasUp_ && !remark.isEmpty() && message_->text().isEmpty())
        message_->setMessage(remark, listener->runner().isSilent() ? Tone::Info : Tone::Warning);
}

} // namespace vb::ui

#include "moc_monitor_page.cpp"
