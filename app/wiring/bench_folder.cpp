#include "app/wiring/bench_folder.h"

#include "core/formats/files.h"

#include <QDateTime>
#include <QDir>

namespace vb {

Result<QByteArray> BenchFolder::onDisk() const {
    return QFileInfo::exists(path_) ? readFile(path_, 16 << 20) : QByteArray();
}

Result<> BenchFolder::load(Bench& bench) {
    if (!QDir().mkpath(folder_) || !QFileInfo(folder_).isWritable())
        return usageError(
            Msg::tr("The simulated bench cannot keep its state in %1: it is not a folder that you may write to.")
                .arg(folder_));
    const auto json = onDisk();
    VB_TRY(json);
    loaded_ = *json;
    if (const Result<> read = QFileInfo::exists(path_) ? bench.load(decodeText(loaded_).toUtf8()) : Result<>(); !read)
        return about(path_, read.error());
    initial_ = bench.save();
    return {};
}

Result<> BenchFolder::claimWithin(Duration patience) {
    const std::scoped_lock guard(mutex_);
    if (lock_)
        return {};
    const auto lock = FileLock::take(FileLock::pathFor("bench " + QDir(folder_).canonicalPath()), patience);
    VB_TRY(lock);
    if (!*lock)
        return deviceError(Msg::tr("Another program is changing the simulated bench in %1. Nothing was sent. End it, "
                                   "or use another folder.")
                               .arg(folder_));
    if (onDisk() != loaded_)
        return deviceError(Msg::tr("Another program has changed the simulated bench in %1. Nothing was sent. "
                                   "Disconnect its devices, and connect again.")
                               .arg(folder_));
    lock_ = *lock;
    return {};
}

Result<> BenchFolder::claim() {
    return claimWithin(1s);
}

QString BenchFolder::takersLock() const {
    return FileLock::pathFor("injections " + QDir(folder_).canonicalPath());
}

void BenchFolder::takeInjections(Bench& bench) {
    const std::scoped_lock guard(mutex_);
    const bool isFirst = !taking_;
    if (isFirst)
        taking_ = FileLock::take(takersLock(), 0s).value_or(nullptr);
    if (!taking_)
        return;
    for (const QFileInfo& each : QDir(folder_).entryInfoList({"injection-*.txt"}, QDir::Files, QDir::Name)) {
        const QString text = QString::fromUtf8(readFile(each.filePath(), 1000).value_or(QByteArray()));
        // Those from before were meant for a program that has ended.
        if (QFile::remove(each.filePath()) && !isFirst)
            std::ignore = bench.inject(text.section(' ', 0, 0).toInt(), text.section(' ', 1));
    }
}

Result<bool> BenchFolder::handOver(int address, const QString& injection) const {
    if (!FileLock::isHeld(takersLock()))
        return false;
    const QString name = QString("/injection-%1-%2.txt")
                             .arg(QDateTime::currentMSecsSinceEpoch())
                             .arg(QCoreApplication::applicationPid());
    return writeFile(folder_ + name, QString("%1 %2").arg(address).arg(injection).toUtf8()).map([] { return true; });
}

Result<> BenchFolder::save(const Bench& bench) {
    const QByteArray state = bench.save();
    if (state == initial_ || !claimWithin(0s))
        return {};
    const Result<> saved = writeFile(path_, state);
    return saved ? saved
                 : deviceError(
                       Msg::tr("The simulated devices have lost what was done to them. %1").arg(saved.error().message));
}

} // namespace vb
