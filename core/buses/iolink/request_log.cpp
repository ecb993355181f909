#include "core/buses/iolink/request_log.h"

#include "core/formats/table.h"

namespace vb::iolink {
namespace {

constexpr std::size_t keptRequests = 5000;

QString subjectOf(Isdu isdu) {
    return QString("index %1.%2").arg(isdu.index).arg(isdu.subindex);
}

} // namespace

template <typename T>
Result<T> RequestLog::noted(Entry entry, Result<T> result) {
    entry.took = channel_.now() - entry.asked;
    entry.failure = result ? QString() : result.error().message;
    const std::scoped_lock guard(mutex_);
    if (entries_.size() == keptRequests)
        entries_.pop_front();
    entries_.push_back(std::move(entry));
    return result;
}

Result<StationInfo::Product> RequestLog::identify(int port) {
    const Entry entry{channel_.now(), port, "identify"};
    return noted(entry, master_->identify(port));
}

Result<Bytes> RequestLog::read(int port, Isdu isdu) {
    const Entry entry{channel_.now(), port, "read", subjectOf(isdu)};
    return noted(entry, master_->read(port, isdu));
}

Result<> RequestLog::write(int port, Isdu isdu, ByteView bytes) {
    const Entry entry{channel_.now(), port, "write", subjectOf(isdu)};
    return noted(entry, master_->write(port, isdu, bytes));
}

Result<Inputs> RequestLog::inputs(int port) {
    Entry entry{channel_.now(), port, "poll"};
    Result<Inputs> result = master_->inputs(port);
    if (result)
        entry.subject = result->valid ? QStringLiteral("valid") : QStringLiteral("invalid");
    const QString outcome = result ? entry.subject : result.error().message;
    if (std::exchange(polls_[port], outcome) == outcome)
        return result;
    return noted(std::move(entry), std::move(result));
}

Result<> RequestLog::setOutputs(int port, ByteView bytes, bool valid) {
    const Entry entry{channel_.now(), port, "outputs", toArray(bytes).toHex(' ') + (valid ? " valid" : " invalid")};
    return noted(entry, master_->setOutputs(port, bytes, valid));
}

Result<> RequestLog::startUpdate(int port, const QByteArray& package, const QString& password,
                                 const std::atomic<bool>* cancel) {
    const Entry entry{channel_.now(), port, "update"};
    return noted(entry, master_->startUpdate(port, package, password, cancel));
}

QString RequestLog::text(int port) const {
    const Instant now = channel_.now();
    QString lines = csvLine({"seconds_ago", "request", "subject", "milliseconds", "failure"});
    const std::scoped_lock guard(mutex_);
    for (const Entry& entry : entries_)
        if (entry.port == port)
            lines += csvLine({QString::number(toSeconds(now - entry.asked), 'f', 3), entry.request, entry.subject,
                              QString::number(1000 * toSeconds(entry.took), 'f', 1), entry.failure});
    return lines;
}

} // namespace vb::iolink
