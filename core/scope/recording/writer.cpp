#include "core/scope/recording/writer.h"

#include "core/formats/files.h"
#include "core/scope/recording/format.h"

#include <QFileInfo>

#include <algorithm>
#include <utility>

namespace vb::scope {
namespace {

constexpr std::chrono::milliseconds flushInterval(250);

} // namespace

RecordingWriter::~RecordingWriter() {
    std::ignore = finish();
}

Result<> RecordingWriter::open(const QString& path) {
    if (const QFileInfo info(path); info.exists() && !info.isFile())
        return usageError(Msg::tr("Cannot write %1: it is not a regular file.").arg(path));
    path_ = path;
    file_.setFileName(path);
    return AtomicFile().open(path);
}

void RecordingWriter::start(double zero, const QDateTime& date) {
    zero_ = zero;
    blocks_ = encodeFileHead(date);
    thread_ = std::thread([this] {
        for (bool last = false; !last;) {
            flush();
            std::unique_lock lock(mutex_);
            last = wake_.wait_for(lock, flushInterval, [this] { return finishing_; });
        }
    });
}

void RecordingWriter::declare(int id, const Stream& stream) {
    unused_[id] = stream;
}

void RecordingWriter::append(int id, const Rows& rows) {
    if (heldBytes() > backlogLimit)
        fail(Msg::tr("the disk is too slow"));
    const std::scoped_lock lock(mutex_);
    if (!state_ || rows.size() == 0)
        return;
    const auto first = unused_.extract(id);
    if (first)
        blocks_ += encodeStream(id, first.mapped());
    Rows& all = waiting_[id];
    all.times.insert(all.times.end(), rows.times.begin(), rows.times.end());
    all.codes.insert(all.codes.end(), rows.codes.begin(), rows.codes.end());
    all.gapBefore.insert(all.gapBefore.end(), rows.gapBefore.begin(), rows.gapBefore.end());
    rows_ += rows.size();
    gaps_ += static_cast<std::size_t>(std::count(rows.gapBefore.begin() + (first ? 1 : 0), rows.gapBefore.end(), 1));
}

void RecordingWriter::mark(const Marker& marker) {
    const std::scoped_lock lock(mutex_);
    if (state_)
        blocks_ += encodeMarker(marker, zero_);
}

void RecordingWriter::flush() {
    const std::scoped_lock inOrder(fileMutex_);
    std::unique_lock lock(mutex_);
    // An older file of this name stays until there are samples to put in its place.
    if (rows_ == 0 && !finishing_)
        return;
    QByteArray bytes = std::exchange(blocks_, {});
    const std::map<int, Rows> rows = std::exchange(waiting_, {});
    lock.unlock();
    for (const auto& [id, each] : rows)
        bytes += encodeRows(id, each, zero_);
    write(bytes);
}

Result<> RecordingWriter::finish() {
    if (thread_.joinable()) {
        {
            const std::scoped_lock lock(mutex_);
            finishing_ = true;
        }
        wake_.notify_one();
        thread_.join();
        flush();
        write(encodeEnd());
    }
    file_.close();
    return state();
}

void RecordingWriter::write(const QByteArray& bytes) {
    if (bytes.isEmpty() || !state())
        return;
    if (!file_.isOpen())
        replaceFile(bytes);
    else if (const auto problem = file_.write(bytes) == bytes.size() ? whyNotOnDisk(file_) : qt_error_string())
        fail(*problem);
}

void RecordingWriter::replaceFile(const QByteArray& firstBytes) {
    if (const Result<> replaced = writeFile(path_, firstBytes); !replaced) {
        const std::scoped_lock lock(mutex_);
        state_ = deviceError(replaced.error().message);
    } else if (!file_.open(QIODevice::Append | QIODevice::Unbuffered)) {
        fail(file_.errorString());
    }
}

void RecordingWriter::fail(const QString& reason) {
    const std::scoped_lock lock(mutex_);
    if (state_)
        state_ = deviceError(
            Msg::tr("The recording to %1 has ended: %2. What was written before can be opened.").arg(path_, reason));
}

Result<> RecordingWriter::state() const {
    const std::scoped_lock lock(mutex_);
    return state_;
}

std::size_t RecordingWriter::heldBytes() const {
    const std::scoped_lock lock(mutex_);
    auto sum = static_cast<std::size_t>(blocks_.capacity());
    for (const auto& [id, each] : waiting_)
        sum += each.bytes();
    return sum;
}

} // namespace vb::scope
