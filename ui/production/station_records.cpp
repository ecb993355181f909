#include "ui/production/station_records.h"

#include <QTimer>

namespace vb::ui {

StationRecords::StationRecords(Backend& backend) : backend_(backend) {
    auto* timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, &StationRecords::watch);
    timer->start(3s);
}

void StationRecords::follow(const Workstation& station, const QString& recipe) {
    const bool moved = !station_ || station_->database != station.database;
    station_ = station;
    recipe_ = recipe;
    shift_ = {};
    meanwhile_.clear();
    counted_ = false;
    ++counts_;
    if (moved) {
        // Closing a connection may wait for the server.
        worker_.run({}, [old = std::exchange(store_, nullptr)](const Task&) { return true; }, [](bool) {});
        problem_.clear();
        Q_EMIT storeChanged();
        open();
    } else {
        count();
    }
    Q_EMIT changed();
}

void StationRecords::open() {
    const QString database = station_.value_or(Workstation()).database;
    worker_.run(
        {}, [this, database](const Task&) { return backend_.openResults(database); },
        [this, database](const Result<std::shared_ptr<ResultStore>>& opened) {
            if (!station_ || database != station_->database)
                return;
            store_ = opened.value_or(nullptr);
            problem_ = opened ? QString() : opened.error().message;
            if (store_)
                Q_EMIT storeChanged();
            Q_EMIT changed();
            count();
        });
}

void StationRecords::count() {
    constexpr int mostRuns = 100'000;
    if (!store_ || !station_ || recipe_.isEmpty())
        return;
    const RunQuery query{.from = station_->shiftStart, .station = station_->name, .recipe = recipe_, .limit = mostRuns};
    worker_.run(
        {}, [store = store_, query](const Task&) { return store->search(query); },
        [this, asked = ++counts_, simulated = station_->isSimulated()](const Result<std::vector<RunRecord>>& runs) {
            if (!runs || asked != counts_)
                return;
            shift_ = {};
            for (auto run = runs->rbegin(); run != runs->rend(); ++run)
                if (run->simulated == simulated)
                    shift_.add(*run);
            for (const RunRecord& run : std::exchange(meanwhile_, {}))
                shift_.add(run);
            counted_ = true;
            Q_EMIT changed();
        });
}

void StationRecords::add(const RunRecord& run) {
    shift_.add(run);
    if (!counted_)
        meanwhile_.push_back({.serialNumber = run.serialNumber, .verdict = run.verdict});
    Q_EMIT changed();
    watch();
}

void StationRecords::watch() {
    if (!station_ || !worker_.isIdle())
        return;
    if (!store_) {
        open();
        return;
    }
    worker_.run(
        {}, [store = store_](const Task&) { return std::pair(store->queued(), store->trouble()); },
        [this](const std::pair<int, QString>& queue) {
            if (!store_)
                return;
            problem_ = queue.first > 0 && !queue.second.isEmpty()
                           ? tr("Results that wait on this station for the server: %1. Testing can go on. %2")
                                 .arg(QString::number(queue.first), queue.second)
                           : QString();
            Q_EMIT changed();
            if (!counted_ && queue.first == 0)
                count();
        });
}

} // namespace vb::ui

#include "moc_station_records.cpp"
