#pragma once

#include "core/simulation/bench.h"
#include "transports/platform/file_lock.h"

namespace vb {

/// Where a simulated bench keeps its state between programs. Each program runs a copy of the bench, so only one at a
/// time may change it. Safe to call from any thread.
class BenchFolder {
public:
    explicit BenchFolder(const QString& folder) : folder_(folder), path_(folder + "/bench.json") {}

    Result<> load(Bench& bench);
    /// Fails if another program has changed the bench since load(), or is doing so. It holds until this is destroyed.
    Result<> claim();
    /// Without a claim, what little has changed is kept only if nobody else wants the bench.
    Result<> save(const Bench& bench);

    /// From the first call on, other programs leave their injections to this one, which carries them out on `bench`.
    void takeInjections(Bench& bench);
    /// False if no program takes them.
    Result<bool> handOver(int address, const QString& injection) const;

private:
    Result<QByteArray> onDisk() const;
    QString takersLock() const;
    Result<> claimWithin(Duration patience);

    QString folder_;
    QString path_;
    /// The file, and the bench, as they were at load().
    QByteArray loaded_;
    QByteArray initial_;
    std::mutex mutex_;
    std::shared_ptr<FileLock> lock_;
    std::shared_ptr<FileLock> taking_;
};

} // namespace vb
