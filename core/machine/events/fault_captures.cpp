#include "core/machine/events/fault_captures.h"

#include <QDir>

namespace vb {
namespace {

/// A minute of ten fast devices.
constexpr std::size_t captureMemory = std::size_t{32} << 20;

} // namespace

FaultCaptures::FaultCaptures(const Machine& machine)
    : log_(machine), budget_(qint64{machine.captureMegabytes} * 1'000'000), acquisition_(captureMemory) {
    acquisition_.copyTo(this);
}

std::vector<scope::Marker> FaultCaptures::collect() {
    acquisition_.collect();
    return std::exchange(markers_, {});
}

Result<QString> FaultCaptures::trigger(const scope::Marker& cause, const QDateTime& date) {
    if (!writer_) {
        QDir().mkpath(log_.capturesFolder());
        QDateTime free = date.toUTC();
        do {
            name_ = free.toString("'fault-'yyyyMMdd'T'HHmmsszzz'Z.vbrec'");
            free = free.addMSecs(1);
        } while (QFileInfo::exists(log_.pathOfCapture(name_)));
        auto writer = std::make_unique<scope::RecordingWriter>();
        VB_TRY(writer->open(log_.pathOfCapture(name_)));
        writer->start(cause.time, date);
        for (const auto& [id, track] : acquisition_.store()->tracks())
            writer->declare(id, track.stream());
        acquisition_.store()->replay({cause.time - before, HUGE_VAL}, *writer);
        writer_ = std::move(writer);
        since_ = until_ = cause.time;
    }
    until_ = std::max(until_, std::min(cause.time + after, since_ + longest));
    writer_->mark({cause.time, scope::Marker::Kind::Trigger, cause.source, cause.text});
    return name_;
}

Result<int> FaultCaptures::finish() {
    if (!writer_)
        return 0;
    const Result<> finished = std::exchange(writer_, nullptr)->finish();
    auto dropped = keepWithinBudget();
    VB_TRY(finished);
    return dropped;
}

Result<int> FaultCaptures::keepWithinBudget() const {
    const QFileInfoList files = QDir(log_.capturesFolder()).entryInfoList({"fault-*.vbrec"}, QDir::Files, QDir::Name);
    qint64 size = 0;
    for (const QFileInfo& each : files)
        size += each.size();
    int dropped = 0;
    for (const QFileInfo& each : files) {
        const qint64 itsSize = each.size();
        if (size <= budget_ || each.fileName() == name_ || !QFile::remove(each.filePath()))
            continue;
        size -= itsSize;
        ++dropped;
        VB_TRY(log_.forgetCapture(each.fileName()));
    }
    return dropped;
}

void FaultCaptures::declare(int id, const scope::Stream& stream) {
    if (writer_)
        writer_->declare(id, stream);
}

void FaultCaptures::append(int id, const scope::Rows& rows) {
    if (writer_)
        writer_->append(id, rows);
}

void FaultCaptures::mark(const scope::Marker& marker) {
    if (writer_)
        writer_->mark(marker);
    if (marker.kind == scope::Marker::Kind::State || marker.kind == scope::Marker::Kind::Fault)
        markers_.push_back(marker);
}

} // namespace vb
