#pragma once

#include "core/scope/recording/file_sink.h"

#include <QDateTime>
#include <QFile>

#include <condition_variable>
#include <map>
#include <mutex>
#include <thread>

namespace vb::scope {

/// Appends to a .vbrec file. A thread of its own puts what has come on the disk four times a second, so the calls of
/// Sink never wait for the disk.
class RecordingWriter final : public FileSink {
public:
    /// With more than this waiting for the disk, the recording fails rather than fill the memory.
    static constexpr std::size_t backlogLimit = std::size_t{64} << 20;

    /// Finishes the file.
    ~RecordingWriter() override;

    /// An older file stays until the first bytes are on the disk.
    Result<> open(const QString& path) override;

    void start(double zero, const QDateTime& date) override;

    void declare(int id, const Stream& stream) override;
    void append(int id, const Rows& rows) override;
    void mark(const Marker& marker) override;

    /// Waits until all that has come is on the disk.
    void flush();
    Result<> finish() override;
    /// After a failure nothing more is written; the file is readable up to there.
    Result<> state() const override;

    std::size_t rows() const override { return rows_; }
    std::size_t gaps() const override { return gaps_; }
    /// What waits for the disk.
    std::size_t heldBytes() const;

private:
    void write(const QByteArray& bytes);
    void replaceFile(const QByteArray& firstBytes);
    void fail(const QString& reason);

    /// Held from taking the backlog until it is written, which keeps the blocks in order.
    std::mutex fileMutex_;
    QFile file_;
    QString path_;
    double zero_ = 0;
    /// Of the streams that have had no row yet: only those that get one are worth a place in the file.
    std::map<int, Stream> unused_;
    std::size_t rows_ = 0;
    std::size_t gaps_ = 0;

    /// Guards all that follows.
    mutable std::mutex mutex_;
    std::condition_variable wake_;
    QByteArray blocks_;
    std::map<int, Rows> waiting_;
    Result<> state_;
    bool finishing_ = false;
    std::thread thread_;
};

} // namespace vb::scope
