#include "app/wiring/bench_folder.h"

#include "core/formats/files.h"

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
