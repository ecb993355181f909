#pragma once

#include "core/buses/iolink/master.h"

#include <deque>
#include <mutex>

namespace vb::iolink {

/// Passes each request on to a master, and remembers the latest for the support bundle. It keeps no parameter's
/// content, which may be a password, and of the polls only those whose outcome differs from the last.
class RequestLog final : public Master {
public:
    RequestLog(std::unique_ptr<Master> master, const Channel& channel)
        : master_(std::move(master)), channel_(channel) {}

    /// CSV, the oldest request first. Safe from any thread.
    QString text(int port) const;

    Result<std::vector<int>> occupiedPorts() override { return master_->occupiedPorts(); }
    Result<StationInfo::Product> identify(int port) override;
    Result<Bytes> read(int port, Isdu isdu) override;
    Result<> write(int port, Isdu isdu, ByteView bytes) override;
    Result<Inputs> inputs(int port) override;
    Result<> setOutputs(int port, ByteView bytes, bool valid) override;
    Result<std::optional<Outputs>> outputs(int port) override { return master_->outputs(port); }
    Result<QString> fragility() override { return master_->fragility(); }
    Result<std::vector<Event>> events(int port) override { return master_->events(port); }
    Result<std::optional<UpdateStatus>> updateStatus(int port) override { return master_->updateStatus(port); }
    Result<> startUpdate(int port, const QByteArray& package, const QString& password,
                         const std::atomic<bool>* cancel) override;

private:
    struct Entry {
        Instant asked;
        int port = 0;
        const char* request = "";
        QString subject;
        Duration took{};
        QString failure;
    };

    template <typename T>
    Result<T> noted(Entry entry, Result<T> result);

    std::unique_ptr<Master> master_;
    const Channel& channel_;
    mutable std::mutex mutex_;
    std::deque<Entry> entries_;
    /// How each port's last poll ended.
    std::map<int, QString> polls_;
};

} // namespace vb::iolink
